package dev.briskjson.internal.codec.time;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.TimeParser;
import dev.briskjson.internal.text.Words;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * What the codecs of this package share: reading a string, a number or an array of fields, and turning the failures of
 * {@code java.time} into errors that name the expected form.
 *
 * @param <T> the type converted
 */
abstract class TimeCodec<T> extends ScalarCodec<T> {
    private static final long QUOTES = Words.ONES * '"';

    private final String expected;

    /** Takes the words that follow "expected" in an error. */
    TimeCodec(String expected) {
        this.expected = expected;
    }

    /** Parses a string, without the white space around it, or throws a {@link DateTimeException}. */
    abstract T parse(String text);

    /** Converts a number, or returns null if the type is never read from one. */
    @Nullable
    T fromNumber(BigDecimal number) {
        return null;
    }

    /** Consumes the array at the cursor, or returns null if the type is never read from one. */
    @Nullable
    T readArray(JsonInput in) {
        return null;
    }

    /** Writes what {@code toString()} gives, which for most of {@code java.time} is the ISO form or the id. */
    @Override
    protected void writeValue(JsonOutput out, T value) {
        StringPrinter.write(out, value.toString());
    }

    @Override
    protected T readValue(JsonInput in) {
        return readGenerally(in);
    }

    private T readGenerally(JsonInput in) {
        int start = in.pos;
        try {
            T value = readAnyForm(in);
            if (value != null) {
                return value;
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw error(in, start, e);
        }
        in.pos = start;
        throw in.expected(expected);
    }

    private @Nullable T readAnyForm(JsonInput in) {
        int first = in.peek();
        if (first == '"') {
            return parse(StringScanner.read(in).trim());
        }
        if (NumberSyntax.startsNumber(first)) {
            return fromNumber(NumberScanner.readDecimal(in, NumberRules.STRICT));
        }
        return first == '[' ? readArray(in) : null;
    }

    final JsonReadException error(JsonInput in, int at, RuntimeException failure) {
        return in.error(at, "expected " + expected + " but found " + Refusal.describe(failure));
    }

    /** Writes a key without zero seconds, as stock Spring Boot does. A client finds an entry only by its exact text. */
    static void writeShortKey(JsonOutput out, Temporal key) {
        StringPrinter.write(out, key.toString());
    }

    static WriteFailure unwritable(RuntimeException failure) {
        return WriteFailure.of("the date or time does not fit its format: " + failure.getMessage(), failure);
    }

    /** Consumes an array such as {@code [2024,3,5]}. Optional fields that it does not have are zero. */
    static int[] readFields(JsonInput in, int required, int optional) {
        int[] fields = new int[required + optional];
        int count = 0;
        boolean more = in.enterArray();
        for (; more && count < fields.length; more = in.nextElement()) {
            fields[count++] = readField(in);
        }
        if (more || count < required) {
            throw Refusal.arrayLength();
        }
        return fields;
    }

    static int readField(JsonInput in) {
        return (int) NumberScanner.readLong(in, NumberRules.STRICT, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /**
     * Guesses where a short string at the cursor ends, looking only past its first {@code minLength} bytes. The guess
     * holds once {@link TimeParser} has accepted every byte before it. Without one, the cursor's position comes back.
     */
    static int closingQuote(JsonInput in, int minLength) {
        if (in.byteAt(in.pos) == '"') {
            int first = in.pos + 1 + minLength;
            for (int at = first; at <= first + 2 * Long.BYTES; at += Long.BYTES) {
                // A quote becomes a zero byte, and subtracting one sets the top bit of the first of those.
                long differences = in.word(at) ^ QUOTES;
                long quotes = (differences - Words.ONES) & ~differences & Words.HIGH_BITS;
                if (quotes != 0) {
                    return at + Words.firstFlagged(quotes);
                }
            }
        }
        return in.pos;
    }

    /** Consumes the string up to {@code closingQuote} if it gave a value; if not, reads the general way. */
    final T takeOrRead(JsonInput in, @Nullable T parsed, int closingQuote) {
        if (parsed == null) {
            return readGenerally(in);
        }
        in.pos = closingQuote + 1;
        return parsed;
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.text("", "", expected);
    }
}
