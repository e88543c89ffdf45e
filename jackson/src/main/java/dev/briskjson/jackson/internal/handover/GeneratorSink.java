package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.LevelCount;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Takes a generator's bytes into our buffer while a part is being written, and drops them between parts. It counts their depth. */
final class GeneratorSink extends OutputStream {
    private enum State {
        CLOSED,
        WAITING,
        IN_NAME,
        IN_ESCAPE,
        COPYING
    }

    final OutputSession session;
    private final JsonOutput out;
    private State state = State.CLOSED;
    private int separator;
    private boolean isEnding;
    private byte @Nullable [] label;

    private final LevelCount levels;

    /** Carries a failure of our own through Jackson. */
    @SuppressWarnings("serial")
    static final class Broken extends RuntimeException {
        final RuntimeException original;

        Broken(RuntimeException original) {
            super(original.getMessage(), original, false, false);
            this.original = original;
        }
    }

    GeneratorSink(OutputSession session, JsonOutput out) {
        this.session = session;
        this.out = out;
        levels = new LevelCount(out.options);
    }

    /** If anything comes, the separator replaces the generator's own, unless it is zero, and the label replaces the first string. */
    void start(int before, byte @Nullable [] name) {
        state = State.WAITING;
        separator = before;
        label = name;
        levels.restart();
    }

    /** Announces that the next piece is the last of the part. */
    void expectEnd() {
        isEnding = true;
    }

    /** Returns whether anything came. */
    boolean stop() {
        boolean wrote = state != State.WAITING;
        isEnding = false;
        state = State.CLOSED;
        return wrote;
    }

    /** Stops in the middle of a part, and returns how many levels are open there. */
    int pause() {
        state = State.CLOSED;
        return levels.depth;
    }

    void resume(int depth) {
        state = State.COPYING;
        // A part inside this one may have left the count in the middle of a string.
        levels.restart();
        levels.depth = depth;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            int at = offset;
            int end = offset + length;
            if (state == State.WAITING && at < end) {
                at += bytes[at] == ',' || bytes[at] == ':' || bytes[at] == ' ' ? 1 : 0;
                at += at < end ? begin() : 0;
            }
            for (; at < end && (state == State.IN_NAME || state == State.IN_ESCAPE); at++) {
                boolean plain = state == State.IN_NAME;
                state = plain && bytes[at] == '"'
                        ? State.COPYING
                        : plain && bytes[at] == '\\' ? State.IN_ESCAPE : State.IN_NAME;
            }
            if (state == State.COPYING) {
                // The count starts afresh after the last piece, so a few brackets there need no exact one.
                if (!isEnding
                        || LevelCount.mayOpenMore(
                                bytes, at, end, out.options.maxDepth() - out.depth() - levels.depth)) {
                    levels.take(bytes, at, end, out.depth());
                }
                out.put(bytes, at, end);
            }
        } catch (RuntimeException e) {
            throw new Broken(e);
        }
    }

    /** Returns how many bytes to pass over: the opening quote of a name that is replaced. */
    private int begin() {
        if (separator != 0) {
            out.put(separator);
        }
        if (label == null) {
            state = State.COPYING;
            return 0;
        }
        out.put(label);
        state = State.IN_NAME;
        return 1;
    }
}
