package dev.briskjson.internal.io;

import dev.briskjson.internal.text.LocalNumbers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a member allows for its numbers.
 *
 * @param fromString whether a number may arrive in quotes
 * @param toQuoted whether it is written in quotes
 * @param namedFloats whether "NaN" and the infinities are read and written
 * @param local the spelling of quoted numbers, or null for the JSON grammar
 */
public record NumberRules(
        boolean fromString,
        boolean toQuoted,
        boolean namedFloats,
        @Nullable LocalNumbers local) {
    /** Only what JSON itself allows. */
    public static final NumberRules STRICT = new NumberRules(false, false, false, null);

    /** For map keys, which are always quoted and never in a locale's spelling. */
    public static final NumberRules KEYS = new NumberRules(true, true, true, null);

    /** Returns the rules of the options; {@code beyondJavaScript} is for long and BigInteger. */
    public static NumberRules of(JsonOptions options, boolean beyondJavaScript) {
        NumberQuoting quoting = options.writeNumbersAsString();
        boolean quoted = quoting == NumberQuoting.ALWAYS || (quoting == NumberQuoting.LONGS && beyondJavaScript);
        Locale locale = options.numberLocale();
        return new NumberRules(
                quoted || options.readNumbersFromString(),
                quoted,
                options.namedFloats(),
                locale == null ? null : new LocalNumbers("", locale));
    }
}
