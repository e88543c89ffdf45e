package dev.briskjson.robustness;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** Makes values of any type that the generated shapes use, leaning towards the edges of each. */
final class RandomValues {
    private static final String[] PIECES = {
        "\"", "\\", "/", "\n", "\t", "\0", "\037", "\177", "\u0080", "é", "\u07ff", "\u0800", "語", "\u2028", "\uffff",
        "😀", " ", "{", "]", ",", ":", "null"
    };

    private final Random random;

    RandomValues(Random random) {
        this.random = random;
    }

    Object of(Type type) {
        try {
            return make(type, 0);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Object make(Type type, int depth) throws ReflectiveOperationException {
        if (depth > 0
                && !(type instanceof Class<?> plain && plain.isPrimitive())
                && (depth > 4 || random.nextInt(8) == 0)) {
            return type.getTypeName().startsWith("java.util.Optional") ? Optional.empty() : null;
        }
        if (type instanceof ParameterizedType generic) {
            return container(generic, depth + 1);
        }
        Class<?> raw = (Class<?>) type;
        if (raw.isArray()) {
            Object array = Array.newInstance(raw.componentType(), random.nextInt(5));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, make(raw.componentType(), depth + 1));
            }
            return array;
        }
        if (raw.isEnum()) {
            return raw.getEnumConstants()[random.nextInt(raw.getEnumConstants().length)];
        }
        return raw.isPrimitive() || raw.getName().startsWith("java.") ? scalar(raw) : object(raw, depth + 1);
    }

    private Object container(ParameterizedType type, int depth) throws ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        if (type.getRawType() == Optional.class) {
            return Optional.ofNullable(make(arguments[0], depth));
        }
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            entries.put(
                    arguments.length == 2 ? make(arguments[0], 0) : i, make(arguments[arguments.length - 1], depth));
        }
        return arguments.length == 2 ? entries : new ArrayList<>(entries.values());
    }

    private Object object(Class<?> type, int depth) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        List<Object> arguments = new ArrayList<>();
        for (Type parameter : constructor.getGenericParameterTypes()) {
            arguments.add(make(parameter, depth));
        }
        Object object = constructor.newInstance(arguments.toArray());
        if (!type.isRecord()) {
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                field.set(object, make(field.getGenericType(), depth));
            }
        }
        return object;
    }

    private Object scalar(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "boolean", "Boolean" -> random.nextBoolean();
            case "byte" -> (byte) integer();
            case "short" -> (short) integer();
            case "char" -> (char) random.nextInt(0xD800);
            case "int", "Integer" -> (int) integer();
            case "long", "Long" -> integer();
            case "float", "Float" -> (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-44, 37)));
            case "double", "Double" -> decimal();
            case "String" -> text();
            case "BigInteger" -> BigInteger.valueOf(integer()).pow(1 + random.nextInt(3));
            case "BigDecimal" -> BigDecimal.valueOf(integer(), random.nextInt(-3, 25));
            case "UUID" -> new UUID(random.nextLong(), random.nextLong());
            case "Instant" -> instant();
            case "LocalDate" -> LocalDate.ofInstant(instant(), ZoneOffset.UTC);
            case "LocalDateTime" -> LocalDateTime.ofInstant(instant(), ZoneOffset.UTC);
            case "OffsetDateTime" -> instant().atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-72, 73)));
            case "Duration" -> Duration.ofNanos(integer());
            case "Object" -> untyped(3);
            default -> throw new IllegalArgumentException(type.getName());
        };
    }

    /** Returns what reading into {@code Object} can give. */
    Object untyped(int levels) {
        return switch (random.nextInt(levels > 0 ? 9 : 5)) {
            case 0 -> null;
            case 1 -> random.nextBoolean();
            case 2 -> {
                long value = integer();
                yield value == (int) value ? (Object) (int) value : (Object) value;
            }
            case 3 -> decimal();
            case 4 -> text();
            case 5, 6 ->
                Stream.generate(() -> untyped(levels - 1))
                        .limit(random.nextInt(5))
                        .toList();
            default -> {
                Map<String, Object> members = new LinkedHashMap<>();
                for (int i = random.nextInt(5); i > 0; i--) {
                    members.put(text(), untyped(levels - 1));
                }
                yield members;
            }
        };
    }

    private long integer() {
        return switch (random.nextInt(12)) {
            case 0 -> Long.MAX_VALUE + random.nextInt(2);
            case 1 -> (long) Integer.MAX_VALUE + random.nextInt(2);
            default -> random.nextLong() >> random.nextInt(64);
        };
    }

    private double decimal() {
        double any = Double.longBitsToDouble(random.nextLong());
        return random.nextBoolean() && Double.isFinite(any) ? any : integer() / Math.pow(10, random.nextInt(20));
    }

    private Instant instant() {
        int unit = (int) Math.pow(10, random.nextInt(10));
        return Instant.ofEpochSecond(
                random.nextLong(-60_000_000_000L, 250_000_000_000L),
                (long) random.nextInt(1_000_000_000) / unit * unit);
    }

    private String text() {
        boolean plain = random.nextBoolean();
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(random.nextInt(6) == 0 ? 70 : 18); i > 0; i--) {
            if (plain || random.nextInt(4) > 0) {
                text.append((char) random.nextInt('a', 'z' + 1));
            } else {
                text.append(PIECES[random.nextInt(PIECES.length)]);
            }
        }
        return text.toString();
    }
}
