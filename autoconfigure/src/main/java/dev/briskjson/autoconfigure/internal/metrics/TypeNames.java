package dev.briskjson.autoconfigure.internal.metrics;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Spells a type as a tag value: {@code List<Order>}. */
final class TypeNames {
    private TypeNames() {}

    static String simple(Type type) {
        if (type instanceof ParameterizedType parameterized) {
            return Arrays.stream(parameterized.getActualTypeArguments())
                    .map(TypeNames::simple)
                    .collect(Collectors.joining(", ", simple(parameterized.getRawType()) + "<", ">"));
        }
        if (type instanceof GenericArrayType array) {
            return simple(array.getGenericComponentType()) + "[]";
        }
        Class<?> raw = ResolvableType.forType(type).toClass();
        return raw.isAnonymousClass() ? ClassUtils.getShortName(raw) : raw.getSimpleName();
    }
}
