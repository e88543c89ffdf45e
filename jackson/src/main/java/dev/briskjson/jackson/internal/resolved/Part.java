package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.types.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One of Jackson's objects: a serializer, a property, a type. Both Jacksons give these nearly the same names and fields,
 * so they are read by name. Whatever is missing, or is there and not expected, is {@link NotRecognised}.
 */
public final class Part {
    private static final Pattern STOCK =
            Pattern.compile("(com\\.fasterxml|tools)\\.jackson\\.(databind|datatype\\.(jdk8|jsr310))\\..*");

    /** Subclasses that mean what their superclass does, as far as we rely on it. */
    private static final Pattern EQUIVALENT = Pattern.compile(
            "(com\\.fasterxml|tools)\\.jackson\\.module\\.(afterburner|blackbird)\\..*|dev\\.briskjson\\..*\\$Conditional|org\\.openapitools\\.jackson\\.nullable\\.\\w*BeanPropertyWriter");

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return Layout.of(type);
        }
    };

    private final Object target;
    private final Layout layout;

    private record Layout(String kind, Map<String, Field> fields, List<Field> state) {
        static Layout of(Class<?> actual) {
            Class<?> type = actual;
            while (EQUIVALENT.matcher(type.getName()).matches()
                    || type.getName().contains("$Creator4JacksonDeserializer")) {
                type = type.getSuperclass();
            }
            Map<String, Field> fields = new LinkedHashMap<>();
            List<Field> state = new ArrayList<>();
            for (Class<?> each = type; each != null; each = each.getSuperclass()) {
                for (Field field : each.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        fields.putIfAbsent(field.getName(), field);
                        if (!Modifier.isTransient(field.getModifiers())) {
                            state.add(field);
                        }
                    }
                }
            }
            return new Layout(
                    STOCK.matcher(type.getName()).matches() ? type.getSimpleName() : type.getName(), fields, state);
        }
    }

    private Part(Object target) {
        this.target = target;
        layout = LAYOUTS.get(target.getClass());
    }

    public static Part of(Object target) {
        return new Part(target);
    }

    public static @Nullable Part ofNullable(@Nullable Object target) {
        return target == null ? null : of(target);
    }

    public Object target() {
        return target;
    }

    /** Returns whether this is exactly one of Jackson's own classes, of one of these simple names. */
    public boolean is(String... kinds) {
        return Arrays.asList(kinds).contains(layout.kind());
    }

    public Part require(String... kinds) {
        NotRecognised.unless(is(kinds), "Jackson uses " + target.getClass().getName() + " for it");
        return this;
    }

    /** Requires that every field is blank, but for those in these lists, whose names are separated by spaces. */
    public Part requireOnly(String... lists) {
        List<String> understood = List.of(String.join(" ", lists).split(" "));
        for (Field field : layout.state()) {
            if (!understood.contains(field.getName()) && !isBlank(read(field))) {
                throw new NotRecognised("Jackson's " + layout.kind() + " for it has " + field.getName() + " set");
            }
        }
        return this;
    }

    public boolean has(String field) {
        return layout.fields().containsKey(field);
    }

    /** Returns the value of the first of these fields that this version of Jackson has. */
    public @Nullable Object value(String... names) {
        for (String name : names) {
            Field field = layout.fields().get(name);
            if (field != null) {
                return read(field);
            }
        }
        throw new NotRecognised("Jackson's " + layout.kind() + " has no field " + names[0]);
    }

    public boolean isBlank(String field) {
        return !has(field) || isBlank(value(field));
    }

    public @Nullable Part optional(String... names) {
        return ofNullable(value(names));
    }

    public Part part(String... names) {
        Part part = optional(names);
        if (part == null) {
            throw new NotRecognised("Jackson's " + layout.kind() + " for it has no " + names[0]);
        }
        return part;
    }

    /** Returns the elements of an array or an {@code Iterable}, without the nulls. */
    public List<Part> parts(String... names) {
        Object value = value(names);
        Iterable<?> elements = value instanceof Object[] array
                ? Arrays.asList(array)
                : value instanceof Iterable<?> each ? each : List.of();
        List<Part> parts = new ArrayList<>();
        for (Object element : elements) {
            if (element != null) {
                parts.add(of(element));
            }
        }
        return parts;
    }

    /** Returns the entries of a map with names for keys. */
    public Map<String, Part> named(String field) {
        Map<String, Part> parts = new TreeMap<>();
        if (value(field) instanceof Map<?, ?> map) {
            map.forEach((name, part) -> parts.put((String) name, of(part)));
        }
        return parts;
    }

    /** Returns a set of names, or null. */
    public @Nullable Set<String> names(String field) {
        return value(field) instanceof Collection<?> names
                ? names.stream().map(String.class::cast).collect(Collectors.toSet())
                : null;
    }

    /** Returns the class of a {@code JavaType}. */
    public Class<?> asClass() {
        return (Class<?>) part("_class").target;
    }

    /** Returns a {@code JavaType} as a canonical type. */
    public Type asType() {
        Class<?> raw = asClass();
        if (raw.isArray()) {
            return Types.canonical(Types.arrayOf(part("_componentType").asType()));
        }
        int count = raw.getTypeParameters().length;
        List<Part> arguments = part("_bindings").parts("_types");
        // An annotation that narrows the contents leaves the bindings as they were.
        if (Types.isJdk(raw) && count == 1 && is("CollectionType", "ReferenceType")) {
            arguments = List.of(part("_elementType", "_referencedType"));
        } else if (Types.isJdk(raw) && count == 2 && is("MapType")) {
            arguments = List.of(part("_keyType"), part("_valueType"));
        }
        return Types.canonical(
                count == 0 || arguments.size() != count
                        ? raw
                        : Types.parameterized(
                                raw, arguments.stream().map(Part::asType).toArray(Type[]::new)));
    }

    /** Returns the field, method or constructor of an {@code AnnotatedMember}, or null if it is none of these. */
    public @Nullable Member asMember() {
        return is("AnnotatedField", "AnnotatedMethod", "AnnotatedConstructor")
                ? (Member) value("_field", "_method", "_constructor")
                : null;
    }

    /** Returns the annotations of an {@code AnnotatedMember}, with those of mixins and of the property's other parts. */
    public List<Annotation> annotations() {
        Part map = optional("_annotations");
        return map != null && map.value("_annotations") instanceof Map<?, ?> all
                ? all.values().stream().map(Annotation.class::cast).toList()
                : List.of();
    }

    /** Returns the values of the fields that are not transient, by their names. */
    Map<String, @Nullable Object> state() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        layout.state().forEach(field -> values.putIfAbsent(field.getName(), read(field)));
        return values;
    }

    private @Nullable Object read(Field field) {
        try {
            field.setAccessible(true);
            return field.get(target);
        } catch (IllegalAccessException | InaccessibleObjectException e) {
            throw new NotRecognised(
                    "the module of " + field.getDeclaringClass().getName() + " is not open to Brisk JSON");
        }
    }

    private static boolean isBlank(@Nullable Object value) {
        return value == null
                || Boolean.FALSE.equals(value)
                || (!(value instanceof CharSequence) && EmptyValues.isEmpty(value));
    }
}
