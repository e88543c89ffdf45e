package dev.briskjson.internal.io;

import dev.briskjson.internal.text.BufferPool;
import dev.briskjson.internal.text.LargeBuffers;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.spi.generated.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor that writes compact UTF-8 JSON into pooled buffers. A full buffer goes to the target stream or, without one,
 * is swapped for a larger one. Like {@link JsonInput}, it keeps no grammar state.
 */
public final class JsonOutput implements Output {
    /** The room that the number and date printers may use. */
    public static final int SCALAR_ROOM = 64;

    /** Where cycles fail, shallow values are not watched: one that loops gets this deep soon enough. */
    private static final int UNWATCHED_DEPTH = 24;

    private static final byte[] RELEASED = {};
    private static final int NULL = (int) Words.of("null");
    private static final long TRUE = Words.of("true");
    private static final long FALSE = Words.of("false");

    public final JsonOptions options;

    /** Whether a member or element that loops back has to be left out. */
    public final boolean omitsCycles;

    /** The current buffer; any call that makes room may replace it. */
    public byte[] bytes = BufferPool.take();

    /** Where the next byte goes. */
    public int pos;

    /** Set once a part of the document has been handed to another library. */
    public @Nullable JacksonSession jacksonSession;

    /** How many converters in a row have passed on a value at {@link #handedOnAt} without writing anything. */
    int handOns;

    int handedOnAt;

    private final @Nullable OutputStream target;
    private final int unwatchedDepth;
    private @Nullable List<@Nullable Object> ancestors;
    private int depth;

    /** The levels up to here stand around a part of Jackson's. What comes again inside may end in an object id, and is no cycle. */
    private int forgotten;

    private @Nullable OutputTrail trail;

    public JsonOutput(JsonOptions options, @Nullable OutputStream target) {
        this.options = options;
        this.target = target;
        omitsCycles = options.cycles() == Cycles.OMIT;
        unwatchedDepth = options.cycles() == Cycles.FAIL ? Math.min(UNWATCHED_DEPTH, options.maxDepth()) : 0;
    }

    /** Makes room for a few bytes, far fewer than a buffer holds, and returns {@link #pos}. Read {@link #bytes} after. */
    public int reserve(int count) {
        if (pos > bytes.length - count) {
            makeRoom();
        }
        return pos;
    }

    public void put(int oneByte) {
        int at = reserve(1);
        bytes[at] = (byte) oneByte;
        pos = at + 1;
    }

    /** Writes the first {@code length} bytes of a word. */
    public void put(int length, long first) {
        int at = reserve(8);
        Words.putLong(bytes, at, first);
        pos = at + length;
    }

    public void put(int length, long first, long second) {
        int at = reserve(16);
        byte[] to = bytes;
        Words.putLong(to, at, first);
        Words.putLong(to, at + 8, second);
        pos = at + length;
    }

    public void put(int length, long first, long second, long third) {
        int at = reserve(24);
        byte[] to = bytes;
        Words.putLong(to, at, first);
        Words.putLong(to, at + 8, second);
        Words.putLong(to, at + 16, third);
        pos = at + length;
    }

    public void put(int length, long first, long second, long third, long fourth) {
        int at = reserve(32);
        byte[] to = bytes;
        Words.putLong(to, at, first);
        Words.putLong(to, at + 8, second);
        Words.putLong(to, at + 16, third);
        Words.putLong(to, at + 24, fourth);
        pos = at + length;
    }

    public void put(byte[] text) {
        put(text, 0, text.length);
    }

    public void put(byte[] text, int from, int to) {
        while (to - from > bytes.length - pos) {
            int room = bytes.length - pos;
            System.arraycopy(text, from, bytes, pos, room);
            pos += room;
            from += room;
            makeRoom();
        }
        System.arraycopy(text, from, bytes, pos, to - from);
        pos += to - from;
    }

