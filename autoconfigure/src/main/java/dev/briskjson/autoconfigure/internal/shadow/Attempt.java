package dev.briskjson.autoconfigure.internal.shadow;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What one library made of a body, and how long that took. {@code failure} is null if it succeeded. */
public record Attempt(@Nullable Object result, @Nullable Exception failure, long nanos) {
    /** Reads or writes a body. */
    @FunctionalInterface
    public interface Work {
        @Nullable
        Object run() throws IOException;
    }

    public static Attempt of(Work work) {
        long start = System.nanoTime();
        try {
            Object result = work.run();
            return new Attempt(result, null, System.nanoTime() - start);
        } catch (IOException | RuntimeException e) {
            return new Attempt(null, e, System.nanoTime() - start);
        }
    }

    boolean failed() {
        return failure != null;
    }

    /** Returns the result, or throws what the work threw. */
    public @Nullable Object orThrow() throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        }
        return result;
    }
}
