package dev.briskjson.jackson.internal.resolved;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a context of Jackson's for its thread, until the garbage collector comes. Once a serializer has been built, each new
 * context copies the mapper's whole cache.
 */
public final class Reused<T> {
    @SuppressWarnings("ThreadLocalUsage") // There is one for each mapper, and it holds nothing strongly.
    private final ThreadLocal<@Nullable WeakReference<T>> latest = new ThreadLocal<>();

    private final Supplier<T> source;

    public Reused(Supplier<T> source) {
        this.source = source;
    }

    public T get() {
        WeakReference<T> known = latest.get();
        T context = known == null ? null : known.get();
        if (context == null) {
            context = source.get();
            latest.set(new WeakReference<>(context));
        }
        return context;
    }
}
