package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.description.Strictness.Absence;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Array;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides what a member that is read makes of null and of absence. */
final class Slots {

    private Slots() {}

    /**
     * Returns the slot for a member.
     *
     * @param byDefault reads its {@code @JsonDefault}, or is null
     * @param foreign what Jackson gives it when it is absent, or null
     */
    static Slot of(
            String name,
            Property.Target target,
            Codec<Object> codec,
            @Nullable Supplier<@Nullable Object> byDefault,
            Slot.@Nullable Absence foreign,
            JsonOptions options) {
        Class<?> raw = Types.raw(target.type());
        Strictness strictness = target.strictness();
        boolean nonNull = target.nonNull() && !raw.isPrimitive();
        Codec<Object> checked = nonNull
                ? new NonNullCodec(codec, NonNullCodec.REASON + " (read.respect-nullness)")
                : strictness.refusesNull() && (!raw.isPrimitive() || options.coerceNullAsDefault())
                        ? new NonNullCodec(codec, NonNullCodec.REASON)
                        : codec;
        Supplier<@Nullable Object> given = byDefault != null ? byDefault : target.initial();
        if (given != null) {
            return new Slot(name, target, checked, target.required(), in -> given.get());
        }
        boolean standsForAbsence =
                !raw.isPrimitive() && (codec.absent() != null || (foreign != null && Containers.holdsOne(raw)));
        boolean required = target.required() || (!standsForAbsence && strictness.whenAbsent() == Absence.REFUSED);
        return switch (strictness.whenAbsent()) {
            case DEFAULT -> {
                boolean forNullToo = target.bound() != null && target.bound().nullIsAbsent() && !raw.isPrimitive();
                Slot slot = Slot.withDefaultArgument(name, target, forNullToo ? codec : checked);
                slot.defaultsWhenNull = forNullToo;
                yield slot;
            }
            case NULL -> new Slot(name, target, checked, required, codec.absent() == null ? null : in -> null);
            case EMPTY -> new Slot(name, target, checked, required, in -> Array.newInstance(raw.getComponentType(), 0));
            case USUAL, REFUSED ->
                new Slot(
                        name,
                        target,
                        checked,
                        required || (nonNull && codec.absent() == null),
                        nonNull ? null : foreign);
        };
    }
}
