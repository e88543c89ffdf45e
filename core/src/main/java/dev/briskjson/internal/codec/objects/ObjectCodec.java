package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.unions.TagMember;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.NameTable;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads or writes a class by walking its plan, in code that all classes share. A generated class extends it and overrides
 * whatever it can do in straight-line code.
 */
public class ObjectCodec extends Codec<Object> implements TagMember.Owner {
    private static final Object[] NO_ARGUMENTS = {};

    protected final Plan plan;
    final Calls.Shortcut shortcut;
    private final Slot[] slots;

    // The plan has these too. With many classes in use, each further object on the way is a miss in the processor's
    // cache.
    private final Class<?> type;
    private final Writers writing;
    private final @Nullable Names names;
    private final boolean fillsInPlace;
    private final boolean notesOwner;
    private final boolean hasNested;

    // Each is made on first use. It has only final fields, so a race only makes it twice.
    private @Nullable WriteTable writeTable;
    private @Nullable ReadTable readTable;

    /** The reflective engine. */
    public ObjectCodec(Plan plan) {
        this(plan, Calls.Shortcut.NONE);
    }

    protected ObjectCodec(Plan plan, Calls.Shortcut shortcut) {
        this.plan = plan;
        this.shortcut = shortcut;
        slots = plan.slots().toArray(new Slot[0]);
        type = plan.type();
        writing = plan.writing();
        names = plan.readNames();
        fillsInPlace = plan.fillsInPlace();
        notesOwner = plan.notesOwner();
        hasNested = plan.isForReading() && plan.names().hasNested();
    }

