package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NameTable;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a class by walking its plan, in code that all classes share. A generated class extends it and overrides
 * whatever it can do in straight-line code.
 */
public class ObjectCodec extends Codec<Object> {
    private static final Object[] NO_ARGUMENTS = {};

    protected final Plan plan;
    private final Calls.Shortcut shortcut;
    private final Names names;
    private final Slot[] slots;
    private final boolean fillsInPlace;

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
        names = plan.names();
        slots = plan.slots().toArray(new Slot[0]);
        fillsInPlace = plan.fillsInPlace();
    }

    /** For a generated class, which goes on with what the shared code has made. */
    protected ObjectCodec(ObjectCodec shared) {
        this(shared.plan, shared.shortcut);
        readTable = shared.readTable;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null || value.getClass() != plan.type()) {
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

    private WriteTable writeTable() {
        WriteTable table = writeTable;
        if (table == null) {
            table = new WriteTable(plan.writers(), shortcut);
            writeTable = table;
        }
        return table;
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
        for (boolean more = in.enterMembers(); more; more = in.nextMember()) {
            int found = names.resolve(in, brace);
            if (found == Names.EXTENSION) {
                ExtensionData extension = Objects.requireNonNull(plan.extension());
                extension.readEntry(in, frame, slots[extension.slot], names.refusesDuplicates);
            } else if (found != Names.PASSED) {
                int route = found & ~NameTable.OTHER_CASE;
                if (route < slots.length) {
                    readOwn(route, found, frame, in);
                } else {
                    readAlong(plan.routes().get(route), 0, found, frame, in, brace);
                }
            }
        }
        List<String> missing = readTable().requiresAny ? missing(frame, null) : null;
        if (missing != null) {
            throw missingError(missing, in, brace);
        }
        return finish(frame, in, brace);
    }

    /** Reads the value of a member. Generated code goes on with the following members for as long as they come next. */
    protected void readFrom(int slot, Frame frame, JsonInput in) {
        int at = in.pos;
        ReadTable table = readTable();
        Object value = table.read(slot, in);
        if (frame.instance == null) {
            frame.hold(slot, at, value);
        } else {
            table.set(slot, frame.instance, value, in, at);
        }
    }

    /** Returns the error for the required members that are not among the slots in {@code seen}. */
    protected final RuntimeException missingError(long seen, JsonInput in, int brace) {
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < slots.length; i++) {
            if (slots[i].required && (seen >>> i & 1) == 0) {
                missing.add(slots[i].name);
            }
        }
        return missingError(missing, in, brace);
    }

    /** Returns a bit for each required member among the first 64 slots. */
    public static long requiredMask(Plan plan) {
        long mask = 0;
        for (int i = 0; i < Math.min(plan.slots().size(), Long.SIZE); i++) {
            mask |= plan.slots().get(i).required ? 1L << i : 0;
        }
        return mask;
    }

    private void readAlong(int[] route, int step, int found, Frame frame, JsonInput in, int brace) {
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
            child.readAlong(route, step + 1, found, inner, in, brace);
        } else {
            readOwn(slot, found, frame, in);
        }
    }

    private void readOwn(int slot, int found, Frame frame, JsonInput in) {
        if (names.admits(in, found, frame.hasExactly(slot), frame.has(slot))) {
            frame.mark(slot, (found & NameTable.OTHER_CASE) == 0);
            readFrom(slot, frame, in);
        }
    }

    /** Makes an object of which no member came, once the object that it is flattened into has been read. */
    final Object readNothing(JsonInput in) {
        int end = in.pos - 1;
        Frame frame = newFrame(in, end);
        List<String> missing = missing(frame, null);
        if (missing != null) {
            throw missingError(missing, in, end);
        }
        return finish(frame, in, end);
    }

    private Frame newFrame(JsonInput in, int brace) {
        ReadTable table = readTable();
        return new Frame(slots.length, fillsInPlace ? table.create(NO_ARGUMENTS, in, brace) : null);
    }

    /** Adds the required members that have not come, those of flattened members too. */
    private @Nullable List<String> missing(Frame frame, @Nullable List<String> missing) {
        for (int i = 0; i < slots.length; i++) {
            Frame inner = frame.flattened == null ? null : frame.flattened[i];
            if (inner != null) {
                missing = Objects.requireNonNull(plan.flattened().get(i)).missing(inner, missing);
            } else if (slots[i].required && !frame.has(i)) {
                missing = missing == null ? new ArrayList<>() : missing;
                ObjectCodec child = plan.flattened().get(i);
                missing.addAll(child == null ? List.of(slots[i].name) : child.namesThatWouldDo());
            }
        }
        return missing;
    }

    /** For a required flattened member of which nothing came: its required members, or else its first. */
    private List<String> namesThatWouldDo() {
        List<String> required = missing(new Frame(slots.length, null), null);
        if (required != null || slots.length == 0) {
            return required == null ? List.of() : required;
        }
        ObjectCodec child = plan.flattened().get(0);
        return child == null ? List.of(slots[0].name) : child.namesThatWouldDo();
    }

    private static RuntimeException missingError(List<String> names, JsonInput in, int brace) {
        String listed = "\"" + String.join("\", \"", names) + "\"";
        return in.error(
                brace,
                names.size() == 1
                        ? "the required member " + listed + " is missing"
                        : "the required members " + listed + " are missing");
    }

    private Object finish(Frame frame, JsonInput in, int brace) {
        ReadTable table = readTable();
        if (frame.instance != null && table.unfinished.length == 0) {
            return frame.instance;
        }
        ExtensionData extension = plan.extension();
        int extensionSlot = extension == null ? -1 : extension.slot;
        Object instance = frame.instance;
        if (instance == null) {
            @Nullable Object[] arguments = plan.unreadArguments().toArray();
            for (int i = 0; i < slots.length; i++) {
                if (slots[i].parameter >= 0) {
                    arguments[slots[i].parameter] = extension != null && i == extensionSlot
                            ? extension.toMap(frame, in, brace)
                            : frame.has(i) ? heldValue(frame, i, in, brace) : slots[i].absentValue(in);
                }
            }
            instance = table.create(arguments, in, brace);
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

    private @Nullable Object heldValue(Frame frame, int slot, JsonInput in, int brace) {
        Frame inner = frame.flattened == null ? null : frame.flattened[slot];
        return inner == null
                ? frame.values[slot]
                : Objects.requireNonNull(plan.flattened().get(slot)).finish(inner, in, brace);
    }
}
