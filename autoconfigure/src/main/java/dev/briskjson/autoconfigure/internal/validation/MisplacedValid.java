package dev.briskjson.autoconfigure.internal.validation;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.MergePatch;
import dev.briskjson.value.Raw;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Refuses a {@code @Valid} that would be passed over, as in {@code List<@Valid MergePatch<Order>>} or {@code Raw<@Valid Event>}. */
public final class MisplacedValid {
    private MisplacedValid() {}

    public static void check(Method handler) {
        for (Parameter parameter : handler.getParameters()) {
            if (parameter.getParameterizedType() instanceof ParameterizedType type
                    && hasValidInside(parameter.getAnnotatedType())
                    && (isWrapped(type) || (holdsPatches(type) && !isValidated(parameter)))) {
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

    /** Returns whether a container's elements have a member that is a patch, or a container of patches. */
    private static boolean holdsPatches(Type container) {
        return Types.hierarchy(Containers.innermost(Types.canonical(container))).stream()
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .anyMatch(field -> field.getGenericType().getTypeName().contains(MergePatch.class.getName()));
    }

    private static boolean isValidated(Parameter parameter) {
        return Stream.of(parameter.getAnnotations())
                .anyMatch(each -> ValidationAnnotationUtils.determineValidationHints(each) != null);
    }

    private static boolean hasValidInside(AnnotatedType type) {
        return type instanceof AnnotatedParameterizedType generic
                && Stream.of(generic.getAnnotatedActualTypeArguments())
                        .anyMatch(argument -> hasValidInside(argument)
                                || Stream.of(argument.getAnnotations())
                                        .anyMatch(each ->
                                                each.annotationType().getName().equals("jakarta.validation.Valid")));
    }
}
