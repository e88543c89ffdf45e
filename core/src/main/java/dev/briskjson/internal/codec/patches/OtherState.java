package dev.briskjson.internal.codec.patches;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a class that is copied. They may hold more than its creator takes, such as a hidden member or a generated id.
 *
 * <p>To tell such state from what the creator derives, the creator is also run on the unchanged arguments. A field that comes out as
 * the original has it is left to the creator. Any other is carried over.
 */
final class OtherState {
    private static final int COMPARED_DEPTH = 3;

    private final Class<?> type;
    private final List<Field> fields = new ArrayList<>();

    /** By name, with the type that Kotlin declares for a value class. */
    private final Map<String, Source> sources = new HashMap<>();

    private record Source(Class<?> type, Getter getter) {}

    OtherState(Class<?> type) {
        this.type = type;
        fieldsOf(type).forEach(this::add);
    }

    private void add(Field field) {
        if (!field.trySetAccessible()) {
            throw new JsonDefinitionException(
                    Definitions.inaccessible(type.getName() + "." + field.getName(), field.getDeclaringClass()));
        }
        Accessor described = Kotlin.compiled(type) ? Describer.describeAccessor(field) : null;
        Getter adapted = described == null ? null : described.access().getter();
        sources.putIfAbsent(
                field.getName(),
                described != null && adapted != null
                        ? new Source(Types.raw(described.type()), adapted)
                        : new Source(field.getType(), field::get));
        // Caches are marked transient in Java. Kotlin's lazy values would go on asking the original.
        if (!Modifier.isTransient(field.getModifiers())
                && !field.getType().getName().equals("kotlin.Lazy")) {
            fields.add(field);
        }
    }

    /** Returns what reads the field of a name, or null if there is none that can hold a value of the type. */
    @Nullable
    Getter getterOf(String name, Class<?> wanted) {
        Source source = sources.get(name);
        if (source == null) {
            return null;
        }
        Class<?> held = Types.boxed(source.type());
        boolean fits = Types.boxed(wanted).isAssignableFrom(held)
                || held.isAssignableFrom(Types.boxed(wanted))
                || wanted == Optional.class
                || held == Optional.class;
        return fits ? source.getter() : null;
    }

    /**
     * Returns the copy with the original's other state.
     *
     * @param unchanged what the creator makes of the original's own arguments
     * @param given the fields whose values the patch has given to the creator
     */
    Object carryOver(Object original, Object unchanged, Object copy, Set<String> given) {
        Map<String, @Nullable Object> components = new HashMap<>();
        try {
            for (Field field : fields) {
                Object value = field.get(original);
                boolean isState =
                        !given.contains(field.getName()) && !areAlike(value, field.get(unchanged), COMPARED_DEPTH);
                if (type.isRecord()) {
                    components.put(field.getName(), isState ? value : field.get(copy));
                } else if (isState) {
                    field.set(copy, detached(value));
                }
            }
            return type.isRecord() ? recordOf(components) : copy;
        } catch (ReflectiveOperationException e) {
            throw Handles.unchecked(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** A class without an equals of its own is compared by its text if it is the JDK's, as a Pattern is, and else by its fields. */
    private static boolean areAlike(@Nullable Object one, @Nullable Object other, int depthLeft)
            throws ReflectiveOperationException {
        if (Objects.deepEquals(one, other)) {
            return true;
        } else if (one == null
                || other == null
                || one.getClass() != other.getClass()
                || one.getClass().isArray()
                || depthLeft == 0
                || one.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class) {
            return false;
        } else if (Types.isJdk(one.getClass())) {
            return one.toString().equals(other.toString());
        }
        for (Field field : fieldsOf(one.getClass())) {
            if (!field.trySetAccessible() || !areAlike(field.get(one), field.get(other), depthLeft - 1)) {
                return false;
            }
        }
        return true;
    }

    private static List<Field> fieldsOf(Class<?> type) {
        return Stream.<Class<?>>iterate(type, each -> each != null && !Types.isJdk(each), Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                .toList();
    }

    /** The copy's setters may add to a container, which must not reach the original. */
    private static @Nullable Object detached(@Nullable Object value) {
        if (value instanceof HashMap<?, ?> map) {
            return map.clone();
        } else if (value instanceof TreeMap<?, ?> map) {
            return map.clone();
        } else if (value instanceof ArrayList<?> list) {
            return list.clone();
        } else if (value instanceof HashSet<?> set) {
            return set.clone();
        }
        return value instanceof JsonObject object ? object.deepCopy() : value;
    }

    private Object recordOf(Map<String, @Nullable Object> values) throws ReflectiveOperationException {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        Constructor<?> canonical = type.getDeclaredConstructor(
                components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return canonical.newInstance(
                components.stream().map(each -> values.get(each.getName())).toArray());
    }
}
