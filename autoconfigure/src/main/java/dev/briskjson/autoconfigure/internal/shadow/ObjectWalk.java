package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Compares objects field by field, because their {@code equals} may skip some or be missing. The JDK's containers count by
 * what they hold. It changes neither object.
 */
final class ObjectWalk {

    /** Elements of a set that have no {@code equals} are tried against each other. */
    private static final int MAX_TRIALS = 10_000;

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Stream.<Class<?>>iterate(type, each -> !Types.isJdk(each), Class::getSuperclass)
                    .flatMap(each -> Stream.of(each.getDeclaredFields()))
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
                    .toList();
        }
    };

    private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private int trials;

    /** Returns null for a field that is closed to us. */
    static @Nullable Object valueOf(Field field, Object owner) {
        return field.getDeclaringClass().isInstance(owner) && field.trySetAccessible()
                ? ReflectionUtils.getField(field, owner)
                : null;
    }

    @SuppressWarnings("ReferenceEquality")
    void compare(@Nullable Object theirs, @Nullable Object ours, Trail trail) {
        if (theirs == ours) {
            return;
        } else if (theirs == null || ours == null) {
            trail.found(theirs == null ? Kind.SET_BY_US : Kind.SET_BY_JACKSON);
        } else if (theirs instanceof Enum<?> || (isScalar(theirs) && theirs.getClass() == ours.getClass())) {
            if (!isSameScalar(theirs, ours)) {
                trail.found(Kind.ANOTHER_VALUE);
            }
        } else if (kind(theirs) != kind(ours)) {
            trail.found(Kind.ANOTHER_TYPE);
        } else if (visited.add(theirs)) {
            compareContents(theirs, ours, trail);
            for (Field field : theirs.getClass().isArray() ? List.<Field>of() : FIELDS.get(theirs.getClass())) {
                compareAt(field, ReflectionUtils.getField(field, theirs), ReflectionUtils.getField(field, ours), trail);
            }
        }
    }

    private void compareAt(Object step, @Nullable Object theirs, @Nullable Object ours, Trail trail) {
        boolean usual = theirs instanceof String || theirs instanceof Number || theirs instanceof Boolean;
        if (usual
                && Objects.equals(theirs, ours)
                && Types.isJdk(Objects.requireNonNull(theirs).getClass())) {
            return;
        }
        trail.enter(step);
        compare(theirs, ours, trail);
        trail.leave();
    }

    private void compareContents(Object theirs, Object ours, Trail trail) {
        if (theirs instanceof Map<?, ?> left && ours instanceof Map<?, ?> right) {
            compareUnordered(left.entrySet(), right.entrySet(), true, trail);
        } else if (theirs instanceof Set<?> left && ours instanceof Set<?> right) {
            compareUnordered(left, right, false, trail);
        } else if (theirs instanceof Collection<?> left && ours instanceof Collection<?> right) {
            compareOrdered(left.toArray(), right.toArray(), trail);
        } else if (theirs instanceof Object[] left && ours instanceof Object[] right) {
            compareOrdered(left, right, trail);
        } else if (theirs instanceof Map.Entry<?, ?> left && ours instanceof Map.Entry<?, ?> right) {
            compareAt(String.valueOf(left.getKey()), left.getKey(), right.getKey(), trail);
            compareAt(String.valueOf(left.getKey()), left.getValue(), right.getValue(), trail);
        } else if (theirs instanceof Optional<?> left && ours instanceof Optional<?> right) {
            compare(left.orElse(null), right.orElse(null), trail);
        } else if (theirs instanceof AtomicReference<?> left && ours instanceof AtomicReference<?> right) {
            compare(left.get(), right.get(), trail);
        } else if (theirs instanceof Date && !theirs.equals(ours)) {
            trail.found(Kind.ANOTHER_VALUE);
        }
    }

    private void compareOrdered(@Nullable Object[] theirs, @Nullable Object[] ours, Trail trail) {
        if (theirs.length != ours.length) {
            trail.found(Kind.ANOTHER_SIZE);
            return;
        }
        for (int i = 0; i < theirs.length; i++) {
            compareAt(i, theirs[i], ours[i], trail);
        }
    }

    /** Pairs the elements of sets, or the {@code entries} of maps, by {@code equals} where that finds a partner. */
    private void compareUnordered(Set<?> theirs, Set<?> ours, boolean entries, Trail trail) {
        if (theirs.size() != ours.size()) {
            trail.found(Kind.ANOTHER_SIZE);
            return;
        }
        Map<@Nullable Object, @Nullable Object> partners = new LinkedHashMap<>();
        ours.forEach(each -> partners.put(keyOf(each, entries), each));
        int index = 0;
        for (Object each : theirs) {
            Object key = keyOf(each, entries);
            Object partner = partners.remove(partners.containsKey(key) ? key : closest(each, partners));
            if (entries) {
                compareContents(each, Objects.requireNonNull(partner), trail);
            } else {
                compareAt(index++, each, partner, trail);
            }
        }
    }

    private static @Nullable Object keyOf(@Nullable Object element, boolean isEntry) {
        return isEntry ? ((Map.Entry<?, ?>) Objects.requireNonNull(element)).getKey() : element;
    }

    private @Nullable Object closest(@Nullable Object element, Map<@Nullable Object, @Nullable Object> partners) {
        Object best = null;
        int fewest = Integer.MAX_VALUE;
        for (Map.Entry<@Nullable Object, @Nullable Object> partner : partners.entrySet()) {
            ObjectWalk trial = new ObjectWalk();
            trial.trials = trials + 1;
            if (trial.trials > MAX_TRIALS) {
                throw new Sampling.Stop();
            }
            Trail differences = new Trail();
            trial.compare(element, partner.getValue(), differences);
            trials = trial.trials;
            if (differences.size() < fewest) {
                fewest = differences.size();
                best = partner.getKey();
            }
            if (fewest == 0) {
                break;
            }
        }
        return best;
    }

    private static Class<?> kind(Object value) {
        Class<?> type = value.getClass();
        if (!Types.isJdk(type)) {
            return type;
        }
        return value instanceof Map<?, ?>
                ? Map.class
                : value instanceof Set<?>
                        ? Set.class
                        : value instanceof Collection<?>
                                ? Collection.class
                                : value instanceof Map.Entry<?, ?> ? Map.Entry.class : type;
    }

    private static boolean isScalar(Object value) {
        Class<?> type = value.getClass();
        return type.isArray()
                ? type.getComponentType().isPrimitive()
                : Types.isJdk(type)
                        && kind(value) == type
                        && !(value instanceof Optional<?> || value instanceof AtomicReference<?>);
    }

    /** Some of the JDK's values have no {@code equals}, and that of a URL looks up its host. */
    private static boolean isSameScalar(Object theirs, Object ours) {
        if (!(theirs instanceof URL) && Objects.deepEquals(theirs, ours)) {
            return true;
        }
        boolean byText = theirs instanceof URL
                || ClassUtils.getMethod(
                                        theirs.getClass().isArray() ? String.class : theirs.getClass(),
                                        "equals",
                                        Object.class)
                                .getDeclaringClass()
                        == Object.class;
        return byText && theirs.toString().equals(ours.toString());
    }
}
