package dev.briskjson.internal.codec;

import dev.briskjson.error.JsonDefinitionException;
import java.util.IllformedLocaleException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @JsonFormat} asks for. A part that is not set is empty.
 *
 * @param locale a language tag
 * @param byJackson whether the pattern is Jackson's: it leaves numbers and arrays readable, and is SimpleDateFormat's for a Date
 */
public record TextFormat(String pattern, String locale, String zone, boolean byJackson) {
    public static final TextFormat NONE = new TextFormat("", "", "", false);

    public boolean isSet() {
        return !pattern.isEmpty() || !locale.isEmpty() || !zone.isEmpty();
    }

    /** Returns the locale, or null if none is set. A malformed tag is a definition error. */
    public @Nullable Locale parsedLocale() {
        try {
            return locale.isEmpty()
                    ? null
                    : new Locale.Builder().setLanguageTag(locale).build();
        } catch (IllformedLocaleException e) {
            throw new JsonDefinitionException(
                    "the locale \"" + locale + "\" in @JsonFormat is malformed; use a language tag such as es-ES", e);
        }
    }
}
