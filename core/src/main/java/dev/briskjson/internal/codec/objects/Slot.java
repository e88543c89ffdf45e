package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Patch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A member as reading sees it: how its value is read, where it goes, and what happens if it never comes. */
public final class Slot {
    /** Gives the value of a member that the input does not have. */
    interface Absence {
        @Nullable
        Object value(JsonInput in);
    }

    /** The JSON name; empty for a member that has none of its own. */
    public final String name;

    public final Codec<Object> codec;

    /** The primitive type of the value, or Object. */
    public final Class<?> erasedType;

    /** The index among the creator's parameters, or -1. */
    public final int parameter;

    /** Null for a parameter. */
    public final @Nullable Setter setter;

    /** Whether its creator fills it when it is absent. */
    public final boolean hasDefaultArgument;

    // These are set, if at all, while the plan is made.
    /** Whether any input that reads as null also gets the default argument. */
    public boolean defaultsWhenNull;

    /** Whether a null is passed over, as if the member had not come. */
    public boolean nullIsAbsent;

    /** The nested objects that it stands in, as in {@code "data.attributes."}; usually empty. */
    String within = "";

    final boolean required;
    final @Nullable Getter getter;
    private final @Nullable Absence absence;

    /** Whether the value for absence gives way to an initial value. */
    private final boolean yieldsToInitialValue;

    Slot(String name, Property.Target target, Codec<Object> codec, boolean required, @Nullable Absence given) {
        this(name, target, codec, required, given, false);
    }

    /** Returns a slot for a parameter that its creator fills when it is absent. */
    static Slot withDefaultArgument(String name, Property.Target target, Codec<Object> codec) {
        return new Slot(name, target, codec, target.required(), null, true);
    }

    private Slot(
            String name,
            Property.Target target,
            Codec<Object> codec,
            boolean required,
            @Nullable Absence given,
            boolean hasDefaultArgument) {
        this.hasDefaultArgument = hasDefaultArgument;
        this.name = name;
        this.codec = codec;
        this.required = required;
        Class<?> raw = Types.raw(target.type());
        erasedType = raw.isPrimitive() ? raw : Object.class;
        parameter = target.parameter();
        setter = target.setter();
        getter = target.getter();
        Object empty = raw.isPrimitive() || hasDefaultArgument ? null : codec.absent();
        yieldsToInitialValue = given == null && parameter < 0;
        // A bean's Optional keeps its initial value, even null, unless nullness rules that out.
        boolean fillsEmpty = empty != null
                && (parameter >= 0 || (getter != null && (empty instanceof Patch<?> || target.nonNull())));
        absence = given == null && fillsEmpty ? in -> empty : given;
    }

    /** Returns whether absence takes more than leaving null, zero or the initial value. */
    public boolean fillsAbsence() {
        return absence != null;
    }

    /** Returns the argument for an absent parameter. */
    public @Nullable Object absentValue(JsonInput in) {
        return absence == null ? Types.zero(erasedType) : absence.value(in);
    }

    /** Fills an absent member of an object that exists. */
    public void fillAbsent(Object instance, JsonInput in, int brace) {
        if (absence != null && (!yieldsToInitialValue || isUnset(instance))) {
            set(instance, absence.value(in), in, brace);
        }
    }

    private boolean isUnset(Object instance) {
        return getter != null && Handles.get(getter, instance) == null;
    }

    void set(Object instance, @Nullable Object value, JsonInput in, int at) {
        Setter present = Objects.requireNonNull(setter);
        try {
            present.set(instance, value);
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, in, at);
        }
    }
}
