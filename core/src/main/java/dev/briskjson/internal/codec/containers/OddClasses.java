package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonOutput;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the collections and maps whose class has a form of its own, which their declared type would override. */
public final class OddClasses {
    private final Function<Class<?>, @Nullable Codec<Object>> source;
    private final Map<Class<?>, Optional<Codec<Object>>> known = new ConcurrentHashMap<>();

    /** The source gives null for a class that is written as any other. */
    public OddClasses(Function<Class<?>, @Nullable Codec<Object>> source) {
        this.source = source;
    }

    /** Writes a value if its class is one of those, and returns whether it did. */
    boolean wrote(JsonOutput out, Object value) {
        Class<?> type = value.getClass();
        if (type.getClassLoader() == null) {
            return false;
        }
        Optional<Codec<Object>> codec = known.get(type);
        if (codec == null) {
            codec = Optional.ofNullable(source.apply(type));
            known.put(type, codec);
        }
        codec.ifPresent(own -> own.write(out, value));
        return codec.isPresent();
    }
}
