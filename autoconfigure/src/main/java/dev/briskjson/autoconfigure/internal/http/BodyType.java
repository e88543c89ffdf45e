package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters.BodyMeter;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * All that a request needs to know about the type of its body, worked out once.
 *
 * @param type the declared type, with the controller's type variables filled in
 * @param element the type of the elements of a {@code Stream}, or null for any other body
 * @param leftToJackson null if the body is ours, and otherwise what counts it as Jackson's
 */
record BodyType(
        Type type,
        Class<?> raw,
        @Nullable Type element,
        @Nullable Runnable leftToJackson,
        Supplier<BodyMeter> reading,
        Supplier<BodyMeter> writing) {

    static BodyType of(Type declared, @Nullable Class<?> controller, ApplicationJson json) {
        Type type = resolve(declared, controller);
        ResolvableType resolved = ResolvableType.forType(type);
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(resolved.toClass());
        Type element = null;
        if (Stream.class.isAssignableFrom(raw)) {
            element = raw == Stream.class && type instanceof ParameterizedType stream
                    ? stream.getActualTypeArguments()[0]
                    : Object.class;
        }
        // A stream stays ours, and its elements go to Jackson one at a time.
        return new BodyType(
                type,
                raw,
                element,
                element != null ? null : json.fallback().forBody(type),
                SingletonSupplier.of(() -> json.meters().reading(type)),
                SingletonSupplier.of(() -> json.meters().writing(type)));
    }

    /** Spring's own resolver stops at wildcards and arrays, as in {@code List<? extends T>}. */
    private static Type resolve(Type type, @Nullable Class<?> controller) {
        if (type instanceof Class<?>) {
            return type;
        }
        if (type instanceof TypeVariable<?>) {
            Type resolved = GenericTypeResolver.resolveType(type, controller);
            return resolved instanceof TypeVariable<?>
                    ? ResolvableType.forType(type).toClass()
                    : resolved;
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0], controller);
        }
        if (type instanceof GenericArrayType array) {
            return resolve(array.getGenericComponentType(), controller) instanceof Class<?> component
                    ? component.arrayType()
                    : array;
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = Arrays.stream(generic.getActualTypeArguments())
                    .map(argument -> resolve(argument, controller))
                    .toArray(Type[]::new);
            if (Arrays.equals(arguments, generic.getActualTypeArguments())) {
                return generic;
            }
            ResolvableType[] resolved =
                    Arrays.stream(arguments).map(ResolvableType::forType).toArray(ResolvableType[]::new);
            return ResolvableType.forClassWithGenerics((Class<?>) generic.getRawType(), resolved)
                    .getType();
        }
        // Spring's placeholder for the body of a raw ResponseEntity.
        return Object.class;
    }
}
