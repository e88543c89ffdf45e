package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.autoconfigure.internal.fallback.ClassInspector.Findings;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes;
import dev.briskjson.autoconfigure.internal.framework.FrameworkTypes.Writing;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Adds to what a class itself shows: the mapper's settings, its serializers for JDK types, and our framework types. */
final class Ownership {

    private final ClassInspector inspector;
    private final @Nullable FallbackMapper jackson;
    private final JsonOptions options;
    private final List<FrameworkTypes> frameworks;
    private final Map<Class<?>, Findings> findings = new ConcurrentHashMap<>();

    Ownership(
            ClassInspector inspector,
            @Nullable FallbackMapper jackson,
            JsonOptions options,
            List<FrameworkTypes> frameworks) {
        this.inspector = inspector;
        this.jackson = jackson;
        this.options = options;
        this.frameworks = frameworks.stream()
                .filter(types -> jackson == null
                        || types.family().stream()
                                .noneMatch(type -> jackson.hasMixin(type) || jackson.hasCustomSerializer(type)))
                .toList();
    }

    Findings of(Class<?> type) {
        // Not computeIfAbsent: inspecting runs the application's factories, which may come back here.
        Findings known = findings.get(type);
        if (known == null) {
            known = inspect(type);
            findings.put(type, known);
        }
        return known;
    }

    /** Returns how we write this framework type, or null. */
    @Nullable
    Writing writing(Class<?> type) {
        return frameworks.stream()
                .map(types -> types.writing(type))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private Findings inspect(Class<?> type) {
        if (type.isArray() || ClassInspector.isJdk(type)) {
            Reason reason = jdkReason(type);
            // The application's converter comes before Jackson, also in the classes that hold such a value.
            boolean claimed = reason != null && inspector.isConverted(type);
            return new Findings(claimed ? null : reason, claimed, List.of());
        }
        Writing writing = writing(type);
        if (writing != null) {
            return new Findings(settingReason(type), false, writing.stands());
        }
        if (isHibernateCollection(type)) {
            return new Findings(settingReason(type), false, List.of());
        }
        Findings shown = inspector.inspect(type);
        if (shown.reason() != null) {
            return shown;
        }
        if (type.getName().equals("org.springframework.http.ProblemDetail")) {
            return new Findings(null, true, shown.reaches());
        }
        Reason reason = settingReason(type);
        reason = reason != null ? reason : jdkMixinReason(type);
        if (reason == null && !shown.ours()) {
            reason = finalFieldReason(type);
            reason = reason != null ? reason : sharedNameReason(type);
        }
        return reason == null || isOnlyOurs(type) ? shown : new Findings(reason, shown.ours(), shown.reaches());
    }

    private boolean isOnlyOurs(Class<?> type) {
        return type.getPackageName().matches("dev\\.briskjson\\.(value|tree|autoconfigure\\.internal\\..*)")
                || inspector.isConverted(type);
    }

    private @Nullable Reason jdkReason(Class<?> type) {
        if (jackson != null && jackson.hasCustomSerializer(type)) {
            return new Reason(
                    Reason.Kind.CUSTOM_SERIALIZER, type.getTypeName() + " has a Jackson serializer or deserializer");
        }
        if (jackson != null && jackson.hasMixin(type)) {
            return new Reason(Reason.Kind.MIXIN, type.getTypeName() + " has a Jackson mixin");
        }
        return type.isArray() ? null : settingReason(type);
    }

    private @Nullable Reason settingReason(Class<?> type) {
        return jackson != null ? jackson.settings().reasonFor(type, options) : null;
    }

    /** A mixin for Object, or for any other supertype in the JDK, reaches the application's classes. */
    private @Nullable Reason jdkMixinReason(Class<?> type) {
        if (jackson == null) {
            return null;
        }
        Deque<Class<?>> open = new ArrayDeque<>(List.of(Object.class, type));
        while (!open.isEmpty()) {
            Class<?> each = open.remove();
            if (ClassInspector.isJdk(each) && jackson.hasMixin(each)) {
                return new Reason(Reason.Kind.MIXIN, each.getName() + " has a Jackson mixin");
            }
            Collections.addAll(open, each.getInterfaces());
            if (each.getSuperclass() != null) {
                open.add(each.getSuperclass());
            }
        }
        return null;
    }

    /** Jackson takes {@code url} beside {@code URL}, and two constants with one {@code toString()}, where we would fail. */
    private @Nullable Reason sharedNameReason(Class<?> type) {
        boolean byDefault = type.isEnum()
                ? options.enumsUseToString()
                : options.propertyNaming().equals(NamingPolicy.CAMEL_CASE);
        String name = jackson != null && byDefault ? inspector.sharedName(type) : null;
        return name == null
                ? null
                : new Reason(Reason.Kind.MAPPER_SETTING, type.getName() + " would have the name " + name + " twice");
    }

    /** Jackson 2 fills a bean's final fields, so what was sent for one must not be dropped. */
    private @Nullable Reason finalFieldReason(Class<?> type) {
        if (jackson == null
                || type.isRecord()
                || type.isEnum()
                || !jackson.settings().fillsFinalFields()
                || Stream.of(type.getDeclaredConstructors())
                        .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
            return null;
        }
        List<String> filled = new ArrayList<>();
        ReflectionUtils.doWithFields(type, field -> filled.add(field.getName()), field -> isFinalMember(type, field));
        return filled.isEmpty()
                ? null
                : new Reason(
                        Reason.Kind.MAPPER_SETTING,
                        "Jackson fills the final field " + filled.get(0) + " of " + type.getName());
    }

    private static boolean isFinalMember(Class<?> owner, Field field) {
        int modifiers = field.getModifiers();
        String name = StringUtils.capitalize(field.getName());
        return Modifier.isFinal(modifiers)
                && !Modifier.isStatic(modifiers)
                && !Modifier.isTransient(modifiers)
                && !ClassInspector.isJdk(field.getDeclaringClass())
                && ReflectionUtils.findMethod(owner, "set" + name, (Class<?>[]) null) == null
                && (Modifier.isPublic(modifiers)
                        || ClassUtils.hasMethod(owner, "get" + name)
                        || ClassUtils.hasMethod(owner, "is" + name));
    }

    private static boolean isHibernateCollection(Class<?> type) {
        return type.getName().startsWith("org.hibernate.collection.");
    }
}
