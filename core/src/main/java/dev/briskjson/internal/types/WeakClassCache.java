package dev.briskjson.internal.types;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/**
 * Keeps a value for each class while memory is not reclaimed. The reference is weak and of the JDK's classes only, so a class of
 * a parent loader does not keep ours alive.
 */
public final class WeakClassCache<T> extends ClassValue<AtomicReference<WeakReference<T>>> {

    private final Function<Class<?>, T> source;

    public WeakClassCache(Function<Class<?>, T> source) {
        this.source = source;
    }

    public T of(Class<?> type) {
        WeakReference<T> known = get(type).get();
        T value = known == null ? null : known.get();
        if (value == null) {
            value = source.apply(type);
            get(type).set(new WeakReference<>(value));
        }
        return value;
    }

    @Override
    protected AtomicReference<WeakReference<T>> computeValue(Class<?> type) {
        return new AtomicReference<>();
    }
}
