package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets a merge patch use a class's plan for reading one member at a time, with the same names, setters and defaults as any input has. */
public final class LooseMembers {
    private static final byte OTHER_CASE = 1;
    private static final byte EXACT = 2;

    public final Plan plan;
    private final ObjectCodec codec;
    private final Names names;
    private final int slotCount;

    /** Is told of each name in an object. The cursor is at the value, which it consumes. */
    public interface Visitor {
        void member(int slot, boolean isRepeated, JsonInput in);

        /** Returns whether the value at the cursor may be read by its slot's codec, and given to {@link #value}. It consumes nothing. */
        boolean takesValue(int slot, JsonInput in);

        /** A member that has not come before, and whose value stands at {@code at} in the kept text. */
        void value(int slot, int at, @Nullable Object value);

        /** {@code route} has the slots that lead to the member of a flattened class. */
        void flattened(int[] route, JsonInput in);

        /** A name that is for the extension data. */
        void entry(String name, JsonInput in);

        /** A name that nothing takes. Its value has been consumed. */
        void passed();
    }

    public LooseMembers(ObjectCodec codec) {
        this.codec = codec;
        plan = codec.plan;
        names = plan.names();
        slotCount = plan.slots().size();
    }

    /** Consumes an object. */
    public void read(JsonInput in, Visitor visitor) {
        if (in.mistakes != null) {
            readLevel(names, 0, marksOf(0), in, visitor);
            return;
        }
        // While each name is that of a new member, spelt exactly, one bit for each is all the record that it takes.
        int brace = in.tokenStart();
        LooseReader generated = in.isDeep() ? null : codec.looseReader();
        long exact = 0;
        boolean more;
        if (generated == null) {
            more = in.enterObject();
        } else {
            in.openObject();
            exact = generated.read(in, visitor);
            more = in.leaveLead();
        }
        for (byte[] seen = null; more; more = in.nextMember()) {
            int found = names.resolve(in, brace);
            if (seen == null && found >= 0 && found < Math.min(slotCount, Long.SIZE) && (exact >>> found & 1) == 0) {
                exact |= 1L << found;
                visitor.member(found, false, in);
            } else {
                seen = seen == null ? marksOf(exact) : seen;
                readMember(names, found, 0, seen, in, brace, visitor);
            }
        }
    }

    private byte[] marksOf(long exact) {
        byte[] seen = new byte[Math.max(slotCount, plan.routes().size())];
        for (long rest = exact; rest != 0; rest &= rest - 1) {
            seen[Long.numberOfTrailingZeros(rest)] = EXACT;
        }
        return seen;
    }

    private void readLevel(Names level, int otherCase, byte[] seen, JsonInput in, Visitor visitor) {
        int brace = in.tokenStart();
        if (in.mistakes != null) {
            in.mistakes.readMembers(
                    () -> readMember(level, level.resolve(in, brace), otherCase, seen, in, brace, visitor));
            return;
        }
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            readMember(level, level.resolve(in, brace), otherCase, seen, in, brace, visitor);
        }
    }

    private void readMember(
            Names level, int found, int otherCase, byte[] seen, JsonInput in, int brace, Visitor visitor) {
        if (found >= 0) {
            int route = found & ~NameTable.OTHER_CASE;
            found |= otherCase;
            if (route >= Names.NESTED) {
                readNested(level, found, seen, in, brace, visitor);
                return;
            } else if (names.admits(in, found, seen[route] == EXACT, seen[route] != 0)) {
                boolean isRepeated = seen[route] != 0;
                seen[route] = (found & NameTable.OTHER_CASE) == 0 ? EXACT : OTHER_CASE;
                if (route < slotCount) {
                    visitor.member(route, isRepeated, in);
                } else {
                    visitor.flattened(plan.routes().get(route), in);
                }
                return;
            }
            found = level.displaced(in, found);
        }
        if (found != Names.EXTENSION) {
            visitor.passed();
            return;
        }
        String name = in.stringAt(in.nameAt);
        if (names.refusesDuplicates && in.repeats(brace, name)) {
            throw in.duplicate(in.nameAt);
        }
        visitor.entry(name, in);
    }

    /** Such an object is only a place for members, so there is nothing that a null could clear. */
    private void readNested(Names outer, int found, byte[] seen, JsonInput in, int brace, Visitor visitor) {
        if (in.peek() == 'n') {
            throw in.expected("an object");
        }
        Names level = outer.nested(found & ~NameTable.OTHER_CASE, in, brace);
        if (level != null) {
            readLevel(level, found & NameTable.OTHER_CASE, seen, in, visitor);
        }
    }

    /** Returns the engine's fastest way to members outside the plan. */
    public Calls.Shortcut shortcut() {
        return codec.shortcut;
    }

    /** Reads the value of a slot. */
    public @Nullable Object read(int slot, JsonInput in) {
        return codec.latestTable().read(slot, in);
    }

    /** Calls the setter of a slot, and throws what that throws. */
    public void set(int slot, Object instance, @Nullable Object value) throws Throwable {
        codec.latestTable().set(slot, instance, value);
    }

    /** The same, where what the setter throws stands at {@code at}. */
    public void set(int slot, Object instance, @Nullable Object value, JsonInput in, int at) {
        codec.latestTable().set(slot, instance, value, in, at);
    }

    /** Begins a new object, or its builder. */
    public Frame begin(JsonInput in, int brace) {
        return codec.newFrame(in, brace);
    }

    public void put(Frame frame, int slot, @Nullable Object value, JsonInput in, int at) {
        frame.mark(slot, true);
        if (frame.instance == null) {
            frame.hold(slot, at, value);
        } else {
            set(slot, frame.instance, value, in, at);
        }
    }

    public void putEntries(Frame frame, Map<String, @Nullable Object> entries, JsonInput in, int brace) {
        ExtensionData extension = Objects.requireNonNull(plan.extension());
        frame.extensionData = entries;
        if (extension.takesEachEntry && frame.instance != null) {
            set(extension.slot, frame.instance, extension.maps.fromEntries(entries), in, brace);
        }
    }

    public void requireMembers(Frame frame, JsonInput in, int brace) {
        codec.requireMembers(frame, in, brace);
    }

    /** Gives the absent members their defaults, and returns the object. */
    public Object finish(Frame frame, JsonInput in, int brace) {
        return codec.finish(frame, in, brace);
    }
}
