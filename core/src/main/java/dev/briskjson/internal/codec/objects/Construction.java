package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.internal.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the creator of a plan is called.
 *
 * @param creator the one that fills in default arguments, if there are any
 * @param arguments what each of its parameters gets if no member is read for it
 * @param firstMask the index of the parameter that has a bit for each of the first 32 that is to get its default argument
 */
public record Construction(Creator creator, List<@Nullable Object> arguments, int firstMask) {

    static Construction of(Creator declared, List<Slot> slots) {
        List<Creator.Input> parameters = new ArrayList<>(declared.parameters());
        int count = parameters.size();
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Creator.Input parameter : parameters) {
            Class<?> raw = Types.raw(parameter.type());
            arguments.add(raw.isPrimitive() ? Types.zero(raw) : HolderCodecs.absent(raw));
        }
        Creator.Invoker withDefaults = declared.withDefaults();
        if (withDefaults == null) {
            return new Construction(declared, arguments, count);
        }

        int[] masks = new int[Creator.maskCount(count)];
        for (int i = 0; i < count; i++) {
            Slot slot = slotOf(i, slots);
            if (slot == null
                    ? parameters.get(i).strictness().whenAbsent() == Strictness.Absence.DEFAULT
                    : slot.hasDefaultArgument) {
                masks[i / Integer.SIZE] |= bitOf(i);
            }
        }
        for (int mask : masks) {
            parameters.add(new Creator.Input(null, int.class, List.of(), () -> false));
            arguments.add(mask);
        }
        parameters.add(new Creator.Input(null, Object.class, List.of(), () -> false));
        arguments.add(null);
        return new Construction(
                new Creator(
                        declared.isConstructor(),
                        declared.modifiers(),
                        declared.annotations(),
                        parameters,
                        withDefaults),
                arguments,
                count);
    }

    /** Returns the name of a parameter that must have a value and can never get one, or null. */
    static @Nullable String starved(Creator declared, List<Slot> slots) {
        for (int i = 0; i < declared.parameters().size(); i++) {
            Creator.Input parameter = declared.parameters().get(i);
            Class<?> raw = Types.raw(parameter.type());
            if (parameter.strictness().refusesNull()
                    && parameter.strictness().whenAbsent() != Strictness.Absence.DEFAULT
                    && !raw.isPrimitive()
                    && HolderCodecs.absent(raw) == null
                    && slotOf(i, slots) == null) {
                return parameter.name();
            }
        }
        return null;
    }

    /** Returns the index of the mask in which a slot has its bit. */
    public int maskOf(Slot slot) {
        return firstMask + slot.parameter / Integer.SIZE;
    }

    /** Returns the bit that a parameter has in its mask. */
    public static int bitOf(int parameter) {
        return 1 << parameter % Integer.SIZE;
    }

    /** Notes among the arguments that a slot has come, and so is not to get its default. */
    void markGiven(Slot slot, @Nullable Object[] given) {
        given[maskOf(slot)] = (Integer) Objects.requireNonNull(given[maskOf(slot)]) & ~bitOf(slot.parameter);
    }

    private static @Nullable Slot slotOf(int parameter, List<Slot> slots) {
        for (Slot slot : slots) {
            if (slot.parameter == parameter) {
                return slot;
            }
        }
        return null;
    }
}