    /** Writes text that is known to be ASCII and to need no escapes. */
    public void putAscii(String text) {
        put(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    public void putNull() {
        int at = reserve(4);
        Words.putInt(bytes, at, NULL);
        pos = at + 4;
    }

    public void putBoolean(boolean value) {
        put(value ? 4 : 5, value ? TRUE : FALSE);
    }

    /**
     * Counts one more level for an object or array that is about to be written; {@link #leave} ends it.
     *
     * @param value what the level stands for, or null if it cannot be part of a cycle
     * @param bracket the bracket that the caller will open it with
     * @return false if the value loops back, in which case its stand-in has been written and there is nothing to leave
     */
    public boolean enter(@Nullable Object value, char bracket) {
        if (trail != null) {
            trail.enter(depth, value, bracket, pos);
        }
        return ++depth <= unwatchedDepth || enterWatched(value, bracket);
    }

    public int depth() {
        return depth;
    }

    /** Returns the levels that are open. They are recorded from the first call on. */
    public OutputTrail trail() {
        if (trail == null) {
            trail = new OutputTrail(this);
        }
        return trail;
    }

    /** Writes a value inside so many levels that Jackson has opened. */
    public void insideJacksons(int levels, Runnable writing) {
        int outerDepth = depth;
        int outerForgotten = forgotten;
        try {
            for (int i = 0; i < levels; i++) {
                enter(null, '{');
            }
            forgotten = Math.max(depth - unwatchedDepth, 0);
            writing.run();
        } finally {
            depth = outerDepth;
            forgotten = outerForgotten;
        }
    }

    /**
     * Closes a level. Each member or element is written after a separator, which starts as the opening bracket and
     * becomes a comma.
     */
    public void leave(int separator, char bracket) {
        depth--;
        if (separator == ',') {
            put(bracket);
        } else {
            put(2, separator | bracket << 8);
        }
    }

    /** Returns whether the value is being written further up. Only for use where {@link #omitsCycles}. */
    public boolean isAncestor(@Nullable Object value) {
        return isAmongFirstAncestors(value, depth);
    }

    private boolean enterWatched(@Nullable Object value, char bracket) {
        int watchedAbove = depth - 1 - unwatchedDepth;
        if (isAmongFirstAncestors(value, watchedAbove)) {
            depth--;
            switch (options.cycles()) {
                case FAIL -> throw WriteFailure.endless("found a cycle (write.cycles)", value);
                case WRITE_EMPTY -> putAscii(bracket == '{' ? "{}" : "[]");
                case WRITE_NULL, OMIT -> putNull();
            }
            return false;
        }
        if (depth > options.maxDepth()) {
            throw WriteFailure.tooDeep(options, value);
        }
        if (ancestors == null) {
            ancestors = new ArrayList<>();
        }
        if (watchedAbove < ancestors.size()) {
            ancestors.set(watchedAbove, value);
        } else {
            ancestors.add(value);
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isAmongFirstAncestors(@Nullable Object value, int count) {
        if (value != null && ancestors != null) {
            for (int i = forgotten; i < count; i++) {
                if (ancestors.get(i) == value) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One call deeper than the checks, so that it stays out of line even where a check is compiled alone. */
    private void makeRoom() {
        Overflow.makeRoom(this);
    }

    /** Sends what is buffered to the target, if there is one. */
    public void spill() {
        if (target != null && pos > 0) {
            if (trail != null) {
                trail.beforeSending(depth);
            }
            try {
                target.write(bytes, 0, pos);
            } catch (IOException e) {
                throw new WriteFailure.StreamFailure(e);
            }
            pos = 0;
        }
    }

    /** Like {@link #spill}, at the end of a document. */
    void spillLast() {
        if (!(target instanceof DocumentTarget document)) {
            spill();
            return;
        }
        try {
            document.writeLast(bytes, pos);
        } catch (IOException e) {
            throw new WriteFailure.StreamFailure(e);
        }
        pos = 0;
    }

    /** Sends what is buffered to the target, if there is one, and flushes that. */
    public void flush() {
        if (target != null) {
            spill();
            try {
                target.flush();
            } catch (IOException e) {
                throw new WriteFailure.StreamFailure(e);
            }
        }
    }

    /** Returns all that was written, where there is no target. */
    public byte[] toBytes() {
        return Arrays.copyOf(bytes, pos);
    }

    public String toText() {
        return new String(bytes, 0, pos, StandardCharsets.UTF_8);
    }

    /** Ends a document, so that the next one on this cursor starts afresh. */
    void endJacksonSession() {
        JacksonSession leaving = jacksonSession;
        if (leaving != null) {
            jacksonSession = null;
            leaving.leave();
        }
    }

    /** Returns the buffer to its pool. Whoever kept this cursor can no longer reach it. */
    public void release() {
        endJacksonSession();
        if (bytes != RELEASED) {
            BufferPool.giveAnySize(bytes);
        }
        bytes = RELEASED;
        pos = 0;
    }

    @SuppressWarnings("serial")
    private static final class Overflow extends OutOfLine {
        /** Empties the buffer, or swaps it for a larger one. */
        static void makeRoom(JsonOutput out) {
            byte[] full = out.bytes;
            if (out.target != null) {
                out.spill();
            } else if (full.length == LargeBuffers.MAX_SIZE) {
                throw WriteFailure.of("the output does not fit one array; write it to a stream");
            } else {
                out.bytes = LargeBuffers.largerThan(full.length);
                System.arraycopy(full, 0, out.bytes, 0, out.pos);
                if (full.length == BufferPool.BUFFER_SIZE) {
                    BufferPool.give(full);
                }
            }
        }
    }
}
