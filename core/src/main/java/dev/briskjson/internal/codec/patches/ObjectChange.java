package dev.briskjson.internal.codec.patches;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.objects.Frame;
import dev.briskjson.internal.codec.objects.LooseMembers;
import dev.briskjson.internal.contract.JavaMember;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Place;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a patch says about the members of one object. */
final class ObjectChange implements Change, LooseMembers.Visitor {
    private final ObjectMerger merger;
    private final int brace;

    /** By slot; null for a member that the patch leaves out. */
    private final @Nullable Change[] changes;

    private final int[] positions;

    /** For the extension data. Null stands for an entry that is removed. */
    private @Nullable Map<String, @Nullable Change> entries;

    private boolean passesOver;
    private Sent.@Nullable LateChecks checks;

    ObjectChange(ObjectMerger merger, int brace) {
        this.merger = merger;
        this.brace = brace;
        changes = new Change[merger.members.length];
        positions = new int[changes.length];
    }

    @Override
    public void member(int slot, JsonInput in) {
        positions[slot] = in.keptPosition();
        changes[slot] = merger.members[slot].read(in);
    }

    @Override
    public void flattened(int[] route, JsonInput in) {
        ObjectChange level = this;
        for (int step = 0; step < route.length - 1; step++) {
            level = level.inner(route[step]);
        }
        level.member(route[route.length - 1], in);
    }

    private ObjectChange inner(int slot) {
        if (changes[slot] instanceof ObjectChange begun) {
            return begun;
        }
        ObjectChange inner = new ObjectChange(Objects.requireNonNull(merger.members[slot].flattened), brace);
        changes[slot] = inner;
        positions[slot] = brace;
        return inner;
    }

    @Override
    public void entry(String name, JsonInput in) {
        if (entries == null) {
            entries = new LinkedHashMap<>();
        }
        entries.put(name, MapMerger.readEntry(extension().member.value(), in));
    }

    private PatchedEntries extension() {
        return Objects.requireNonNull(merger.entries);
    }

    @Override
    public void passed() {
        passesOver = true;
    }

    @Override
    public boolean passesOver() {
        return passesOver;
    }

    @Override
    public Object applied(@Nullable Object current, Patching patching) {
        if (current == null) {
            return created(patching);
        }
        Object present = current.getClass() == merger.type ? current : Beans.behindProxy(current);
        Copier copier = merger.copier;
        @Nullable Object[] values = new Object[changes.length];
        for (int i = 0; i < changes.length; i++) {
            Change change = changes[i];
            if (change != null) {
                values[i] = change.applied(
                        merger.members[i].needsPresentValue(change) ? presentValue(i, present) : null, patching);
                if (checks != null && merger.members[i].takesPlainValues() && !(change instanceof Change.Replacement)) {
                    require(checks.ofMerged(merger.members[i].property.declaration(), values[i]), patching.in);
                }
            }
        }
        if (copier != null) {
            return copied(copier, present, values, patching);
        }
        patching.later(() -> setAll(present, values, true, patching.in));
        if (entries != null) {
            patching.later(extension().update(present, entries, patching, brace));
        }
        return current;
    }

    private @Nullable Object presentValue(int slot, Object present) {
        return merger.copier == null
                ? merger.members[slot].presentValue(present)
                : merger.copier.presentValue(slot, present);
    }

    private void setAll(Object instance, @Nullable Object[] values, boolean parametersToo, JsonInput in) {
        for (int i = 0; i < changes.length; i++) {
            if (changes[i] != null && (parametersToo || merger.members[i].slot.parameter < 0)) {
                merger.set(i, instance, values[i], in, positions[i]);
            }
        }
    }

    private Object copied(Copier copier, Object present, @Nullable Object[] values, Patching patching) {
        BitSet changed = new BitSet();
        for (int i = 0; i < changes.length; i++) {
            changed.set(i, changes[i] != null);
        }
        Map<String, @Nullable Change> later = entries;
        if (later != null && extension().member.slot.parameter >= 0) {
            int slot = extension().data.slot;
            values[slot] =
                    extension().data.holderOf(extension().merged(copier.presentValue(slot, present), later, patching));
            changed.set(slot);
            later = null;
        }
        Object copy = copier.copy(present, changed, values, patching.in, brace);
        if (!copier.builds) {
            setAll(copy, values, false, patching.in);
        }
        if (later != null) {
            extension().update(copy, later, patching, brace).run();
        }
        return copy;
    }

    /** Where there is no object yet, the patch is all the input that the new one gets. */
    private Object created(Patching patching) {
        LooseMembers loose = merger.loose;
        Frame frame = loose.begin(patching.in, brace);
        for (int i = 0; i < changes.length; i++) {
            Change change = changes[i];
            if (change != null) {
                loose.put(frame, i, change.applied(null, patching), patching.in, positions[i]);
            }
        }
        if (entries != null) {
            loose.putEntries(frame, extension().merged(null, entries, patching), patching.in, brace);
        }
        loose.requireMembers(frame, patching.in, brace);
        Object created = merger.finish(frame, patching.in, brace);
        if (checks != null) {
            require(checks.ofCreated(created), patching.in);
        }
        return created;
    }

    private void require(List<Sent.Broken> broken, JsonInput in) {
        if (broken.isEmpty()) {
            return;
        }
        Place place = in.place(brace);
        throw new JsonReadException(broken.stream()
                .map(each -> new JsonReadException(
                        each.message(),
                        place.path() + merger.stepsTo(each.member()),
                        place.line(),
                        place.column(),
                        null))
                .sorted(Comparator.comparing(JsonReadException::path))
                .toList());
    }

    @Override
    public Sent sent() {
        Map<JavaMember, Sent> sent = new LinkedHashMap<>();
        for (int i = 0; i < changes.length; i++) {
            Change change = changes[i];
            if (change != null) {
                sent.put(merger.members[i].property.declaration(), change.sent());
            }
        }
        if (entries != null) {
            sent.put(extension().member.property.declaration(), MapMerger.sent(entries));
        }
        return new Sent.Members(merger.type, sent, given -> checks = given);
    }
}
