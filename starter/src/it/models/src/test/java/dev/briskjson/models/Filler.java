package dev.briskjson.models;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.core.CollectionFactory;
import org.springframework.core.ResolvableType;
import org.springframework.objenesis.ObjenesisStd;
import org.springframework.util.ReflectionUtils;

/** Makes one instance of a model class, the same for the same seed. What it cannot make stays null. */
final class Filler {
    private final Catalogue catalogue;
    private final Fill fill;
    private final Random random;
    private final Scalars scalars;
    private final Set<Class<?>> used = new HashSet<>();

    /** A filled instance, with the model classes that occur in it. */
    record Sample(Object value, Set<Class<?>> classes) {}

    private Filler(Catalogue catalogue, Fill fill, long seed) {
        this.catalogue = catalogue;
        this.fill = fill;
        this.random = new Random(seed);
        this.scalars = new Scalars(random, fill == Fill.BLANK);
    }

    static Sample sample(Catalogue catalogue, Class<?> type, Fill fill, long seed) {
        Filler filler = new Filler(catalogue, fill, seed);
        return new Sample(filler.model(ResolvableType.forClass(type), fill.depth), filler.used);
    }

    private Object value(ResolvableType type, int depth) {
        Class<?> raw = type.toClass();
        Object scalar = scalars.of(raw);
        if (scalar != null) {
            return scalar;
        } else if (raw.isArray()) {
            List<Object> elements = elements(type.getComponentType(), depth);
            Object array = Array.newInstance(raw.getComponentType(), elements.size());
            IntStream.range(0, elements.size()).forEach(i -> Array.set(array, i, elements.get(i)));
            return array;
        } else if (raw == Optional.class) {
            return elements(type.getGeneric(0), depth).stream().findFirst();
        } else if (Collection.class.isAssignableFrom(raw)) {
            return collection(type, depth);
        } else if (Map.class.isAssignableFrom(raw)) {
            return map(type, depth);
        } else if (depth == 0 || raw.isEnum() || Classes.isJdks(raw) || Classes.isJacksons(raw)) {
            return null;
        } else if (!Modifier.isAbstract(raw.getModifiers())) {
            return model(type, depth);
        }
        List<Class<?>> subtypes = catalogue.subtypesOf(raw);
        return subtypes.isEmpty()
                ? null
                : model(ResolvableType.forClass(subtypes.get(random.nextInt(subtypes.size()))), depth);
    }

    private List<Object> elements(ResolvableType type, int depth) {
        int count = fill == Fill.BLANK ? 0 : 1 + random.nextInt(2);
        return IntStream.range(0, count)
                .mapToObj(i -> value(type, depth))
                .filter(Objects::nonNull)
                .toList();
    }

    private Collection<Object> collection(ResolvableType type, int depth) {
        ResolvableType element = type.asCollection().getGeneric(0);
        Collection<Object> collection = CollectionFactory.createCollection(type.toClass(), element.resolve(), 2);
        elements(element, depth).forEach(each -> offer(() -> collection.add(each)));
        return collection;
    }

    private Map<Object, Object> map(ResolvableType type, int depth) {
        ResolvableType keys = type.asMap().getGeneric(0);
        Map<Object, Object> map = CollectionFactory.createMap(type.toClass(), keys.resolve(), 2);
        for (Object value : elements(type.asMap().getGeneric(1), depth)) {
            Object key = keys.toClass().isAssignableFrom(String.class) ? scalars.key() : value(keys, depth);
            if (key != null) {
                offer(() -> map.put(key, value));
            }
        }
        return map;
    }

    private static void offer(Runnable insertion) {
        try {
            insertion.run();
        } catch (NullPointerException | ClassCastException refused) {
            // The element cannot be hashed or sorted as it was filled, so the container goes without it.
        }
    }

    private Object model(ResolvableType type, int depth) {
        used.add(type.toClass());
        Object model = construct(type, depth - 1);
        for (Field field : Classes.fields(type.toClass())) {
            if (random.nextDouble() < fill.density && !type.toClass().isRecord() && !isPreset(field, model)) {
                boolean cleared = fill == Fill.BLANK && !field.getType().isPrimitive() && random.nextInt(4) == 0;
                Object value = cleared ? null : value(ResolvableType.forField(field, type), depth - 1);
                if (cleared || field.getType().isPrimitive() || field.getType().isInstance(value)) {
                    ReflectionUtils.setField(field, model, value);
                }
            }
        }
        return model;
    }

    /** Text that a constructor has set is mostly a discriminator, without which Jackson could not read the instance. */
    private static boolean isPreset(Field field, Object model) {
        Object initial = ReflectionUtils.getField(field, model);
        boolean constant = Modifier.isFinal(field.getModifiers())
                && initial != null
                && !(initial instanceof Collection<?>)
                && !(initial instanceof Map<?, ?>);
        return constant || (initial instanceof String text && !text.isEmpty());
    }

    private Object construct(ResolvableType type, int depth) {
        List<Constructor<?>> constructors = Stream.of(type.toClass().getDeclaredConstructors())
                .sorted(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .thenComparing(Constructor::toString))
                .toList();
        for (Constructor<?> constructor : constructors) {
            Object[] arguments = IntStream.range(0, constructor.getParameterCount())
                    .mapToObj(i -> value(
                            ResolvableType.forType(constructor.getParameters()[i].getParameterizedType(), type), depth))
                    .toArray();
            try {
                constructor.setAccessible(true);
                return constructor.newInstance(arguments);
            } catch (ReflectiveOperationException refused) {
                // It checks its arguments; the next may not.
            }
        }
        return new ObjenesisStd().newInstance(type.toClass());
    }
}
