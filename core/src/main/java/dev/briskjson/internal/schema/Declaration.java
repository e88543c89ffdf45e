package dev.briskjson.internal.schema;

import dev.briskjson.internal.contract.JavaMember;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.reflection.Nullness;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the source code says about one value beyond its type: annotations and nullness.
 *
 * @param types as the member's accessors declare it, each with the class that does; none where that is not known
 * @param kotlin what Kotlin says, or null
 */
record Declaration(
        List<Annotation> annotations,
        List<Declaration.Use> types,
        @Nullable Strictness kotlin) {
    static final Declaration UNKNOWN = new Declaration(List.of(), List.of(), null);

    /** A type where it is used; {@code scope} is where to look for {@code @NullMarked}. */
    record Use(AnnotatedType type, AnnotatedElement scope, Class<?> owner) {}

    /** Generated descriptions have only the annotations that are rules, so the rest come by reflection. */
    static Declaration of(JavaMember member) {
        List<Annotation> annotations = new ArrayList<>(member.annotations());
        List<Use> types = new ArrayList<>();
        Strictness kotlin = null;
        for (Accessor accessor : member.accessors()) {
            if (accessor.access().property() != null) {
                kotlin = accessor.access().isNullable()
                                || accessor.access().strictness().refusesNull()
                        ? accessor.access().strictness()
                        : null;
            }
            for (Field field : accessor.owner().getDeclaredFields()) {
                if (member.includes(field) && field.getName().equals(accessor.name())) {
                    types.add(new Use(field.getAnnotatedType(), field, accessor.owner()));
                }
            }
            for (Method method : accessor.owner().getDeclaredMethods()) {
                if (method.getName().equals(accessor.name())
                        && !method.isBridge()
                        && method.getParameterCount() < 2
                        && member.includes(method)) {
                    annotations.addAll(List.of(method.getAnnotations()));
                    types.add(
                            method.getParameterCount() == 0
                                    ? new Use(method.getAnnotatedReturnType(), method, accessor.owner())
                                    : new Use(
                                            method.getAnnotatedParameterTypes()[0],
                                            method.getParameters()[0],
                                            accessor.owner()));
                }
            }
        }
        for (Use use : types) {
            annotations.addAll(List.of(use.scope().getAnnotations()));
        }
        return with(annotations, types, kotlin);
    }

    static Declaration of(Parameter parameter) {
        Use use = new Use(
                parameter.getAnnotatedType(),
                parameter,
                parameter.getDeclaringExecutable().getDeclaringClass());
        return with(List.of(parameter.getAnnotations()), List.of(use), null);
    }

    private static Declaration with(List<Annotation> annotations, List<Use> types, @Nullable Strictness kotlin) {
        Stream<Annotation> onTypes =
                types.stream().flatMap(use -> Stream.of(use.type().getAnnotations()));
        return new Declaration(
                Stream.concat(annotations.stream(), onTypes).distinct().toList(), types, kotlin);
    }

    /** Returns the declaration of the elements or values inside. */
    Declaration content() {
        List<Use> inner = new ArrayList<>();
        for (Use use : types) {
            Class<?> raw = Types.raw(use.type().getType());
            if (use.type() instanceof AnnotatedArrayType array) {
                inner.add(new Use(array.getAnnotatedGenericComponentType(), use.owner(), use.owner()));
            } else if (use.type() instanceof AnnotatedParameterizedType generic
                    && Containers.isContainer(raw)
                    && (Types.isJdk(raw) || !Containers.holdsSeveral(raw))) {
                AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
                AnnotatedType last = arguments[arguments.length - 1];
                inner.add(new Use(
                        last instanceof AnnotatedWildcardType wildcard && wildcard.getAnnotatedUpperBounds().length > 0
                                ? wildcard.getAnnotatedUpperBounds()[0]
                                : last,
                        use.owner(),
                        use.owner()));
            }
        }
        return with(
                List.of(),
                inner,
                kotlin == null
                        ? null
                        : new Strictness(
                                (kotlin.nonNullContents() & 1) != 0,
                                kotlin.nonNullContents() >>> 1,
                                Strictness.Absence.USUAL));
    }

    /** Returns that of the one value inside an Optional or the like, which has the holder's constraints too. */
    Declaration held() {
        Declaration inner = content();
        return with(
                Stream.concat(annotations.stream(), inner.annotations.stream()).toList(), inner.types, inner.kotlin);
    }

    boolean saysNullable() {
        return kotlin != null ? !kotlin.refusesNull() : hasAny("Nullable");
    }

    /** Returns whether nullness rules null out. That is a promise about what is written too, as a constraint is not. */
    boolean saysNonNull() {
        if (kotlin != null) {
            return kotlin.refusesNull();
        }
        return !saysNullable()
                && (hasAny("NonNull", "Nonnull")
                        || (!types.isEmpty()
                                && types.stream()
                                        .allMatch(use -> Nullness.isNonNull(use.type(), use.scope(), use.owner()))));
    }

    private boolean hasAny(String... simpleNames) {
        return annotations.stream()
                .anyMatch(each ->
                        List.of(simpleNames).contains(each.annotationType().getSimpleName()));
    }
}
