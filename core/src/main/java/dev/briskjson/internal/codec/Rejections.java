package dev.briskjson.internal.codec;

import dev.briskjson.error.JsonException;
import dev.briskjson.internal.io.JsonInput;
import java.lang.reflect.UndeclaredThrowableException;

/** Decides which exceptions from the user's constructors and setters blame the input. */
public final class Rejections {
    /** Fixed, because the exception's own message may quote the value. */
    public static final String REASON = "the value is not valid";

    private Rejections() {}

    /** Returns what to throw for an exception raised while the value at {@code at} was being accepted. */
    public static RuntimeException of(Throwable thrown, JsonInput in, int at) {
        return in.blamesInput && thrown instanceof Exception && !(thrown instanceof JsonException)
                ? in.error(at, REASON, thrown)
                : ofConverter(thrown, in, at);
    }

    /** Like {@link #of}, for a converter, which has other ways to reject input and may fail for reasons of its own. */
    public static RuntimeException ofConverter(Throwable thrown, JsonInput in, int at) {
        if (thrown instanceof IllegalArgumentException || thrown instanceof NullPointerException) {
            return in.error(at, REASON, thrown);
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(thrown);
    }
}
