package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.io.JsonOutput;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Takes a generator's bytes into our buffer while a part is being written, and drops them between parts. */
final class GeneratorSink extends OutputStream {
    private enum State {
        CLOSED,
        WAITING,
        IN_NAME,
        IN_ESCAPE,
        COPYING
    }

    private final JsonOutput out;
    private State state = State.CLOSED;
    private int separator;
    private boolean dropsComma;
    private byte @Nullable [] label;

    /** Carries a failure of our own output through Jackson. */
    @SuppressWarnings("serial")
    static final class Broken extends RuntimeException {
        final RuntimeException original;

        Broken(RuntimeException original) {
            super(original);
            this.original = original;
        }
    }

    GeneratorSink(JsonOutput out) {
        this.out = out;
    }

    /** If anything comes, the separator goes before it, unless that is zero, and the label replaces its first string. The generator's own comma is dropped. */
    void start(int before, byte @Nullable [] name, boolean afterComma) {
        dropsComma = afterComma;
        state = State.WAITING;
        separator = before;
        label = name;
    }

    /** Returns whether anything came. */
    boolean stop() {
        boolean wrote = state != State.WAITING;
        state = State.CLOSED;
        return wrote;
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
                at += begin() + (dropsComma ? 1 : 0);
            }
            for (; at < end && (state == State.IN_NAME || state == State.IN_ESCAPE); at++) {
                boolean plain = state == State.IN_NAME;
                state = plain && bytes[at] == '"'
                        ? State.COPYING
                        : plain && bytes[at] == '\\' ? State.IN_ESCAPE : State.IN_NAME;
            }
            if (state == State.COPYING) {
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
