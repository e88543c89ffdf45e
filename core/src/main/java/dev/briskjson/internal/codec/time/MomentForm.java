package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.io.JsonOutput;
import java.math.BigDecimal;
import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;

/** One way to spell a point in time. Its methods fail with a {@link DateTimeException} or an ArithmeticException. */
interface MomentForm {
    /** Returns the words that follow "expected" in an error. */
    String expected();

    Moment parse(String text);

    /** Converts a number, or returns null if this form has no meaning for one. */
    default @Nullable Moment fromNumber(BigDecimal number) {
        return null;
    }

    void write(JsonOutput out, Moment moment);

    default void writeKey(JsonOutput out, Moment moment) {
        write(out, moment);
    }
}
