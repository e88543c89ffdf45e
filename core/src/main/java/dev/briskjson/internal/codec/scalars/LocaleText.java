package dev.briskjson.internal.codec.scalars;

import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Locales as language tags. They are also read as {@link Locale#toString()} prints them, as Jackson 2 sends them. */
final class LocaleText {
    /** Language, country and variant, then after a '#' the script and the extensions. */
    private static final Pattern PRINTED = Pattern.compile(
            "([a-zA-Z]{2,8})?_([a-zA-Z]{2}|[0-9]{3})?(?:_([\\w-]+?))?(?:_#([a-zA-Z]{4})?[_-]?([a-zA-Z0-9]-[\\w-]+)?)?");

    /** Far beyond any real locale; it bounds the pattern's backtracking. */
    private static final int MAX_LENGTH = 255;

    private LocaleText() {}

    static String print(Locale locale) {
        return locale.equals(Locale.ROOT) ? "" : locale.toLanguageTag();
    }

    static Locale parse(String text) {
        if (text.isEmpty()) {
            return Locale.ROOT;
        }
        try {
            return new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
        } catch (IllformedLocaleException notATag) {
            Matcher parts = PRINTED.matcher(text);
            if (text.length() > MAX_LENGTH || !parts.matches()) {
                throw notATag;
            }
            return fromParts(parts);
        }
    }

    private static Locale fromParts(Matcher parts) {
        Locale plain = new Locale(part(parts, 1), part(parts, 2), part(parts, 3));
        String script = part(parts, 4);
        String extensions = part(parts, 5);
        if ((script.isEmpty() && extensions.isEmpty()) || plain.toString().equals(parts.group())) {
            return plain;
        }
        String tag =
                new Locale.Builder().setLocale(plain).setScript(script).build().toLanguageTag();
        return new Locale.Builder()
                .setLanguageTag(extensions.isEmpty() ? tag : tag + "-" + extensions)
                .build();
    }

    private static String part(Matcher parts, int group) {
        return Objects.requireNonNullElse(parts.group(group), "");
    }
}
