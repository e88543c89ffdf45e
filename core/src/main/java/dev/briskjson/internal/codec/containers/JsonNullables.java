package dev.briskjson.internal.codec.containers;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.contract.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Converts OpenAPI Generator's {@code JsonNullable} like a {@code Patch}, without depending on its library. */
final class JsonNullables {
    private JsonNullables() {}

    static HolderCodec codec(Class<?> type, Codec<Object> values) {
        MethodHandle of = handle(type, "of", Object.class);
        MethodHandle orNull = MethodHandles.insertArguments(handle(type, "orElse", Object.class), 1, (Object) null);
        return new HolderCodec(
                values,
                holder -> call(orNull, holder),
                value -> Objects.requireNonNull(call(of, value)),
                undefined(type));
    }

    static Object undefined(Class<?> type) {
        try {
            return (Object) handle(type, "undefined").invokeExact();
        } catch (Throwable thrown) {
            throw Handles.unchecked(thrown);
        }
    }

    private static @Nullable Object call(MethodHandle method, @Nullable Object argument) {
        try {
            return (Object) method.invokeExact(argument);
        } catch (Throwable thrown) {
            throw Handles.unchecked(thrown);
        }
    }

    private static MethodHandle handle(Class<?> type, String name, Class<?>... parameters) {
        try {
            MethodHandle method = MethodHandles.publicLookup().unreflect(type.getMethod(name, parameters));
            return method.asType(method.type().generic());
        } catch (ReflectiveOperationException e) {
            throw new JsonDefinitionException(type.getName() + " has no method " + name + "; register a converter", e);
        }
    }
}
