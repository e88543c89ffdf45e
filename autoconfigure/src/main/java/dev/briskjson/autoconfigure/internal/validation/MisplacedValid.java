package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Raw;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Refuses a {@code @Valid} that would be passed over, as in {@code List<@Valid MergePatch<Order>>} or {@code Raw<@Valid Event>}. */
public final class MisplacedValid {
    private MisplacedValid() {}

    public static void check(Method handler) {
        for (Parameter parameter : handler.getParameters()) {
            if (parameter.getParameterizedType() instanceof ParameterizedType type
                    && hasValidInside(parameter.getAnnotatedType())
                    && (isWrapped(type) || (!isValidated(parameter) && leadsToPatch(type, new HashSet<>())))) {
                throw new JsonDefinitionException(
                        handler.getDeclaringClass().getName() + "." + handler.getName()
                                + ": @Valid has no effect inside the type of a body that is or holds a MergePatch or Raw; put it on the parameter");
            }
        }
    }

    private static boolean isWrapped(Type type) {
        return type instanceof ParameterizedType generic
                && (generic.getRawType() == MergePatch.class
                        || generic.getRawType() == Raw.class
                        || Stream.of(generic.getActualTypeArguments()).anyMatch(MisplacedValid::isWrapped));
    }

    /** Returns whether a chain of {@code @Valid} leads to a patch from a type, or from its elements. */
    private static boolean leadsToPatch(Type type, Set<Class<?>> seen) {
        if (type.getTypeName().contains(MergePatch.class.getName() + "<")) {
            return true;
        }
        for (Class<?> owner : Types.hierarchy(Containers.innermost(Types.canonical(type)))) {
            if (Types.isJdk(owner) || !seen.add(owner)) {
                continue;
            }
            for (Field field : owner.getDeclaredFields()) {
                if (isCascaded(field, field.getAnnotatedType()) && leadsToPatch(field.getGenericType(), seen)) {
                    return true;
                }
            }
            for (Method getter : owner.getDeclaredMethods()) {
                if (getter.getParameterCount() == 0
                        && isCascaded(getter, getter.getAnnotatedReturnType())
                        && leadsToPatch(getter.getGenericReturnType(), seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isCascaded(AnnotatedElement member, AnnotatedType type) {
        return hasValid(member) || hasValidInside(type);
    }

    private static boolean isValidated(Parameter parameter) {
        return Stream.of(parameter.getAnnotations())
                .anyMatch(each -> ValidationAnnotationUtils.determineValidationHints(each) != null);
    }

    private static boolean hasValidInside(AnnotatedType type) {
        return type instanceof AnnotatedParameterizedType generic
                && Stream.of(generic.getAnnotatedActualTypeArguments())
                        .anyMatch(argument -> isCascaded(argument, argument));
    }

    private static boolean hasValid(AnnotatedElement element) {
        return Stream.of(element.getAnnotations())
                .anyMatch(each -> each.annotationType().getName().equals("jakarta.validation.Valid"));
    }
}
