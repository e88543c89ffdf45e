package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.fallback.Reason.Kind;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks at one class, with what it inherits, for signs that it was written for Jackson or for us. */
final class ClassInspector {
    private static final List<String> JACKSON = List.of("com.fasterxml.jackson.", "tools.jackson.");

    /** Classes in these packages have the form that Jackson gives them. */
    private static final List<String> FRAMEWORKS = List.of("org.springframework.", "org.hibernate.");

    /** So does whatever extends a type in these: pages, projections, models, endpoint bodies and proxies. */
    private static final List<String> FRAMEWORK_SUPERTYPES = List.of(
            "org.springframework.aop.",
            "org.springframework.boot.actuate.",
            "org.springframework.data.domain.",
            "org.springframework.data.web.",
            "org.springframework.hateoas.",
            "org.hibernate.proxy.");

    private static final String PROBLEM_DETAIL = "org.springframework.http.ProblemDetail";

    private final @Nullable FallbackMapper jackson;
    private final JsonSerializer configured;

    ClassInspector(@Nullable FallbackMapper jackson, JsonSerializer configured) {
        this.jackson = jackson;
        this.configured = configured;
    }

    /**
     * What one class shows.
     *
     * @param reason why the class itself belongs to Jackson, or null
     * @param ours whether it has annotations, a converter or a meaning that only we know
     * @param reaches the types of its members and the arguments of its supertypes
     */
    record Findings(@Nullable Reason reason, boolean ours, List<Type> reaches) {}

    Findings inspect(Class<?> type) {
        if (isJdk(type)) {
            return new Findings(null, false, List.of());
        }
        TypeView view = configured.view(type);
        if (view.form() == TypeView.Form.CONVERTED || view.form() == TypeView.Form.BUILT_IN) {
            // Of the built-in types outside the JDK, Jackson knows only JsonNullable.
            return new Findings(
                    null,
                    view.form() == TypeView.Form.CONVERTED || type.getName().startsWith("dev.briskjson."),
                    List.of());
        }
        Set<Class<?>> lineage = new LinkedHashSet<>();
        collectLineage(type, lineage);
        Reason framework = jackson != null ? frameworkReason(type, lineage) : null;
        if (framework != null) {
            return new Findings(framework, false, List.of());
        }
        Reason reason = jackson != null ? mapperReason(type, lineage, jackson) : null;
        if (reason == null) {
            reason = annotationReason(type, view);
        }
        return new Findings(reason, view.isCustomized(), reaches(view, lineage));
    }

    /** Returns whether the application gave this class a converter. */
    boolean isConverted(Class<?> type) {
        return configured.view(type).form() == TypeView.Form.CONVERTED;
    }

    /** Returns a JSON name that two of a class's members or constants are written or read under, or null. */
    @Nullable
    String sharedName(Class<?> type) {
        Set<String> written = new HashSet<>();
        Set<String> read = new HashSet<>();
        for (MemberView member : configured.view(type).members()) {
            boolean named = !member.isFlattened() && !member.isExtensionData();
            if (named
                    && ((member.isWritten() && !written.add(member.name()))
                            || (member.isRead() && !read.add(member.name())))) {
                return member.name();
            }
        }
        return null;
    }

    static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    private static void collectLineage(@Nullable Class<?> type, Set<Class<?>> lineage) {
        if (type != null && !isJdk(type) && lineage.add(type)) {
            collectLineage(type.getSuperclass(), lineage);
            for (Class<?> implemented : type.getInterfaces()) {
                collectLineage(implemented, lineage);
            }
        }
    }

    private static @Nullable Reason frameworkReason(Class<?> type, Set<Class<?>> lineage) {
        boolean plainMap = type.getPackageName().equals("org.springframework.util") && Map.class.isAssignableFrom(type);
        if (isIn(FRAMEWORKS, type) && !plainMap && !type.getName().equals(PROBLEM_DETAIL)) {
            return new Reason(Kind.FRAMEWORK_TYPE, type.getName() + " is a framework type");
        }
        for (Class<?> ancestor : lineage) {
            if (isIn(FRAMEWORK_SUPERTYPES, ancestor) || isIn(JACKSON, ancestor)) {
                return new Reason(Kind.FRAMEWORK_TYPE, ancestor.getName() + " is a framework type");
            }
        }
        return carries(type, "kotlin.Metadata")
                ? new Reason(Kind.FRAMEWORK_TYPE, type.getName() + " is a Kotlin class")
                : null;
    }

    private @Nullable Reason annotationReason(Class<?> type, TypeView view) {
        String obstacle = view.obstacle();
        if (obstacle != null) {
            return new Reason(Kind.JACKSON_ANNOTATION, obstacle);
        }
        // We always honour this annotation, and Jackson only when it is told to.
        boolean idleDefault = type.isEnum()
                && jackson != null
                && !jackson.settings().readsUnknownEnumsAsDefault()
                && Stream.of(type.getFields())
                        .anyMatch(
                                constant -> carries(constant, "com.fasterxml.jackson.annotation.JsonEnumDefaultValue"));
        return idleDefault
                ? new Reason(
                        Kind.JACKSON_ANNOTATION,
                        type.getName()
                                + " carries Jackson's @JsonEnumDefaultValue, while read-unknown-enum-values-using-default-value is off")
                : null;
    }

    private static @Nullable Reason mapperReason(Class<?> type, Set<Class<?>> lineage, FallbackMapper jackson) {
        for (Class<?> ancestor : lineage) {
            // We do for ProblemDetail what Spring's own mixin does.
            if (!ancestor.getName().equals(PROBLEM_DETAIL) && jackson.hasMixin(ancestor)) {
                return new Reason(Kind.MIXIN, ancestor.getName() + " has a Jackson mixin");
            }
        }
        return jackson.hasCustomSerializer(type)
                ? new Reason(Kind.CUSTOM_SERIALIZER, type.getName() + " has a Jackson serializer or deserializer")
                : null;
    }

    /** A member that this misses is still caught singly, when the serializer asks for its converter. */
    private static List<Type> reaches(TypeView view, Set<Class<?>> lineage) {
        if (view.form() == TypeView.Form.ENUM) {
            return List.of();
        }
        List<Type> reaches = new ArrayList<>();
        for (Class<?> ancestor : lineage) {
            Stream.concat(
                            Stream.ofNullable(ancestor.getGenericSuperclass()),
                            Stream.of(ancestor.getGenericInterfaces()))
                    .filter(ParameterizedType.class::isInstance)
                    .forEach(parent ->
                            Collections.addAll(reaches, ((ParameterizedType) parent).getActualTypeArguments()));
        }
        view.members().stream()
                .filter(member -> member.isRead() || member.isWritten())
                .forEach(member -> reaches.add(member.type()));
        return reaches;
    }

    private static boolean carries(AnnotatedElement type, String annotationName) {
        return Stream.of(type.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals(annotationName));
    }

    private static boolean isIn(List<String> packages, Class<?> type) {
        return packages.stream().anyMatch(type.getName()::startsWith);
    }
}
