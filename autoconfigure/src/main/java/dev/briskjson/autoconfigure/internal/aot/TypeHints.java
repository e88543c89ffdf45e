package dev.briskjson.autoconfigure.internal.aot;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;

/**
 * Registers a type with all that it may lead to. It takes more than the contract does, because the customizers that could
 * bring in any member have not run yet.
 */
final class TypeHints {
    private static final List<String> ANNOTATION_PACKAGES =
            List.of("dev.briskjson.annotation.", "com.fasterxml.jackson.", "tools.jackson.");

    /** What the serializer makes for a member that is declared as an interface. */
    private static final List<Class<?>> CONTAINERS = List.of(
            ArrayBlockingQueue.class,
            ArrayList.class,
            ConcurrentHashMap.class,
            ConcurrentSkipListMap.class,
            LinkedBlockingDeque.class,
            LinkedBlockingQueue.class,
            LinkedHashMap.class,
            LinkedHashSet.class,
            LinkedList.class,
            LinkedTransferQueue.class,
            TreeMap.class,
            TreeSet.class);

    /** A type variable may be bounded by a type that mentions it, and so nest without end. */
    private static final int MAX_DEPTH = 8;

    private final RuntimeHints hints;
    private final Set<Class<?>> classes = new HashSet<>();

    TypeHints(RuntimeHints hints) {
        this.hints = hints;
        CONTAINERS.forEach(this::add);
    }

    void add(ResolvableType type) {
        add(type, 0);
    }

    private void add(ResolvableType type, int depth) {
        add(type.toClass());
        if (depth < MAX_DEPTH) {
            Stream<ResolvableType> parts =
                    type.isArray() ? Stream.of(type.getComponentType()) : Stream.of(type.getGenerics());
            parts.forEach(part -> add(part, depth + 1));
        }
    }

    void add(@Nullable Class<?> type) {
        if (type == null || type.isPrimitive() || !classes.add(type)) {
            return;
        }
        if (type.isArray()) {
            hints.reflection().registerType(type);
            add(type.getComponentType());
        } else if (!type.getName().startsWith("java.") && !isSpringsOwn(type)) {
            addOwn(type);
        } else if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
            hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
        }
    }

    /** An application may use Spring's package names, but its classes do not come from one of Spring's jars. */
    private static boolean isSpringsOwn(Class<?> type) {
        return type.getName().startsWith("org.springframework.")
                && type.getPackage().getImplementationVersion() != null;
    }

    private void addOwn(Class<?> type) {
        hints.reflection()
                .registerType(
                        type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS, MemberCategory.INVOKE_DECLARED_METHODS);
        // The class file has the order of the getters.
        hints.resources().registerType(type);
        if (type.isInterface() && !type.isSealed()) {
            hints.proxies().registerJdkProxy(type);
        }
        addAnnotations(type);
        ResolvableType whole = ResolvableType.forClass(type);
        Stream.concat(Stream.of(whole.getSuperType()), Stream.of(whole.getInterfaces()))
                .forEach(this::add);
        if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(this::add);
        }
        for (Field field : type.getDeclaredFields()) {
            hints.reflection().registerField(field);
            addAnnotations(field);
            if (!Modifier.isStatic(field.getModifiers()) && !Modifier.isTransient(field.getModifiers())) {
                add(ResolvableType.forField(field));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            boolean annotated = addAnnotations(method);
            if (annotated || method.getName().matches("(get|set).+")) {
                add(ResolvableType.forMethodReturnType(method));
                addParameters(method);
            }
        }
        Stream.of(type.getDeclaredConstructors()).forEach(this::addParameters);
    }

    private void addParameters(Executable executable) {
        for (Parameter parameter : executable.getParameters()) {
            addAnnotations(parameter);
            add(ResolvableType.forType(parameter.getParameterizedType()));
        }
    }

    /** Converters, subtypes and builders are all named in annotations. Returns whether any annotation is about JSON. */
    private boolean addAnnotations(AnnotatedElement element) {
        List<Annotation> aboutJson = Stream.of(element.getDeclaredAnnotations())
                .filter(each -> ANNOTATION_PACKAGES.stream()
                        .anyMatch(each.annotationType().getName()::startsWith))
                .toList();
        aboutJson.forEach(this::addAttribute);
        return !aboutJson.isEmpty();
    }

    private void addAttribute(@Nullable Object value) {
        if (value instanceof Annotation annotation) {
            hints.reflection().registerType(annotation.annotationType(), MemberCategory.INVOKE_DECLARED_METHODS);
            AnnotationUtils.getAnnotationAttributes(annotation).forEach((name, attribute) -> {
                if (!Objects.deepEquals(attribute, AnnotationUtils.getDefaultValue(annotation, name))) {
                    addAttribute(attribute);
                }
            });
        } else if (value instanceof Object[] values) {
            Stream.of(values).forEach(this::addAttribute);
        } else if (value instanceof Class<?> named) {
            add(named);
        }
    }
}
