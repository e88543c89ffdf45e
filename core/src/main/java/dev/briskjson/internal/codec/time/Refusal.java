package dev.briskjson.internal.codec.time;

import java.time.DateTimeException;
import java.time.format.DateTimeParseException;
import java.util.Objects;

/** Well-formed input that cannot be read exactly. The message completes "expected … but found" and quotes no input. */
final class Refusal extends DateTimeException {
    private static final long serialVersionUID = 1;

    Refusal(String finding) {
        super(finding);
    }

    static Refusal otherForm() {
        return new Refusal("a string in another form");
    }

    static Refusal arrayLength() {
        return new Refusal("an array of the wrong length");
    }

    static Refusal offset() {
        return new Refusal("one with an offset, which would be lost");
    }

    static Refusal finerThan(String unit, String remedy) {
        return new Refusal("one that is more precise than the " + unit + " that can be kept; " + remedy);
    }

    /** Says what a failure of {@code java.time} means. Its own messages quote the input, so none is passed on. */
    static String describe(RuntimeException failure) {
        if (failure instanceof Refusal) {
            return Objects.requireNonNull(failure.getMessage());
        }
        if (failure instanceof DateTimeParseException && failure.getCause() == null) {
            return describe(otherForm());
        }
        return failure instanceof DateTimeException ? "one that does not exist" : "one that is out of range";
    }
}
