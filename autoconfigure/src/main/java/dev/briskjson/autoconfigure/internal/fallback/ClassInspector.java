package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.annotation.JsonConvert;
import dev.briskjson.autoconfigure.internal.fallback.Reason.Kind;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final RegisteredConverters registered;

    ClassInspector(@Nullable FallbackMapper jackson, RegisteredConverters registered) {
        this.jackson = jackson;
        this.registered = registered;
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
        if (isCore(type) || isConverted(type)) {
            return new Findings(null, true, List.of());
        }
        Set<Class<?>> lineage = new LinkedHashSet<>();
        collectLineage(type, lineage);
        Reason framework = jackson != null ? frameworkReason(type, lineage) : null;
        if (framework != null) {
            return new Findings(framework, false, List.of());
        }
        List<Type> reaches = reaches(type, lineage);
        Reason reason = annotationReason(lineage, reaches);
        if (reason == null && jackson != null) {
            reason = mapperReason(type, lineage, jackson);
        }
        boolean ours = lineage.stream().flatMap(ClassInspector::annotations).anyMatch(OwnAnnotations::isOurs);
        return new Findings(reason, ours, reaches);
    }

    /** Returns whether the application gave this class a converter. */
    boolean isConverted(Class<?> type) {
        return type.isAnnotationPresent(JsonConvert.class) || registered.claim(type);
    }

    static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    private static boolean isCore(Class<?> type) {
        String name = type.getPackageName();
        return name.equals("dev.briskjson.value") || name.equals("dev.briskjson.tree");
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

    private static @Nullable Reason annotationReason(Set<Class<?>> lineage, List<Type> reaches) {
        for (Class<?> ancestor : lineage) {
            Optional<Annotation> found =
                    annotations(ancestor).filter(ClassInspector::isJacksons).findFirst();
            if (found.isPresent()) {
                String name = found.get().annotationType().getSimpleName();
                return new Reason(Kind.JACKSON_ANNOTATION, ancestor.getName() + " carries Jackson's @" + name);
            }
        }
        // This one annotation speaks about the classes that have such a member.
        for (Type reached : reaches) {
            if (reached instanceof Class<?> member
                    && carries(member, "com.fasterxml.jackson.annotation.JsonIgnoreType")) {
                return new Reason(Kind.JACKSON_ANNOTATION, member.getName() + " carries Jackson's @JsonIgnoreType");
            }
        }
        return null;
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
    private static List<Type> reaches(Class<?> type, Set<Class<?>> lineage) {
        if (type.isEnum()) {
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
        if (type.isRecord()) {
            Stream.of(type.getRecordComponents()).forEach(component -> reaches.add(component.getGenericType()));
        }
        for (Field field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                reaches.add(field.getGenericType());
            }
        }
        for (Method method : type.getMethods()) {
            Class<?> owner = method.getDeclaringClass();
            // ProblemDetail has a second setter for its status, which takes a framework type but is no member.
            if (Modifier.isStatic(method.getModifiers())
                    || isJdk(owner)
                    || owner.getName().equals(PROBLEM_DETAIL)) {
                continue;
            }
            if (method.getName().startsWith("get") && method.getParameterCount() == 0) {
                reaches.add(method.getGenericReturnType());
            } else if (method.getName().startsWith("set") && method.getParameterCount() == 1) {
                reaches.add(method.getGenericParameterTypes()[0]);
            }
        }
        return reaches;
    }

    private static Stream<Annotation> annotations(Class<?> type) {
        List<AnnotatedElement> places = new ArrayList<>();
        places.add(type);
        Collections.addAll(places, type.getDeclaredFields());
        Stream.<Executable>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .forEach(executable -> {
                    places.add(executable);
                    Collections.addAll(places, executable.getParameters());
                });
        return places.stream().flatMap(place -> Stream.of(place.getDeclaredAnnotations()));
    }

    /** Jackson's own, or an application's bundle of them. */
    private static boolean isJacksons(Annotation annotation) {
        return isIn(JACKSON, annotation.annotationType())
                || carries(annotation.annotationType(), "com.fasterxml.jackson.annotation.JacksonAnnotationsInside");
    }

    private static boolean carries(Class<?> type, String annotationName) {
        return Stream.of(type.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals(annotationName));
    }

    private static boolean isIn(List<String> packages, Class<?> type) {
        return packages.stream().anyMatch(type.getName()::startsWith);
    }
}
