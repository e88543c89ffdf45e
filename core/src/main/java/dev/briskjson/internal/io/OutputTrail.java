package dev.briskjson.internal.io;

import dev.briskjson.internal.text.StringSyntax;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The objects and arrays that are open in one output, for the serializers that Jackson runs inside them. Each costs two stores.
 * A name is read back from the bytes, and only if somebody asks. Levels count from 0, the outermost.
 */
public final class OutputTrail {
    /** So much of the output is kept when it goes to the stream. A longer name that is cut there is lost. */
    private static final int TAIL = 1024;

    private static final int USUAL_DEPTH = 8;
    private static final byte[] NO_BYTES = {};

    private final JsonOutput out;
    private @Nullable Object[] owners = new Object[USUAL_DEPTH];

    /** Twice the position of each level's bracket in the whole output, and one more for an array. */
    private long[] starts = new long[USUAL_DEPTH];

    /** The names of the levels whose brackets have gone to the stream. */
    private String[] names = {};

    private long sent;
    private byte[] tail = NO_BYTES;

    OutputTrail(JsonOutput out) {
        this.out = out;
    }

    void enter(int level, @Nullable Object owner, char bracket, int at) {
        if (level >= starts.length) {
            owners = Arrays.copyOf(owners, 2 * level);
            starts = Arrays.copyOf(starts, 2 * level);
        }
        owners[level] = owner;
        starts[level] = 2 * (sent + at) + (bracket == '[' ? 1 : 0);
    }

    /** Returns a number that no other object or array at this level has. */
    public long identity(int level) {
        return starts[level];
    }

    public boolean isArray(int level) {
        return (starts[level] & 1) == 1;
    }

    public @Nullable Object owner(int level) {
        return owners[level];
    }

    /** Returns the name that a level has in the object around it. */
    public String nameOf(int level) {
        long at = starts[level] / 2 - sent;
        return at < 0 ? names[level] : nameBefore((int) at);
    }

    /** Returns the name of the value that is due. */
    public String nextName() {
        return nameBefore(out.pos);
    }

    /** Keeps what can no longer be read back once the buffer has been emptied. */
    void beforeSending(int depth) {
        if (names.length < depth) {
            names = Arrays.copyOf(names, starts.length);
        }
        for (int level = 0; level < depth; level++) {
            names[level] = nameOf(level);
        }
        byte[] kept = new byte[depth == 0 ? 0 : Math.min(TAIL, tail.length + out.pos)];
        int fresh = Math.min(kept.length, out.pos);
        System.arraycopy(tail, tail.length - (kept.length - fresh), kept, 0, kept.length - fresh);
        System.arraycopy(out.bytes, out.pos - fresh, kept, kept.length - fresh, fresh);
        tail = kept;
        sent += out.pos;
    }

    private String nameBefore(int value) {
        int end = value - 2;
        if (byteAt(end) != '"' || byteAt(end + 1) != ':') {
            return "";
        }
        // A quote inside the name has a backslash before it, and the opening one has not.
        int start = end;
        while (start > -tail.length && (byteAt(start - 1) != '"' || byteAt(start - 2) == '\\')) {
            start--;
        }
        byte[] name = new byte[end - start];
        for (int i = 0; i < name.length; i++) {
            name[i] = byteAt(start + i);
        }
        return StringSyntax.decodeLeniently(name, 0, name.length);
    }

    /** A position below zero is one in the tail. */
    private byte byteAt(int at) {
        return at >= 0 ? out.bytes[at] : at >= -tail.length ? tail[tail.length + at] : 0;
    }
}
