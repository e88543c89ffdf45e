package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.contract.Omitted;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns Jackson's resolved rules of inclusion into tests for the values that are left out. */
final class Inclusions {
    private Inclusions() {}

    /** Returns the test for a property's values, or null if all are written. */
    static @Nullable Predicate<@Nullable Object> ofMember(
            BindingSetup setup, JacksonObject writer, Type type, MemberContext member) {
        Object suppressed = writer.value("_suppressableValue");
        JacksonObject nulls = writer.optional("_nullSerializer");
        if (nulls != null) {
            nulls.require("NullSerializer");
        }
        return test(nulls == null || isFilterOfNull(suppressed), suppressed, () -> new Emptiness(setup, type, member));
    }

    /** Returns the test for a map's values, or null if all are written. */
    static @Nullable Predicate<@Nullable Object> ofEntries(
            BindingSetup setup, JacksonObject map, @Nullable MemberContext member) {
        return test(
                !map.isBlank("_suppressNulls"),
                map.value("_suppressableValue"),
                () -> new Emptiness(setup, map.part("_valueType").asType(), member));
    }

    /** A custom filter says what it leaves out through {@code equals}. */
    @SuppressWarnings("EqualsNull")
    private static boolean isFilterOfNull(@Nullable Object suppressed) {
        return suppressed != null && suppressed.equals(null);
    }

    private static @Nullable Predicate<@Nullable Object> test(
            boolean omitsNull, @Nullable Object suppressed, Supplier<Emptiness> emptiness) {
        if (suppressed == null) {
            return omitsNull ? Omitted.NULLS : null;
        } else if (suppressed == JsonInclude.Include.NON_EMPTY) {
            return new Omitted(omitsNull, emptiness.get());
        }
        return new Omitted(omitsNull, suppressed::equals);
    }

    /** What is empty is for the serializer of a value's class to say. Those that we know are not asked each time. */
    private static final class Emptiness implements Predicate<Object> {
        @SuppressWarnings("UnnecessaryLambda") // It is recognised by its identity.
        private static final Predicate<Object> NEVER = value -> false;

        private static final Predicate<Object> BY_SIZE = EmptyValues::isEmpty;

        private final BindingSetup setup;
        private final Type declared;
        private final @Nullable MemberContext member;
        private final Map<Class<?>, Predicate<Object>> tests = new ConcurrentHashMap<>();

        // The first class that got each of the two common tests. Most members only ever hold one.
        private @Nullable Class<?> neverEmpty;
        private @Nullable Class<?> emptyBySize;

        Emptiness(BindingSetup setup, Type declared, @Nullable MemberContext member) {
            this.setup = setup;
            this.declared = declared;
            this.member = member;
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean test(Object value) {
            Class<?> actual = value.getClass();
            if (actual == emptyBySize || actual == neverEmpty) {
                return actual == emptyBySize && EmptyValues.isEmpty(value);
            }
            Predicate<Object> test = tests.get(actual);
            if (test == null) {
                test = testFor(actual);
                tests.put(actual, test);
                neverEmpty = neverEmpty == null && test == NEVER ? actual : neverEmpty;
                emptyBySize = emptyBySize == null && test == BY_SIZE ? actual : emptyBySize;
            }
            return test.test(value);
        }

        private Predicate<Object> testFor(Class<?> actual) {
            Type type = Types.raw(declared).isAssignableFrom(actual) && !actual.isArray()
                    ? Types.narrow(declared, actual)
                    : actual;
            JacksonObject serializer =
                    JacksonAuthority.isOnlyOurs(actual) ? null : setup.mapper().converterIfAny(type, member, false);
            if (serializer == null) {
                return value -> EmptyValues.isEmpty(value) || (value instanceof Optional<?> held && held.isEmpty());
            }

            if (serializer.is(
                    "BeanSerializer",
                    "UnrolledBeanSerializer",
                    "EnumSerializer",
                    "BooleanSerializer",
                    "IntegerSerializer",
                    "LongSerializer",
                    "DoubleSerializer")) {
                return NEVER;
            } else if (serializer.is("StringSerializer") || ContainerCodecs.isEmptyBySize(serializer)) {
                return BY_SIZE;
            }
            return value -> setup.dialect().isEmpty(serializer.target(), value);
        }
    }
}
