package dev.briskjson.jackson.internal.handover;

import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One scope for the object ids of values that are written one after another, such as the elements of a {@code Flux}. */
public final class SharedIds {
    private static final ThreadLocal<@Nullable SharedIds> CURRENT = new ThreadLocal<>();

    private @Nullable HandoverTarget target;
    private Dialect.@Nullable Output first;

    /** Writes one of the values. Calls may come from any thread, but not at once. */
    public <T> T within(Supplier<T> writing) {
        SharedIds outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return writing.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** A getter may write a document of its own with another serializer, which has its own ids. */
    static Dialect.@Nullable Output firstOf(HandoverTarget target) {
        SharedIds scope = CURRENT.get();
        return scope != null && target.equals(scope.target) ? scope.first : null;
    }

    static void offer(HandoverTarget target, Dialect.Output generator) {
        SharedIds scope = CURRENT.get();
        if (scope != null && scope.first == null) {
            scope.target = target;
            scope.first = generator;
        }
    }
}
