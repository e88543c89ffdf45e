package dev.briskjson.jackson.internal.resolved;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares two serializers, deserializers or the like, field by field. Where it cannot tell, they differ. */
public final class Likeness {
    /** Caches, and references to the place of use or to the mapper. */
    private static final Set<String> INCIDENTAL = Set.of(
            "_property",
            "_dynamicSerializers",
            "_dynamicValueSerializers",
            "_typeToId",
            "_deserializers",
            "_defaultImplDeserializer",
            "_msgForMissingId",
            "_config",
            "_typeFactory",
            "_lookupByToString",
            "_valuesByToString",
            "_propertiesContextualized",
            "_hasUpdateablePropertiesFlag",
            "_recordAccessors",
            "_hashCode");

    /** What the module for Kotlin makes anew for a value class each time, from nothing but that class. */
    private static final Pattern DERIVED = Pattern.compile(
            "(com\\.fasterxml|tools)\\.jackson\\.module\\.kotlin\\..*Deserializer.*#(handle|boxedNullValue\\$delegate)");

    private final IdentityHashMap<Object, Object> assumed = new IdentityHashMap<>();

    private final List<String> disregarded;

    private Likeness(List<String> disregarded) {
        this.disregarded = disregarded;
    }

    @SuppressWarnings("ReferenceEquality")
    public static boolean alike(@Nullable JacksonObject one, @Nullable JacksonObject other) {
        if (one == null || other == null) {
            return one == other;
        }
        return one.target() == other.target() || new Likeness(List.of()).compare(one.target(), other.target());
    }

    /** Disregards some fields, whose names are separated by spaces. */
    public static boolean alikeBut(String fields, @Nullable JacksonObject one, @Nullable JacksonObject other) {
        return new Likeness(List.of(fields.split(" ")))
                .compare(one == null ? null : one.target(), other == null ? null : other.target());
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean compare(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Deferred first && other instanceof Deferred second) {
            return first.deferredType().equals(second.deferredType());
        } else if (one instanceof Deferred deferred && other != null) {
            return compare(Resolver.ask(deferred::real), other);
        } else if (other instanceof Deferred && one != null) {
            return compare(other, one);
        } else if (one == other || one == null || other == null || one.getClass() != other.getClass()) {
            return one == other;
        }
        if (one instanceof Object[] array) {
            return compareAll(Arrays.asList(array), Arrays.asList((Object[]) other));
        } else if (one instanceof List<?> list) {
            return compareAll(list, (List<?>) other);
        } else if (one instanceof Map<?, ?> map) {
            Map<?, ?> second = (Map<?, ?>) other;
            return map.keySet().equals(second.keySet())
                    && map.entrySet().stream().allMatch(entry -> compare(entry.getValue(), second.get(entry.getKey())));
        } else if (Objects.deepEquals(one, other) || assumed.put(one, other) == other) {
            return true;
        } else if (one instanceof DateTimeFormatter format) {
            return describe(format).equals(describe((DateTimeFormatter) other));
        } else if (Types.isJdk(one.getClass()) || one instanceof Enum<?> || one instanceof Type) {
            return false;
        }
        JacksonObject first = JacksonObject.of(one);
        JacksonObject second = JacksonObject.of(other);
        for (Field field : first.state()) {
            if (!field.canAccess(one) && !MemberContext.isJacksons(field.getDeclaringClass())) {
                return false;
            } else if (!INCIDENTAL.contains(field.getName())
                    && !disregarded.contains(field.getName())
                    && !compare(first.read(field), second.read(field))
                    && !DERIVED.matcher(one.getClass().getName() + "#" + field.getName())
                            .matches()) {
                return false;
            }
        }
        return true;
    }

    private boolean compareAll(List<?> one, List<?> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> compare(one.get(i), other.get(i)));
    }

    private static String describe(DateTimeFormatter format) {
        return format + " " + format.getZone() + " " + format.getLocale() + " " + format.getResolverStyle();
    }
}
