package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.objects.Frame;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Copies an object that a creator or a builder makes, with some of its members changed. */
final class Copier {
    /** Whether a builder takes the members. */
    final boolean builds;

    private final ObjectMerger merger;
    private final Creator creator;
    private final OtherState state;

    /** By parameter: the slot that fills it, or -1 for one that input cannot set. */
    private final int[] slots;

    /** By parameter: what gives its present value. */
    private final List<Function<Object, @Nullable Object>> arguments = new ArrayList<>();

    /** Whether the arguments are all that an object has. */
    private final boolean isCanonical;

    Copier(ObjectMerger merger, boolean builds) {
        this.merger = merger;
        this.builds = builds;
        ClassShape.OfObject shape = merger.loose.plan.shape().members();
        creator = Objects.requireNonNull(shape.creator());
        state = new OtherState(merger.type);
        slots = new int[builds ? 0 : creator.parameters().size()];
        Arrays.fill(slots, -1);
        for (int i = 0; i < merger.members.length && !builds; i++) {
            if (merger.members[i].slot.parameter >= 0) {
                slots[merger.members[i].slot.parameter] = i;
            }
        }
        for (int i = 0; i < slots.length; i++) {
            arguments.add(sourceOf(creator.parameters().get(i), slots[i], shape));
        }
        isCanonical = !builds
                && merger.type.isRecord()
                && creator.isConstructor()
                && slots.length == merger.type.getRecordComponents().length;
    }

    /** A field comes before a getter, which may mask what it shows. */
    private Function<Object, @Nullable Object> sourceOf(Creator.Input parameter, int slot, ClassShape.OfObject shape) {
        Property property = slot >= 0
                ? merger.members[slot].property
                : shape.properties().stream()
                        .filter(each -> parameter.equals(each.declaration().parameter))
                        .findFirst()
                        .orElse(null);
        String name = property != null ? property.javaName() : String.valueOf(parameter.name());
        String label = merger.type.getName() + "." + name;
        Class<?> declared = Types.raw(parameter.type());
        Getter field = state.getterOf(name, declared);
        Getter getter = field != null || property == null || property.target() == null
                ? field
                : property.target().getter();
        if (getter == null) {
            throw new Mergers.Refusing(label, "no field or getter gives this parameter back").error();
        }
        return object -> PatchedMember.asDeclared(Handles.get(getter, object), declared, label);
    }

    @Nullable
    Object presentValue(int slot, Object object) {
        PatchedMember member = merger.members[slot];
        if (!builds && member.slot.parameter >= 0) {
            return arguments.get(member.slot.parameter).apply(object);
        }
        Class<?> declared = Types.raw(member.property.type());
        Getter field = state.getterOf(member.property.javaName(), declared);
        return field == null
                ? member.presentValue(object)
                : PatchedMember.asDeclared(Handles.get(field, object), declared, member.property.label());
    }

    /** Returns the copy. Without a builder, the caller still has to set the changed members that are no parameters. */
    Object copy(Object original, BitSet changed, @Nullable Object[] values, JsonInput in, int brace) {
        if (original.getClass() != merger.type) {
            throw new Mergers.Refusing(
                            original.getClass().getName(), "it would be copied as a " + merger.type.getName())
                    .error();
        }
        Object copy = made(original, changed, values, in, brace);
        if (isCanonical) {
            return copy;
        }
        Set<String> given = new HashSet<>();
        changed.stream()
                .filter(slot -> builds || merger.members[slot].slot.parameter >= 0)
                .forEach(slot -> given.add(merger.members[slot].property.javaName()));
        return state.carryOver(original, made(original, new BitSet(), values, in, brace), copy, given);
    }

    private Object made(Object original, BitSet changed, @Nullable Object[] values, JsonInput in, int brace) {
        if (builds) {
            return built(original, changed, values, in, brace);
        }
        @Nullable Object[] given = new Object[slots.length];
        for (int i = 0; i < slots.length; i++) {
            given[i] = slots[i] >= 0 && changed.get(slots[i])
                    ? values[slots[i]]
                    : arguments.get(i).apply(original);
        }
        try {
            return creator.invoker().invoke(given);
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, in, brace);
        }
    }

    /** What the builder is not given, such as a null or a member that Jackson reads, is carried over afterwards. */
    private Object built(Object original, BitSet changed, @Nullable Object[] values, JsonInput in, int brace) {
        Frame frame = merger.loose.begin(in, brace);
        for (int i = 0; i < merger.members.length; i++) {
            PatchedMember member = merger.members[i];
            boolean isAtHand = member.takesPlainValues()
                    && state.getterOf(member.property.javaName(), Types.raw(member.property.type())) != null;
            Object value = changed.get(i) ? values[i] : isAtHand ? presentValue(i, original) : null;
            if (changed.get(i) || value != null) {
                merger.loose.put(frame, i, value, in, brace);
            }
        }
        return merger.finish(frame, in, brace);
    }
}
