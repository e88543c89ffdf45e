package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One of Jackson's objects: a serializer, a property, a type. Both Jacksons give these nearly the same methods and fields, so
 * they are reached by name: {@code "getType()"} for a public method, and {@code "_nullSerializer"} for a field. Facts come from
 * methods wherever Jackson has them, and {@link #requireOnly} lets the fields veto. What is expected and missing is
 * {@link Uninspectable}, and never counts as off.
 */
public final class JacksonObject {
    private static final Pattern STOCK =
            Pattern.compile("(com\\.fasterxml|tools)\\.jackson\\.(databind|datatype\\.(jdk8|jsr310))\\..*");

    /** Subclasses that mean what their superclass does, as far as we rely on it. */
    private static final Pattern EQUIVALENT = Pattern.compile(
            "(com\\.fasterxml|tools)\\.jackson\\.module\\.(afterburner|blackbird)\\..*|org\\.openapitools\\.jackson\\.nullable\\.\\w*BeanPropertyWriter");

    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return new Layout(type);
        }
    };

    private final Object target;
    private final Layout layout;

    private static final class Layout {
        final String kind;
        final Map<String, Field> fields = new HashMap<>();

        /** The fields that are not transient. */
        final List<Field> state = new ArrayList<>();

        final Map<String, Method> methods = new ConcurrentHashMap<>();

        /** For each list of understood fields, the others. */
        final Map<String, List<Field>> others = new ConcurrentHashMap<>();

        Layout(Class<?> actual) {
            Class<?> type = actual;
            while (EQUIVALENT.matcher(type.getName()).matches()
                    || type.getName().contains("$Creator4JacksonDeserializer")) {
                type = type.getSuperclass();
            }
            kind = STOCK.matcher(type.getName()).matches() ? type.getSimpleName() : type.getName();
            for (Class<?> each = type; each != null; each = each.getSuperclass()) {
                for (Field field : each.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        field.trySetAccessible();
                        fields.putIfAbsent(field.getName(), field);
                        if (!Modifier.isTransient(field.getModifiers())) {
                            state.add(field);
                        }
                    }
                }
            }
        }
    }

    private JacksonObject(Object target) {
        this.target = target;
        layout = LAYOUTS.get(target.getClass());
    }

    public static JacksonObject of(Object target) {
        return target instanceof RuledProperty ruled ? of(ruled.inner()) : new JacksonObject(target);
    }

    public static @Nullable JacksonObject ofNullable(@Nullable Object target) {
        return target == null ? null : of(target);
    }

    public Object target() {
        return target;
    }

    /** Returns whether this is exactly one of Jackson's own classes, of one of these simple names. */
    public boolean is(String... kinds) {
        for (String kind : kinds) {
            if (kind.equals(layout.kind)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether this stands in for the plain deserializer of a type. */
    public boolean isDeferred(Type type) {
        return target instanceof Deferred deferred
                && of(deferred.deferredType()).asType().equals(type);
    }

    public JacksonObject require(String... kinds) {
        if (!is(kinds)) {
            throw notRecognised();
        }
        return this;
    }

    /** Returns the doubt about a value that this serves, worded by what has asked for it. */
    public NotRecognised notRecognised() {
        return new NotRecognised(Causes.ofClass(target.getClass()));
    }

    /** Requires that every field is blank, but for those in this list, whose names are separated by spaces. */
    public JacksonObject requireOnly(String understood) {
        List<Field> others = layout.others.computeIfAbsent(
                understood,
                list -> layout.state.stream()
                        .filter(field -> !List.of(list.split(" ")).contains(field.getName()))
                        .toList());
        String feature = null;
        for (Field field : others) {
            if (!isBlank(read(field))) {
                feature = Causes.ofField(field.getName());
                if (feature == null) {
                    throw Uninspectable.unknownJackson(
                            "this version of Jackson has features that Brisk JSON does not know",
                            new IllegalStateException(layout.kind + " has the unknown field " + field.getName()));
                }
            }
        }
        if (feature != null) {
            throw new NotRecognised("it has " + feature);
        }
        return this;
    }

    /** Returns the value of the first of these methods or fields that this version of Jackson has. */
    public @Nullable Object value(String... names) {
        for (String name : names) {
            Field field = layout.fields.get(name);
            if (field != null) {
                return read(field);
            } else if (name.endsWith("()")) {
                return call(name);
            }
        }
        throw Uninspectable.unknownJackson(
                "the internals of this version of Jackson differ from those that Brisk JSON knows",
                new NoSuchFieldException(layout.kind + "." + names[0]));
    }

    /**
     * Returns a field that only some versions or kinds have, or null. Call {@link #requireOnly} too: should the field have been
     * renamed, that finds it as an unknown one.
     */
    public @Nullable JacksonObject ifAny(String... names) {
        for (String name : names) {
            if (layout.fields.containsKey(name)) {
                return optional(name);
            }
        }
        return null;
    }

    public boolean isBlank(String name) {
        return isBlank(value(name));
    }

    public @Nullable JacksonObject optional(String... names) {
        return ofNullable(value(names));
    }

    public JacksonObject part(String... names) {
        JacksonObject part = optional(names);
        if (part == null) {
            throw notRecognised();
        }
        return part;
    }

    /** Returns the elements of an array, an {@code Iterable} or an {@code Iterator}, without the nulls. */
    public List<JacksonObject> parts(String... names) {
        Object value = value(names);
        Iterator<?> elements = value instanceof Object[] array
                ? Arrays.asList(array).iterator()
                : value instanceof Iterable<?> each ? each.iterator() : (Iterator<?>) value;
        List<JacksonObject> parts = new ArrayList<>();
        while (elements != null && elements.hasNext()) {
            Object element = elements.next();
            if (element != null) {
                parts.add(of(element));
            }
        }
        return parts;
    }

    /** Returns the entries of a map with names for keys. */
    public Map<String, JacksonObject> named(String field) {
        Map<String, JacksonObject> parts = new TreeMap<>();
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

    /** Returns the name of a property. */
    public String name() {
        return (String) Objects.requireNonNull(call("getName()"));
    }

    /** Returns the class of a {@code JavaType}. */
    public Class<?> asClass() {
        return (Class<?>) Objects.requireNonNull(call("getRawClass()"));
    }

    /** Returns a {@code JavaType} as a canonical type. */
    public Type asType() {
        Class<?> raw = asClass();
        if (raw.isArray()) {
            return Types.canonical(Types.arrayOf(part("getContentType()").asType()));
        }
        int count = is("CollectionType", "ReferenceType") && Types.isJdk(raw) ? raw.getTypeParameters().length : -1;
        // An annotation that narrows the contents leaves the bindings as they were.
        List<JacksonObject> arguments = count == 1
                ? List.of(part("getContentType()"))
                : is("MapType") && Types.isJdk(raw) && raw.getTypeParameters().length == 2
                        ? List.of(part("getKeyType()"), part("getContentType()"))
                        : part("getBindings()").parts("getTypeParameters()");
        if (arguments.isEmpty() || arguments.size() != raw.getTypeParameters().length) {
            return raw;
        }
        return Types.canonical(Types.parameterized(
                raw, arguments.stream().map(JacksonObject::asType).toArray(Type[]::new)));
    }

    /** Returns the field, method or constructor of an {@code AnnotatedMember}, or null if it is none of these. */
    public @Nullable Member asMember() {
        return is("AnnotatedField", "AnnotatedMethod", "AnnotatedConstructor") ? (Member) call("getMember()") : null;
    }

    /** Returns the names of the fields that are not transient. */
    public List<String> fieldNames() {
        return layout.state.stream().map(Field::getName).toList();
    }

    List<Field> state() {
        return layout.state;
    }

    @Nullable
    Object read(Field field) {
        try {
            return field.get(target);
        } catch (IllegalAccessException e) {
            throw Uninspectable.closed(field.getDeclaringClass());
        }
    }

    private @Nullable Object call(String name) {
        try {
            Method method = layout.methods.get(name);
            if (method == null) {
                method = target.getClass().getMethod(name.substring(0, name.length() - "()".length()));
                method.trySetAccessible();
                layout.methods.put(name, method);
            }
            return method.invoke(target);
        } catch (IllegalAccessException e) {
            throw Uninspectable.closed(target.getClass());
        } catch (ReflectiveOperationException e) {
            throw Uninspectable.unknownJackson(
                    "the internals of this version of Jackson differ from those that Brisk JSON knows", e);
        }
    }

    private static boolean isBlank(@Nullable Object value) {
        return value == null
                || Boolean.FALSE.equals(value)
                || (!(value instanceof CharSequence) && EmptyValues.isEmpty(value));
    }
}
