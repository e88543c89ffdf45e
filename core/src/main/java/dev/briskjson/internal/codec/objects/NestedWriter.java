package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Writes an object that has no class of its own, with the members that stand in it. It is left out if they all are. */
final class NestedWriter implements MemberWriter {
    private final String name;
    private final byte[] label;
    private final List<MemberWriter> members = new ArrayList<>();

    private NestedWriter(String name) {
        this.name = name;
        label = StringPrinter.label(name);
    }

    /** Adds a writer inside the objects that a path names. Each of those stands where its first member would. */
    static void add(List<MemberWriter> writers, List<String> path, MemberWriter writer) {
        List<MemberWriter> level = writers;
        for (String step : path) {
            level = named(step, level).members;
        }
        level.add(writer);
    }

    private static NestedWriter named(String name, List<MemberWriter> level) {
        for (MemberWriter writer : level) {
            if (writer instanceof NestedWriter nested && nested.name.equals(name)) {
                return nested;
            }
        }
        NestedWriter nested = new NestedWriter(name);
        level.add(nested);
        return nested;
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        return writeIfKept(out, owner, () -> separator) ? ',' : separator;
    }

    private boolean writeIfKept(JsonOutput out, Object owner, IntSupplier outer) {
        Separator separator = new Separator(out, outer);
        try {
            for (MemberWriter member : members) {
                if (member instanceof NamedWriter named) {
                    separator.after(named.writeIfKept(out, owner, separator));
                } else if (member instanceof NestedWriter nested) {
                    separator.after(nested.writeIfKept(out, owner, separator));
                } else {
                    separator.after(member.write(out, owner, separator.getAsInt()) == ',');
                }
            }
        } catch (RuntimeException e) {
            throw WriteFailure.inMember(e, null, name);
        }
        if (separator.next == 0) {
            return false;
        }
        out.leave(separator.next, '}');
        return true;
    }

    /** Opens the object when it is first asked. */
    private final class Separator implements IntSupplier {
        private final JsonOutput out;
        private final IntSupplier outer;
        private int next;

        Separator(JsonOutput out, IntSupplier outer) {
            this.out = out;
            this.outer = outer;
        }

        @Override
        public int getAsInt() {
            if (next == 0) {
                out.put(outer.getAsInt());
                out.put(label);
                out.enter(null, '{');
                next = '{';
            }
            return next;
        }

        void after(boolean written) {
            next = written ? ',' : next;
        }
    }
}
