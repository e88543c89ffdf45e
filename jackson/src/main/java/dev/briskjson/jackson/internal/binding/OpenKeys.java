package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonOutput;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Map keys that are declared as Object or an interface, and so are spelt as their run-time class has it. */
final class OpenKeys extends ForwardingCodec.Around {
    private final Function<Class<?>, @Nullable Codec<Object>> handed;
    private final Map<Class<?>, Codec<Object>> byClass = new ConcurrentHashMap<>();

    /** {@code handed} gives the codec for a class whose keys only Jackson can spell, or null. */
    OpenKeys(Codec<Object> own, Function<Class<?>, @Nullable Codec<Object>> handed) {
        super(own);
        this.handed = handed;
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        Class<?> type = key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
        Codec<Object> codec = byClass.get(type);
        if (codec == null) {
            codec = type == Object.class ? inner : Objects.requireNonNullElse(handed.apply(type), inner);
            byClass.put(type, codec);
        }
        codec.writeKey(out, key);
    }
}