    /** For a generated class, which goes on with what the shared code has made. */
    protected ObjectCodec(ObjectCodec shared) {
        this(shared.plan, shared.shortcut);
        readTable = shared.readTable;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null || value.getClass() != type) {
            writeOther(out, value);
        } else {
            writeObject(out, value);
        }
    }

    /** Writes null, or a value of a subclass. */
    protected final void writeOther(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if (isProxyFor(value)) {
            writeObject(out, value);
        } else {
            plan.subclasses().apply(value.getClass()).write(out, value);
        }
    }

    /** A proxy has no members but those of its interface, which may be a subtype of this one. */
    final boolean isProxyFor(Object value) {
        if (!plan.type().isInterface() || !Proxy.isProxyClass(value.getClass())) {
            return false;
        }
        Class<?> first = value.getClass().getInterfaces()[0];
        return first == plan.type() || !plan.type().isAssignableFrom(first);
    }

    private void writeObject(JsonOutput out, Object value) {
        if (out.enter(value, '{')) {
            out.leave(writeMembers(out, value, '{'), '}');
        }
    }

    /** Writes the members without the braces, as {@link MemberWriter#write} does for one. */
    public int writeMembers(JsonOutput out, Object value, int separator) {
        return writeTable().write(out, value, separator);
    }

    @SuppressWarnings("ReferenceEquality")
    private WriteTable writeTable() {
        WriteTable table = writeTable;
        List<MemberWriter> writers = writing.current();
        if (table == null || table.writers != writers || table.getters.successor != null) {
            Calls known = table == null ? null : Objects.requireNonNullElse(table.getters.successor, table.getters);
            table = new WriteTable(writers, shortcut, known);
            writeTable = table;
        }
        return table;
    }

    /** Makes now what the first use would make. */
    public void prepare() {
        if (!plan.isForReading()) {
            Calls unused = writeTable().getters.lasting();
        } else if (plan.creator() != null) {
            Calls unused = readTable().calls.lasting();
        }
    }

    @Override
    public final Shape shape() {
        return plan.isForReading() && plan.creator() == null
                ? new Shape.Unreadable(plan.unreadable(), List.of())
                : plan.shape();
    }

    @Override
    public final @Nullable TagMember tagMember() {
        return plan.tagMember();
    }

    private ReadTable readTable() {
        ReadTable table = readTable;
        if (table == null) {
            Creator creator = plan.creator();
            if (creator == null) {
                throw new JsonDefinitionException(plan.unreadable());
            }
            table = new ReadTable(plan, creator.invoker(), shortcut);
            readTable = table;
        }
        return table;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int brace = in.openObject();
        Frame frame = newFrame(in, brace);
        if (notesOwner && frame.instance != null) {
            in.noteOwner(frame.instance, brace);
        }
        if (in.mistakes != null) {
            readPastMistakes(in.mistakes, frame, in, brace);
        } else {
            for (boolean more = in.enterMembers(); more; more = in.nextMember()) {
                readMember(names(), 0, frame, in, brace);
            }
        }
        requireMembers(frame, in, brace);
        return finish(frame, in, brace);
    }

    private Names names() {
        return Objects.requireNonNull(names);
    }

    private void readPastMistakes(Mistakes mistakes, Frame frame, JsonInput in, int brace) {
        mistakes.readMembers(
                brace,
                () -> readMember(plan.names(), 0, frame, in, brace),
                () -> RequiredMembers.missing(plan, frame, in, brace));
    }

    final void requireMembers(Frame frame, JsonInput in, int brace) {
        RuntimeException missing = readTable().requiresAny ? RequiredMembers.missing(plan, frame, in, brace) : null;
        if (missing != null) {
            throw missing;
        }
    }

    /**
     * Reads a name and its value in the object at {@code brace}, which is the class's own or a nested one.
     *
     * @param otherCase {@link NameTable#OTHER_CASE} if a name on the way there came in another case, or 0
     */
    private void readMember(Names level, int otherCase, Frame frame, JsonInput in, int brace) {
        int found = level.resolve(in, brace);
        if (found >= 0) {
            int route = found & ~NameTable.OTHER_CASE;
            if (route >= Names.NESTED) {
                readNested(level, found | otherCase, frame, in, brace);
            } else if (!(route < slots.length
                    ? readOwn(route, found | otherCase, frame, in)
                    : readAlong(plan.routes().get(route), 0, found | otherCase, frame, in, brace))) {
                found = level.displaced(in, found);
            }
        }
        if (found == Names.EXTENSION) {
            ExtensionData extension = Objects.requireNonNull(plan.extension());
            extension.readEntry(in, frame, readTable(), plan.names().refusesDuplicates);
        }
    }

    private void readNested(Names outer, int found, Frame frame, JsonInput in, int outerBrace) {
        Names level = outer.nested(found & ~NameTable.OTHER_CASE, in, outerBrace);
        if (level != null) {
            int brace = in.tokenStart();
            Mistakes.readMembers(in, () -> readMember(level, found & NameTable.OTHER_CASE, frame, in, brace));
        }
    }

    /** Reads the value of a member. Generated code goes on with the following members for as long as they come next. */
    protected void readFrom(int slot, Frame frame, JsonInput in) {
        readAlone(slot, frame, in);
    }

    private void readAlone(int slot, Frame frame, JsonInput in) {
        int at = in.pos;
        ReadTable table = readTable();
        Object value = table.read(slot, in);
        if (frame.instance == null) {
            frame.hold(slot, at, value);
        } else {
            table.set(slot, frame.instance, value, in, at);
        }
    }

    /** Is asked for each object of a patch. Returns generated code for those, or null if there is none. */
    protected @Nullable LooseReader looseReader() {
        return null;
    }

    /** Returns the error for the required members that are not among the slots in {@code seen}. */
    protected final RuntimeException missingError(long seen, JsonInput in, int brace) {
        return RequiredMembers.missing(plan, seen, in, brace);
    }

    /** Returns a bit for each required member among the first 64 slots. */
    public static long requiredMask(Plan plan) {
        long mask = 0;
        for (int i = 0; i < Math.min(plan.slots().size(), Long.SIZE); i++) {
            mask |= plan.slots().get(i).required ? 1L << i : 0;
        }
        return mask;
    }

    private boolean readAlong(int[] route, int step, int found, Frame frame, JsonInput in, int brace) {
        int slot = route[step];
        if (step + 1 < route.length) {
            ObjectCodec child = Objects.requireNonNull(plan.flattened().get(slot));
            if (frame.flattened == null) {
                frame.flattened = new Frame[slots.length];
            }
            Frame inner = frame.flattened[slot];
            if (inner == null) {
                inner = child.newFrame(in, brace);
                frame.flattened[slot] = inner;
                frame.mark(slot, true);
            }
            return child.readAlong(route, step + 1, found, inner, in, brace);
        }
        return readOwn(slot, found, frame, in);
    }

    /** Returns false, having consumed nothing, if the member has come before under its exact name and now does not. */
    private boolean readOwn(int slot, int found, Frame frame, JsonInput in) {
        if (!names().admits(in, found, frame.hasExactly(slot), frame.has(slot))) {
            return false;
        }
        frame.mark(slot, (found & NameTable.OTHER_CASE) == 0);
        if (in.mistakes != null || in.isDeep() || (hasNested && !slots[slot].within.isEmpty())) {
            readAlone(slot, frame, in);
        } else {
            readFrom(slot, frame, in);
        }
        return true;
    }

    /** Makes an object of which no member came, once the object that it is flattened into has been read. */
    final Object readNothing(JsonInput in) {
        int end = in.pos - 1;
        Frame frame = newFrame(in, end);
        requireMembers(frame, in, end);
        return finish(frame, in, end);
    }

    /** Returns the table with the fastest calls that the class has by now. */
    final ReadTable latestTable() {
        ReadTable table = readTable();
        if (table.calls.successor != null) {
            table = new ReadTable(table);
            readTable = table;
        }
        return table;
    }

    final Frame newFrame(JsonInput in, int brace) {
        ReadTable table = latestTable();
        return new Frame(slots.length, fillsInPlace ? table.create(NO_ARGUMENTS, in, brace) : null);
    }

    final Object finish(Frame frame, JsonInput in, int brace) {
        ReadTable table = readTable();
        if (frame.instance != null && table.unfinished.length == 0) {
            return frame.instance;
        }
        ExtensionData extension = plan.extension();
        int extensionSlot = extension == null ? -1 : extension.slot;
        Object instance = frame.instance;
        if (instance == null) {
            instance = table.create(arguments(frame, in, brace), in, brace);
        }
        // A null may take away the map that an any-setter fills.
        boolean nullsLast = frame.instance == null && extension != null && extension.takesEachEntry;
        for (int i : table.unfinished) {
            if (extension != null && i == extensionSlot) {
                extension.deliver(slots[i], instance, frame, in, brace);
            } else if (!frame.has(i)) {
                slots[i].fillAbsent(instance, in, brace);
            } else if (frame.flattened != null && frame.flattened[i] != null) {
                table.set(i, instance, heldValue(frame, i, in, brace), in, brace);
            } else if (frame.instance == null && !(nullsLast && frame.values[i] == null)) {
                table.set(i, instance, frame.values[i], in, frame.offsets[i]);
            }
        }
        for (int i = 0; nullsLast && i < slots.length; i++) {
            if (slots[i].parameter < 0 && frame.has(i) && frame.values[i] == null) {
                table.set(i, instance, null, in, frame.offsets[i]);
            }
        }
        return instance;
    }

    private @Nullable Object[] arguments(Frame frame, JsonInput in, int brace) {
        Construction construction = Objects.requireNonNull(plan.construction());
        ExtensionData extension = plan.extension();
        @Nullable Object[] arguments = construction.arguments().toArray();
        for (int i = 0; i < slots.length; i++) {
            Slot slot = slots[i];
            if (slot.parameter >= 0) {
                arguments[slot.parameter] = extension != null && i == extension.slot
                        ? extension.toMap(frame, in, brace)
                        : frame.has(i) ? heldValue(frame, i, in, brace) : slot.absentValue(in);
                if (slot.hasDefaultArgument
                        && frame.has(i)
                        && !(slot.defaultsWhenNull && arguments[slot.parameter] == null)) {
                    construction.markGiven(slot, arguments);
                }
            }
        }
        return arguments;
    }

    private @Nullable Object heldValue(Frame frame, int slot, JsonInput in, int brace) {
        Frame inner = frame.flattened == null ? null : frame.flattened[slot];
        return inner == null
                ? frame.values[slot]
                : Objects.requireNonNull(plan.flattened().get(slot)).finish(inner, in, brace);
    }
}
