package dev.briskjson.benchmarks.cases;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Makes up instances of any class, the same in every JVM. What it cannot make stays as the constructor leaves it. */
public final class Seeded {
    private static final List<String> WORDS = List.of(
            ("api backup blue build cache client core daily deploy docs east gateway green index job linux main metrics"
                            + " nightly node plugin proxy release report review search server stable staging test tools worker")
                    .split(" "));

    private final Random random = new Random(1);
    private final double density;
    private final int outerSize;

    /**
     * @param density the chance that a field is set
     * @param outerSize the elements in each list or map of the outermost object; at 0 it gets up to three, like the others
     */
    public Seeded(double density, int outerSize) {
        this.density = density;
        this.outerSize = outerSize;
    }

    /** Returns an instance with at most this many levels of objects, or null. */
    public @Nullable Object make(Class<?> type, int levels) {
        return object(type, levels, true);
    }

    private @Nullable Object value(ResolvableType type, int levels, boolean outermost) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        int size = outermost && outerSize > 0 ? outerSize : random.nextInt(4);
        if (raw == List.class) {
            List<Object> list = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                Optional.ofNullable(value(type.getGeneric(0), levels, false)).ifPresent(list::add);
            }
            return list;
        } else if (raw == Map.class && type.getGeneric(0).toClass() == String.class) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (int i = 0; i < size; i++) {
                Optional.ofNullable(value(type.getGeneric(1), levels, false))
                        .ifPresent(value -> map.put(words(2, "-"), value));
            }
            return map;
        } else if (raw == Optional.class) {
            return Optional.ofNullable(value(type.getGeneric(0), levels, false));
        } else if (raw.isEnum()) {
            return raw.getEnumConstants().length == 0 ? null : pick(List.of(raw.getEnumConstants()));
        }
        return raw.getClassLoader() == null ? scalar(raw) : object(raw, levels, false);
    }

    @SuppressWarnings("JavaUtilDate")
    private @Nullable Object scalar(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "String", "Object" -> text();
            case "Boolean" -> random.nextBoolean();
            case "Integer" -> random.nextInt(1 << random.nextInt(1, 20));
            case "Long" -> random.nextLong(1L << random.nextInt(1, 40));
            case "Double" -> random.nextInt(100_000) / 100.0;
            case "Date" -> type == Date.class ? new Date(1_500_000_000_000L + 1000L * random.nextInt(1 << 28)) : null;
            default -> null;
        };
    }

    /** Words, names, addresses and phrases of 3 to about 60 characters. */
    private String text() {
        return switch (random.nextInt(6)) {
            case 0, 1 -> words(1, "");
            case 2, 3 -> words(2 + random.nextInt(2), "-");
            case 4 -> "https://ci.example.org/" + words(1 + random.nextInt(3), "/");
            default -> words(3 + random.nextInt(6), " ");
        };
    }

    private String words(int count, String between) {
        return Stream.generate(() -> pick(WORDS)).limit(count).collect(Collectors.joining(between));
    }

    private @Nullable Object object(Class<?> type, int levels, boolean outermost) {
        if (levels == 0) {
            return null;
        } else if (type.isSealed()) {
            return object(pick(List.of(type.getPermittedSubclasses())), levels, false);
        }
        try {
            if (type.isRecord()) {
                return record(type, levels - 1, outermost);
            }
            return Stream.of(type.getDeclaredConstructors()).anyMatch(each -> each.getParameterCount() == 0)
                    ? bean(type, levels - 1, outermost)
                    : constructed(type, levels - 1);
        } catch (ReflectiveOperationException | IllegalArgumentException cannotBeMade) {
            return null;
        }
    }

    private Object record(Class<?> type, int levels, boolean outermost) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        return ReflectionUtils.accessibleConstructor(type, types)
                .newInstance(Stream.of(components)
                        .map(each -> value(ResolvableType.forType(each.getGenericType()), levels, outermost))
                        .toArray());
    }

    /** Calls the constructor that takes the most. */
    private Object constructed(Class<?> type, int levels) throws ReflectiveOperationException {
        Constructor<?> widest = Stream.of(type.getDeclaredConstructors())
                .filter(each -> !each.isSynthetic())
                .max(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .orElseThrow(NoSuchMethodException::new);
        @Nullable Object[] arguments = new Object[widest.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            ResolvableType parameter = ResolvableType.forConstructorParameter(widest, i);
            Class<?> raw = parameter.toClass();
            if (raw.isPrimitive() || raw == List.class || raw == Map.class || random.nextDouble() < density) {
                arguments[i] = value(parameter, levels, false);
            } else if (raw == Optional.class) {
                arguments[i] = Optional.empty();
            }
        }
        widest.setAccessible(true);
        return widest.newInstance(arguments);
    }

    private Object bean(Class<?> type, int levels, boolean outermost) throws ReflectiveOperationException {
        Object bean = ReflectionUtils.accessibleConstructor(type).newInstance();
        for (Class<?> owner = type; owner.getClassLoader() != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                field.setAccessible(true);
                // Text that the constructor has set is mostly a discriminator.
                boolean fixed = Modifier.isStatic(field.getModifiers())
                        || Modifier.isFinal(field.getModifiers())
                        || field.get(bean) instanceof String;
                Object value = fixed || random.nextDouble() >= density
                        ? null
                        : value(ResolvableType.forField(field), levels, outermost);
                if (value != null) {
                    field.set(bean, value);
                }
            }
        }
        return bean;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
