package dev.briskjson.internal.codec;

import dev.briskjson.error.JsonDefinitionException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The way back for a type that can only be written: a definition error, raised once someone tries to read one. */
public final class Unreadable implements Function<Object, @Nullable Object> {
    private final String message;

    public Unreadable(Type type, String remedy) {
        message = type.getTypeName() + " cannot be read: " + remedy;
    }

    public JsonDefinitionException error() {
        return new JsonDefinitionException(message);
    }

    public Shape shape(List<Codec<Object>> parts) {
        return new Shape.Unreadable(message, parts);
    }

    @Override
    public Object apply(Object value) {
        throw error();
    }
}
