package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The factory that stands for a converter registered for one type. */
public final class Registration implements JsonConverterFactory {
    private final Type registered;
    private final JsonConverter<?> converter;

    public Registration(Type registered, JsonConverter<?> converter) {
        this.registered = Types.canonical(registered);
        this.converter = Objects.requireNonNull(converter, "converter");
    }

    /** A class stands for all its parameterizations, and a primitive and its box for each other. */
    boolean serves(Type type) {
        return registered instanceof Class<?> plain
                ? Types.boxed(plain) == Types.boxed(Types.raw(type))
                : registered.equals(type);
    }

    boolean handlesNull() {
        return GuardedConverter.handlesNull(converter, registered);
    }

    @Override
    public @Nullable JsonConverter<?> create(Type type, ConverterContext context) {
        return serves(type) ? converter : null;
    }
}
