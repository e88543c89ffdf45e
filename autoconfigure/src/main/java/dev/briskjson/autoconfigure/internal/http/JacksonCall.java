package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One call of Jackson's converter, and how to let that finish it.
 *
 * @param <M> the message that is read or written
 * @param view the {@code @JsonView} that was chosen, or null
 * @param needsMapper whether the call brings what only Jackson can apply: filters, or a mapper for this one type
 */
public record JacksonCall<M>(@Nullable Class<?> view, boolean needsMapper, Stock<M> stock) {
    /** The method that Spring's own converter has for the call. */
    @FunctionalInterface
    public interface Stock<M> {
        /** Returns what was read, or null. */
        @Nullable
        Object run(M message) throws IOException;
    }
}
