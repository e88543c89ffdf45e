package dev.briskjson.benchmarks.reference;

import org.jspecify.annotations.Nullable;

/** Says where and how an answer differs from the reference. */
public final class WrongAnswerException extends RuntimeException {

    public WrongAnswerException(String message) {
        super(message);
    }

    WrongAnswerException(String message, Throwable cause) {
        super(message, cause);
    }

    static WrongAnswerException at(String path, @Nullable Object expected, @Nullable Object actual) {
        return new WrongAnswerException(path + " is " + brief(actual) + ", not " + brief(expected));
    }

    private static String brief(@Nullable Object value) {
        String text = String.valueOf(value);
        return text.length() <= 40 ? text : text.substring(0, 40) + "...";
    }
}
