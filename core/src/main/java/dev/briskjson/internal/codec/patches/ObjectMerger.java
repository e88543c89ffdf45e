package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.objects.Frame;
import dev.briskjson.internal.codec.objects.LooseMembers;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.text.JsonPath;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Merges into a class with members. */
final class ObjectMerger implements Merger {
    final LooseMembers loose;
    final Class<?> type;

    /** By slot. */
    final PatchedMember[] members;

    /** Null for a bean, which is changed in place. */
    final @Nullable Copier copier;

    /** Null if the class has no extension data. */
    final @Nullable PatchedEntries entries;

    /** Makes the object from its filled builder. Null if the class has none. */
    private final @Nullable MappedCodec building;

    /** By slot: what sets a bean's member that is read as a parameter. */
    private final @Nullable Setter[] parameterSetters;

    ObjectMerger(ObjectCodec codec, @Nullable MappedCodec building, Mergers mergers) {
        this.building = building;
        loose = new LooseMembers(codec);
        Plan plan = loose.plan;
        type = plan.type();
        members = new PatchedMember[plan.slots().size()];
        for (int i = 0; i < members.length; i++) {
            members[i] = new PatchedMember(
                    plan.shape().planned().get(i).get().property(),
                    plan.slots().get(i),
                    plan.flattened().get(i),
                    mergers,
                    loose.shortcut());
        }
        entries = plan.extension() == null ? null : new PatchedEntries(this, plan.extension(), mergers);
        copier = building == null && Beans.isBean(plan, members) ? null : new Copier(this, building != null);
        parameterSetters = new Setter[members.length];
        for (int i = 0; copier == null && i < members.length; i++) {
            parameterSetters[i] = members[i].slot.parameter < 0 ? null : Beans.setterOf(members[i]);
        }
    }

    @Override
    public Change read(JsonInput in) {
        ObjectChange change = new ObjectChange(this, in.keptPosition());
        loose.read(in, change);
        return change;
    }

    /** Returns the path from the object to a member, which is empty if the member has no name in the input. */
    String stepsTo(String javaName) {
        for (PatchedMember member : members) {
            if (member.property.javaName().equals(javaName) && !member.slot.name.isEmpty()) {
                return member.property.within().stream().map(JsonPath::member).collect(Collectors.joining())
                        + JsonPath.member(member.slot.name);
            }
        }
        return "";
    }

    /** Returns the object of a frame. */
    Object finish(Frame frame, JsonInput in, int brace) {
        Object filled = loose.finish(frame, in, brace);
        return building == null ? filled : Objects.requireNonNull(building.wrapped(filled, in, brace));
    }

    /** Sets one member of an object that exists. */
    void set(int slot, Object instance, @Nullable Object value, Patching patching, int at) {
        PatchedMember member = members[slot];
        Object managed = member.beforeSetting(instance);
        try {
            Setter ofParameter = parameterSetters[slot];
            if (ofParameter == null) {
                loose.set(slot, instance, value);
            } else {
                ofParameter.set(instance, value);
            }
            if (managed != null && copier == null) {
                member.restore(instance, managed);
            }
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, patching.in(), at);
        }
    }
}
