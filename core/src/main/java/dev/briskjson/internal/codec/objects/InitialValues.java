package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.types.Types;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows what the members of one class are when the input lacks them, for {@code write.omit: defaults}. */
final class InitialValues {
    private final Contract.OfObject contract;

    /** An object as its creator leaves it, made if some member needs to know its initial value. */
    private @Nullable Object prototype;

    InitialValues(Contract.OfObject contract) {
        this.contract = contract;
    }

    /** Returns the test for the value that reading gives a member when it is absent. */
    Predicate<@Nullable Object> isRestored(
            Property property,
            Property.Source source,
            Codec<Object> codec,
            @Nullable Supplier<@Nullable Object> byDefault) {
        Property.Target target = property.target();
        if (byDefault != null) {
            return value -> Objects.deepEquals(value, byDefault.get());
        }
        if (target != null
                && (target.required()
                        || isDecidedByKotlin(target, codec)
                        || (target.parameter() < 0 && !fillsInPlace()))) {
            // Absence is an error, or leaves an initial value that only the creator could tell.
            return value -> false;
        }
        Object initial = null;
        if (target != null && target.parameter() < 0) {
            Object fresh = prototype();
            try {
                initial = Handles.get(source.getter(), fresh);
            } catch (RuntimeException needsAValue) {
                return value -> false;
            }
        }
        Object restored = initial != null ? initial : Types.zero(Types.raw(source.type()));
        if (restored == null && target != null && target.parameter() < 0 && !target.nonNull()) {
            return Objects::isNull;
        }
        if (restored == null) {
            return target != null && target.nonNull() && codec.absent() == null ? value -> false : codec::isNull;
        }
        return target != null && target.nonNull() && !Types.raw(source.type()).isPrimitive()
                ? value -> false
                : value -> Objects.deepEquals(value, restored);
    }

    private static boolean isDecidedByKotlin(Property.Target target, Codec<Object> codec) {
        return switch (target.strictness().whenAbsent()) {
            case USUAL -> false;
            case NULL -> codec.absent() != null;
            case REFUSED, EMPTY, DEFAULT -> true;
        };
    }

    private boolean fillsInPlace() {
        return contract.creator() != null && contract.creator().parameters().isEmpty();
    }

    private Object prototype() {
        if (prototype == null) {
            try {
                prototype = Objects.requireNonNull(contract.creator()).invoker().invoke(new Object[0]);
            } catch (Throwable thrown) {
                throw new JsonDefinitionException(
                        contract.type().getTypeName() + ": its constructor failed while its initial values were looked"
                                + " up; make it succeed, or do not omit defaults",
                        thrown);
            }
        }
        return prototype;
    }
}
