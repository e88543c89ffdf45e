package dev.briskjson.internal.translation;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.spi.generated.AnnotationLiteral;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One of Jackson's annotations, of either major version. */
record JacksonAnnotation(Annotation annotation) {
    private static final Set<String> PACKAGES = Set.of(
            "com.fasterxml.jackson.annotation",
            "com.fasterxml.jackson.databind.annotation",
            "tools.jackson.databind.annotation",
            "java.beans");

    /** By the name of the attribute, and empty where it has none. Reflection would parse a default anew each time. */
    private static final ClassValue<Map<String, Optional<Object>>> DEFAULTS = new ClassValue<>() {
        @Override
        protected Map<String, Optional<Object>> computeValue(Class<?> kind) {
            Map<String, Optional<Object>> defaults = new HashMap<>();
            for (Method attribute : kind.getDeclaredMethods()) {
                if (Modifier.isAbstract(attribute.getModifiers())) {
                    defaults.put(attribute.getName(), Optional.ofNullable(attribute.getDefaultValue()));
                }
            }
            return defaults;
        }
    };

    /** Returns the simple name; for an annotation of one of Jackson's add-ons, the full one. */
    public String name() {
        Class<?> kind = annotation.annotationType();
        return PACKAGES.contains(kind.getPackageName()) ? kind.getSimpleName() : kind.getName();
    }

    /** Returns a string attribute, or the name of an enum attribute's constant. */
    public String text(String attribute) {
        Object value = value(attribute);
        return value instanceof Enum<?> constant ? constant.name() : (String) value;
    }

    public List<String> texts(String attribute) {
        return List.of((String[]) value(attribute));
    }

    public boolean flag(String attribute) {
        return (Boolean) value(attribute);
    }

    public int number(String attribute) {
        return (Integer) value(attribute);
    }

    public Class<?> type(String attribute) {
        return (Class<?>) value(attribute);
    }

    public List<JacksonAnnotation> marks(String attribute) {
        return Stream.of((Annotation[]) value(attribute))
                .map(JacksonAnnotation::new)
                .toList();
    }

    /** Returns whether this version of Jackson has the attribute, and it differs from its default. */
    public boolean isSet(String attribute) {
        Optional<Object> usual = DEFAULTS.get(annotation.annotationType()).get(attribute);
        return usual != null && !Objects.deepEquals(usual.orElse(null), value(attribute));
    }

    SortedSet<String> attributesThatAreSet() {
        SortedSet<String> set =
                new TreeSet<>(DEFAULTS.get(annotation.annotationType()).keySet());
        set.removeIf(attribute -> !isSet(attribute));
        return set;
    }

    /** Names it for a message. */
    public String describe() {
        return "Jackson's @" + name();
    }

    /** Names it for a message, with one attribute. */
    public String describe(String attribute) {
        Object value = value(attribute);
        Object shown = value instanceof Class<?> type
                ? type.getSimpleName() + ".class"
                : value instanceof Object[] all ? Arrays.toString(all) : value;
        return describe() + "(" + attribute + " = " + shown + ")";
    }

    private Object value(String attribute) {
        try {
            Method method = annotation.annotationType().getMethod(attribute);
            // Generated source does not know the attributes that a later Jackson has added.
            return annotation instanceof AnnotationLiteral literal && literal.attributeNamed(attribute) == null
                    ? method.getDefaultValue()
                    : method.invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new JsonDefinitionException(
                    "cannot read " + attribute + " of " + describe() + "; use jackson-annotations 2.12 or later", e);
        }
    }
}
