package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.scalars.StringCodec;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.io.JsonInput;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the shared reader needs of a class for each member that comes, laid out flat. */
final class ReadTable {
    /** The slots that may need something once the object has ended, in their order. */
    final int[] unfinished;

    /** Whether a member may be missed, here or in a flattened one. */
    final boolean requiresAny;

    private final Codec<?>[] codecs;
    final Calls calls;

    ReadTable(Plan plan, Creator.Invoker creator, Calls.Shortcut shortcut) {
        List<Slot> slots = plan.slots();
        codecs = new Codec<?>[slots.size()];
        List<@Nullable Member> members = new ArrayList<>();
        int[] open = new int[codecs.length];
        int openCount = 0;
        boolean required = !plan.flattened().isEmpty();
        for (int i = 0; i < codecs.length; i++) {
            Slot slot = slots.get(i);
            codecs[i] = slot.codec;
            members.add(slot.setter == null ? null : slot.setter.setterMember());
            required |= slot.required;
            if (slot.parameter < 0 && (!plan.fillsInPlace() || !plan.isNamed(i) || slot.fillsAbsence())) {
                open[openCount++] = i;
            }
        }
        members.add(creator.member());
        unfinished = Arrays.copyOf(open, openCount);
        requiresAny = required;
        calls = shortcut.to(members, true, new Calls() {
            @Override
            public @Nullable Object call(int number, Object target, @Nullable Object value) throws Throwable {
                if (number == slots.size()) {
                    return creator.invoke((Object[]) target);
                }
                Objects.requireNonNull(slots.get(number).setter).set(target, value);
                return null;
            }
        });
    }

    /** The same with its lasting calls. */
    ReadTable(ReadTable early) {
        unfinished = early.unfinished;
        requiresAny = early.requiresAny;
        codecs = early.codecs;
        calls = early.calls.lasting();
    }

    @Nullable
    Object read(int slot, JsonInput in) {
        Codec<?> codec = codecs[slot] instanceof WaitingCodec waiting ? waiting.current() : codecs[slot];
        return codec instanceof StringCodec strings ? strings.read(in) : codec.read(in);
    }

    void set(int slot, Object instance, @Nullable Object value, JsonInput in, int at) {
        try {
            calls.call(slot, instance, value);
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, in, at);
        }
    }

    @SuppressWarnings("NullAway") // A factory method may give null, which then stands for the object.
    Object create(@Nullable Object[] arguments, JsonInput in, int brace) {
        try {
            return calls.call(codecs.length, arguments, null);
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, in, brace);
        }
    }
}
