package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.scalars.StringCodec;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.IndirectSetter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.WrappingInvoker;
import dev.briskjson.internal.io.JsonInput;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the shared reader needs of a class for each member that comes, laid out flat. */
final class ReadTable {
    private static final Setter[] NO_SETTERS = {};

    /** The slots that may need something once the object has ended, in their order. */
    final int[] unfinished;

    /** Whether a member may be missed, here or in a flattened one. */
    final boolean requiresAny;

    private final Codec<?>[] codecs;
    final Calls calls;
    private final List<Slot> slots;

    /** By slot: a setter that does more than call its member, and reaches that through {@link #calls}. */
    private final @Nullable Setter[] indirect;

    private final @Nullable Function<Object, Object> wrap;

    ReadTable(Plan plan, Creator.Invoker invoker, Calls.Shortcut shortcut) {
        slots = plan.slots();
        Creator.Invoker creator = invoker instanceof WrappingInvoker wrapping ? wrapping.inner() : invoker;
        wrap = invoker instanceof WrappingInvoker wrapping ? wrapping.wrap() : null;
        codecs = new Codec<?>[slots.size()];
        List<@Nullable Member> members = new ArrayList<>();
        int[] open = new int[codecs.length];
        int openCount = 0;
        boolean required = !plan.flattened().isEmpty();
        for (int i = 0; i < codecs.length; i++) {
            Slot slot = slots.get(i);
            codecs[i] = slot.codec;
            members.add(
                    slot.setter instanceof IndirectSetter setter
                            ? setter.member()
                            : slot.setter == null ? null : slot.setter.setterMember());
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
                Setter setter = Objects.requireNonNull(slots.get(number).setter);
                if (setter instanceof IndirectSetter more) {
                    return more.byHandle().call(target, value);
                }
                setter.set(target, value);
                return null;
            }
        });
        indirect = throughCalls(slots, calls);
    }

    /** The same with its lasting calls. */
    ReadTable(ReadTable early) {
        unfinished = early.unfinished;
        requiresAny = early.requiresAny;
        codecs = early.codecs;
        calls = early.calls.lasting();
        slots = early.slots;
        wrap = early.wrap;
        indirect = throughCalls(slots, calls);
    }

    private static @Nullable Setter[] throughCalls(List<Slot> slots, Calls calls) {
        @Nullable Setter[] setters = NO_SETTERS;
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).setter instanceof IndirectSetter setter) {
                int number = i;
                setters = setters.length > 0 ? setters : new Setter[slots.size()];
                setters[i] = setter.through((target, value) -> calls.call(number, target, value));
            }
        }
        return setters;
    }

    @Nullable
    Object read(int slot, JsonInput in) {
        Codec<?> codec = codecs[slot] instanceof WaitingCodec waiting ? waiting.current() : codecs[slot];
        return codec instanceof StringCodec strings ? strings.read(in) : codec.read(in);
    }

    void set(int slot, Object instance, @Nullable Object value, JsonInput in, int at) {
        try {
            set(slot, instance, value);
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, in, at);
        }
    }

    void set(int slot, Object instance, @Nullable Object value) throws Throwable {
        Setter setter = slot < indirect.length ? indirect[slot] : null;
        if (setter == null) {
            calls.call(slot, instance, value);
        } else {
            setter.set(instance, value);
        }
    }

    @SuppressWarnings("NullAway") // A factory method may give null, which then stands for the object.
    Object create(@Nullable Object[] arguments, JsonInput in, int brace) {
        try {
            Object made = calls.call(codecs.length, arguments, null);
            return wrap == null ? made : wrap.apply(made);
        } catch (Throwable thrown) {
            throw Rejections.of(thrown, in, brace);
        }
    }
}
