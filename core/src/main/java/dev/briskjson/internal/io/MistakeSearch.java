package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a refused document a second time, to find all that is wrong with it. The first reading so pays nothing for this. */
public final class MistakeSearch {
    private MistakeSearch() {}

    /**
     * Throws all the mistakes of a document. Returns its value if the only fault lay in members that exactly spelt ones displace.
     *
     * @param depthLeft as it was when {@code failed} began
     */
    public static @Nullable Object readAgain(
            JsonInput failed, int depthLeft, JsonReadException first, Function<JsonInput, @Nullable Object> reading) {
        if (first instanceof JsonTooLargeException || (failed.options.maxErrors() == 1 && !failed.metOtherCase)) {
            throw first;
        }
        JsonInput in = failed.again(depthLeft);
        Mistakes mistakes = new Mistakes(in, in.options.maxErrors());
        in.mistakes = mistakes;
        in.looksAhead = failed.metOtherCase;
        List<@Nullable Object> value = new ArrayList<>();
        try {
            mistakes.attempt(() -> value.add(reading.apply(in)), false);
            // A reference to an object that failed is no further mistake.
            in.jacksonSession = value.isEmpty() ? null : in.jacksonSession;
            in.requireEnd();
            if (!value.isEmpty() && in.looksAhead) {
                return value.get(0);
            }
        } catch (JsonReadException e) {
            mistakes.note(e);
        } catch (RuntimeException | StackOverflowError e) {
            // This is the application's fault, and comes to light once the input before it is right.
            first.addSuppressed(e);
        }
        throw mistakes.found.isEmpty()
                ? first
                : mistakes.found.size() == 1 ? mistakes.found.get(0) : new JsonReadException(mistakes.found);
    }
}
