package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonOnly;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;

/**
 * What our annotations say about hiding one member, for when Jackson writes its class. A field and
 * its accessors are one member, so an annotation on any of them counts for all.
 */
public final class OwnAnnotations {
    private final Class<?> owner;
    private final List<Annotation> annotations = new ArrayList<>();

    /** Gathers the annotations of the member to which this field, accessor or creator parameter belongs. */
    public OwnAnnotations(Class<?> owner, AnnotatedElement part) {
        this.owner = owner;
        Collections.addAll(annotations, part.getAnnotations());
        Set<String> names = namesOf(part);
        for (AnnotatedElement other : partsOf(owner)) {
            if (!Collections.disjoint(names, namesOf(other))) {
                Collections.addAll(annotations, other.getAnnotations());
            }
        }
    }

    /** Returns whether any of our annotations stands on this class, its fields or its methods. */
    public static boolean areOn(Class<?> type) {
        return onType(type, JsonIgnore.class) != null
                || onType(type, JsonOnly.class) != null
                || partsOf(type).stream()
                        .flatMap(part -> Stream.of(part.getAnnotations()))
                        .anyMatch(OwnAnnotations::isOurs);
    }

    static boolean isOurs(Annotation annotation) {
        return annotation.annotationType().getPackageName().equals(JsonName.class.getPackageName());
    }

    /** Returns when the member is left out. */
    public JsonIgnore.When ignored() {
        if (isOutsideJsonOnly()) {
            return JsonIgnore.When.ALWAYS;
        }
        JsonIgnore ignore = find(JsonIgnore.class);
        if (ignore == null) {
            ignore = onType(owner, JsonIgnore.class);
        }
        return ignore != null ? ignore.when() : JsonIgnore.When.NEVER;
    }

    private boolean isOutsideJsonOnly() {
        if (onType(owner, JsonOnly.class) != null) {
            return annotations.stream().noneMatch(OwnAnnotations::isOurs);
        }
        return find(JsonOnly.class) == null
                && partsOf(owner).stream().anyMatch(part -> part.isAnnotationPresent(JsonOnly.class));
    }

    private <A extends Annotation> @Nullable A find(Class<A> kind) {
        return annotations.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElse(null);
    }

    private static <A extends Annotation> @Nullable A onType(Class<?> type, Class<A> kind) {
        return AnnotatedElementUtils.findMergedAnnotation(type, kind);
    }

    private static List<AnnotatedElement> partsOf(Class<?> type) {
        List<AnnotatedElement> parts = new ArrayList<>();
        ReflectionUtils.doWithFields(type, parts::add);
        ReflectionUtils.doWithMethods(type, parts::add);
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            Collections.addAll(parts, constructor.getParameters());
        }
        return parts;
    }

    /** Both readings of {@code isOpen}: the record component or field of that name, and the accessor of {@code open}. */
    private static Set<String> namesOf(AnnotatedElement part) {
        if (part instanceof Parameter parameter && !parameter.isNamePresent()) {
            return Set.of();
        }
        String name = part instanceof Parameter parameter ? parameter.getName() : ((Member) part).getName();
        String bare = name.replaceFirst(part instanceof Method ? "^(get|set|is)(?=.)" : "^is(?=\\p{Lu})", "");
        return new HashSet<>(List.of(name.toLowerCase(Locale.ROOT), bare.toLowerCase(Locale.ROOT)));
    }
}
