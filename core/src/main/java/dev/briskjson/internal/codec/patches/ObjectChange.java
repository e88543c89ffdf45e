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

    /** The members that the patch has, in its order. */
    private @Nullable SentMember first;

    private @Nullable SentMember last;

    private static final class SentMember {
        final int slot;
        int at;

        /** Null for the usual member, whose value simply replaces the present one. */
        @Nullable
        Change change;

        /** The new value. Where there is a {@link #change}, applying that gives the value. */
        @Nullable
        Object value;

        @Nullable
        SentMember next;

        SentMember(int slot, int at, @Nullable Change change, @Nullable Object value) {
            this.slot = slot;
            this.at = at;
            this.change = change;
            this.value = value;
        }
    }

    /** For the extension data. Null stands for an entry that is removed. */
    private @Nullable Map<String, @Nullable Change> entries;

    private boolean passesOver;
    private Sent.@Nullable LateChecks checks;

    // What is left to do once all new values are known.
    private @Nullable Object bean;
    private @Nullable Runnable entriesUpdate;

    @Nullable
    ObjectChange nextToWrite;

    ObjectChange(ObjectMerger merger, int brace) {
        this.merger = merger;
        this.brace = brace;
    }

    @Override
    public void member(int slot, boolean isRepeated, JsonInput in) {
        int at = in.keptPosition();
        Change change = null;
        Object value = null;
        if (takesValue(slot, in)) {
            value = merger.loose.read(slot, in);
        } else {
            change = merger.members[slot].read(in);
        }
        SentMember earlier = isRepeated ? find(slot) : null;
        if (earlier == null) {
            add(new SentMember(slot, at, change, value));
        } else {
            earlier.at = at;
            earlier.change = change;
            earlier.value = value;
        }
    }

    @Override
    public boolean takesValue(int slot, JsonInput in) {
        return merger.members[slot].isReplacedBy(in.peek());
    }

    @Override
    public void value(int slot, int at, @Nullable Object value) {
        add(new SentMember(slot, at, null, value));
    }

    private void add(SentMember member) {
        if (last == null) {
            first = member;
        } else {
            last.next = member;
        }
        last = member;
    }

    private @Nullable SentMember find(int slot) {
        SentMember member = first;
        while (member != null && member.slot != slot) {
            member = member.next;
        }
        return member;
    }

    @Override
    public void flattened(int[] route, JsonInput in) {
        ObjectChange level = this;
        for (int step = 0; step < route.length - 1; step++) {
            level = level.inner(route[step]);
        }
        level.member(route[route.length - 1], true, in);
    }

    private ObjectChange inner(int slot) {
        SentMember earlier = find(slot);
        if (earlier != null && earlier.change instanceof ObjectChange begun) {
            return begun;
        }
        ObjectChange inner = new ObjectChange(Objects.requireNonNull(merger.members[slot].flattened), brace);
        add(new SentMember(slot, brace, inner, null));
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
        // The first application of a patch works in this object. Later ones, perhaps on other threads, work in a copy.
        ObjectChange own = patching.isFirst ? this : withoutValues();
        for (SentMember sent = own.first; sent != null; sent = sent.next) {
            if (sent.change != null || !patching.isFirst) {
                sent.value = sent.change == null || sent.change instanceof Change.Replacement
                        ? standalone(sent, patching)
                        : merged(sent.slot, sent.change, present, patching);
            }
        }
        if (merger.copier != null) {
            return copied(merger.copier, present, own, patching);
        }
        own.bean = present;
        own.entriesUpdate = entries == null ? null : extension().update(present, entries, patching, brace);
        patching.later(own);
        return current;
    }

    void writeBean(Patching patching) {
        setAll(Objects.requireNonNull(bean), true, patching);
        if (entriesUpdate != null) {
            entriesUpdate.run();
        }
        bean = null;
        entriesUpdate = null;
    }

    private ObjectChange withoutValues() {
        ObjectChange copy = new ObjectChange(merger, brace);
        for (SentMember sent = first; sent != null; sent = sent.next) {
            copy.add(new SentMember(sent.slot, sent.at, sent.change, null));
        }
        return copy;
    }

    /** Returns the value that a member gets if it has none now. Two targets must not share a list, so only the first gets what was read. */
    private @Nullable Object standalone(SentMember sent, Patching patching) {
        if (sent.change != null) {
            return sent.change.applied(null, patching);
        }
        return patching.isFirst ? sent.value : patching.read(merger.members[sent.slot].slot.codec, sent.at);
    }

    private @Nullable Object merged(int slot, Change change, Object present, Patching patching) {
        PatchedMember member = merger.members[slot];
        Object value = change.applied(member.needsPresentValue() ? presentValue(slot, present) : null, patching);
        if (checks != null && member.takesPlainValues()) {
            require(checks.ofMerged(member.property.declaration(), value), patching.in());
        }
        return value;
    }

    private @Nullable Object presentValue(int slot, Object present) {
        return merger.copier == null
                ? merger.members[slot].presentValue(present)
                : merger.copier.presentValue(slot, present);
    }

    private void setAll(Object instance, boolean parametersToo, Patching patching) {
        for (SentMember sent = first; sent != null; sent = sent.next) {
            if (parametersToo || merger.members[sent.slot].slot.parameter < 0) {
                merger.set(sent.slot, instance, sent.value, patching, sent.at);
            }
        }
    }

    private Object copied(Copier copier, Object present, ObjectChange own, Patching patching) {
        BitSet changed = new BitSet();
        @Nullable Object[] values = new Object[merger.members.length];
        for (SentMember sent = own.first; sent != null; sent = sent.next) {
            changed.set(sent.slot);
            values[sent.slot] = sent.value;
        }
        Map<String, @Nullable Change> later = entries;
        if (later != null && extension().member.slot.parameter >= 0) {
            int slot = extension().data.slot;
            values[slot] =
                    extension().data.holderOf(extension().merged(copier.presentValue(slot, present), later, patching));
            changed.set(slot);
            later = null;
        }
        Object copy = copier.copy(present, changed, values, patching.in(), brace);
        if (!copier.builds) {
            own.setAll(copy, false, patching);
        }
        if (later != null) {
            extension().update(copy, later, patching, brace).run();
        }
        return copy;
    }

    /** Where there is no object yet, the patch is all the input that the new one gets. */
    private Object created(Patching patching) {
        LooseMembers loose = merger.loose;
        Frame frame = loose.begin(patching.in(), brace);
        for (SentMember sent = first; sent != null; sent = sent.next) {
            loose.put(frame, sent.slot, standalone(sent, patching), patching.in(), sent.at);
        }
        if (entries != null) {
            loose.putEntries(frame, extension().merged(null, entries, patching), patching.in(), brace);
        }
        loose.requireMembers(frame, patching.in(), brace);
        Object created = merger.finish(frame, patching.in(), brace);
        if (checks != null) {
            require(checks.ofCreated(created), patching.in());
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
        for (SentMember member = first; member != null; member = member.next) {
            sent.put(
                    merger.members[member.slot].property.declaration(),
                    member.change == null ? new Sent.Whole(member.value) : member.change.sent());
        }
        if (entries != null) {
            sent.put(extension().member.property.declaration(), MapMerger.sent(entries));
        }
        return new Sent.Members(merger.type, sent, given -> checks = given);
    }
}
