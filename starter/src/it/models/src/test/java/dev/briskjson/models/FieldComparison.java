package dev.briskjson.models;

import java.lang.reflect.Field;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/** Finds where two objects differ, field by field, because a model's {@code equals} may skip some or be missing. */
final class FieldComparison {
    /** The JDK's containers count as the first of these that they are, whatever their class. */
    private static final List<Class<?>> CONTAINERS =
            List.of(SortedMap.class, Map.class, SortedSet.class, Set.class, Collection.class);

    private final List<Difference> found = new ArrayList<>();
    private final Set<Object> ancestors;

    private FieldComparison(Set<Object> ancestors) {
        this.ancestors = ancestors;
    }

    static List<Difference> of(Object stock, Object ours) {
        FieldComparison comparison = new FieldComparison(Collections.newSetFromMap(new IdentityHashMap<>()));
        comparison.compare("$", stock, ours);
        return comparison.found;
    }

    private void compare(String path, Object stock, Object ours) {
        if (stock == ours) {
            return;
        } else if (stock == null || ours == null) {
            found.add(Difference.of(
                    ours == null ? "null in place of a value" : "a value in place of null", path, stock, ours));
        } else if (kind(stock) != kind(ours)) {
            found.add(Difference.of(
                    "another class",
                    path,
                    stock.getClass().getName(),
                    ours.getClass().getName()));
        } else if (ancestors.add(stock)) {
            compareContents(path, stock, ours);
            if (!(stock instanceof Enum<?>)) {
                for (Field field : Classes.fields(stock.getClass())) {
                    compare(
                            path + "." + field.getName(),
                            ReflectionUtils.getField(field, stock),
                            ReflectionUtils.getField(field, ours));
                }
            }
            ancestors.remove(stock);
        }
    }

    private void compareContents(String path, Object stock, Object ours) {
        if (stock instanceof Map<?, ?> left && ours instanceof Map<?, ?> right) {
            compareMaps(path, left, right);
        } else if (stock instanceof Set<?> left && ours instanceof Set<?> right) {
            compareUnordered(path, left, right);
        } else if (stock instanceof Collection<?> left && ours instanceof Collection<?> right) {
            compareOrdered(path, left.toArray(), right.toArray());
        } else if (stock.getClass().isArray()) {
            compareOrdered(path, ObjectUtils.toObjectArray(stock), ObjectUtils.toObjectArray(ours));
        } else if (stock instanceof Optional<?> left && ours instanceof Optional<?> right) {
            compare(path, left.orElse(null), right.orElse(null));
        } else if (stock instanceof AtomicReference<?> left && ours instanceof AtomicReference<?> right) {
            compare(path, left.get(), right.get());
        } else if ((stock instanceof Enum<?> || Classes.isJdks(stock.getClass())) && !isSameScalar(stock, ours)) {
            found.add(
                    Excuses.isKeptOffset(stock, ours)
                            ? Difference.excusedBy(Excuses.KEPT_OFFSET, path, stock, ours)
                            : Difference.of(
                                    "another "
                                            + (stock instanceof Enum<?>
                                                    ? "constant"
                                                    : stock.getClass().getSimpleName()),
                                    path,
                                    stock,
                                    ours));
        }
    }

    private void compareMaps(String path, Map<?, ?> stock, Map<?, ?> ours) {
        if (stock.keySet().equals(ours.keySet())) {
            if (Preset.EXACT
                    && !Arrays.equals(stock.keySet().toArray(), ours.keySet().toArray())) {
                found.add(Difference.of("keys in another order", path, stock.keySet(), ours.keySet()));
            }
            stock.forEach((key, value) -> compare(path + "[" + key + "]", value, ours.get(key)));
        } else if (!matches(pairs(stock), pairs(ours))) {
            found.add(Difference.of("other keys", path, stock.keySet(), ours.keySet()));
        }
    }

    /** For keys that have no {@code equals}. */
    private static List<List<Object>> pairs(Map<?, ?> map) {
        return map.entrySet().stream()
                .map(entry -> Arrays.<Object>asList(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void compareUnordered(String path, Set<?> stock, Set<?> ours) {
        Object[] left = stock.stream().filter(Objects::nonNull).toArray();
        Object[] right = ours.stream().filter(Objects::nonNull).toArray();
        if (left.length == 1 && right.length == 1 && stock.size() == ours.size()) {
            // There is no doubt which elements belong together, so a difference can be given its place.
            compareOrdered(path, left, right);
        } else if (!matches(stock, ours)) {
            found.add(Difference.of("other elements in a set", path, stock, ours));
        }
    }

    private boolean matches(Collection<?> stock, Collection<?> ours) {
        List<Object> unmatched = new ArrayList<>(ours);
        for (Object element : stock) {
            OptionalInt match = IntStream.range(0, unmatched.size())
                    .filter(i -> isAlike(element, unmatched.get(i)))
                    .findFirst();
            if (match.isEmpty()) {
                return false;
            }
            unmatched.remove(match.getAsInt());
        }
        return unmatched.isEmpty();
    }

    private boolean isAlike(Object stock, Object ours) {
        FieldComparison trial = new FieldComparison(ancestors);
        trial.compare("", stock, ours);
        return trial.found.stream().allMatch(Difference::excused);
    }

    private void compareOrdered(String path, Object[] stock, Object[] ours) {
        if (stock.length != ours.length) {
            found.add(Difference.of("another number of elements", path, stock, ours));
            return;
        }
        for (int i = 0; i < stock.length; i++) {
            compare(path + "[" + i + "]", stock[i], ours[i]);
        }
    }

    private static Class<?> kind(Object value) {
        Class<?> type = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        return Classes.isJdks(type) && !Preset.EXACT
                ? CONTAINERS.stream()
                        .filter(kind -> kind.isInstance(value))
                        .findFirst()
                        .orElse(type)
                : type;
    }

    private static boolean isSameScalar(Object stock, Object ours) {
        if (!(stock instanceof URL) && overrides(stock, "equals", Object.class)) {
            return stock.equals(ours);
        }
        return !overrides(stock, "toString") || stock.toString().equals(ours.toString());
    }

    private static boolean overrides(Object value, String method, Class<?>... parameters) {
        return ClassUtils.getMethod(value.getClass(), method, parameters).getDeclaringClass() != Object.class;
    }
}
