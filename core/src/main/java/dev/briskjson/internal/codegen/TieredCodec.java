package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Specialiser;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Counts the objects that shared code reads and writes, and hands each direction to generated code once that exists. */
final class TieredCodec extends ObjectCodec {
    /** A class gets its code together with a hot class that holds it, if it has come in one of so many. */
    private static final int SHARE_OF_A_PART = 32;

    private final TieredEngine engine;

    private volatile @Nullable ObjectCodec reader;
    private volatile @Nullable ObjectCodec writer;

    // Threads may lose each other's counts, which only delays the switch: one of them still passes each number.
    private int reads;
    private int writes;

    /** Whether code is being generated, or that has failed. Guarded by the engine. */
    private boolean unfinished;

    TieredCodec(Plan plan, TieredEngine engine) {
        super(plan, DirectCalls::to);
        this.engine = engine;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        ObjectCodec hot = countRead();
        return hot == null ? super.read(in) : hot.read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        ObjectCodec hot = writer;
        if (hot == null) {
            super.write(out, value);
        } else {
            hot.write(out, value);
        }
    }

    @Override
    public int writeMembers(JsonOutput out, Object value, int separator) {
        ObjectCodec hot = countWrite();
        return hot == null ? super.writeMembers(out, value, separator) : hot.writeMembers(out, value, separator);
    }

    // Counting stands apart, so that what it needs takes no room on the stack at each level of a deep document.

    private @Nullable ObjectCodec countRead() {
        if (reader == null && reads++ == engine.hotAfter) {
            promote(true);
        }
        return reader;
    }

    private @Nullable ObjectCodec countWrite() {
        if (writer == null && writes++ == engine.hotAfter) {
            promote(false);
        }
        return writer;
    }

    private void promote(boolean reading) {
        engine.generate(plan.type(), () -> generated(reading));
    }

    @Override
    public Codec<Object> specialised(Specialiser specialiser) {
        boolean reading = specialiser.isForReading();
        return (reading ? reads : writes) >= engine.hotAfter / SHARE_OF_A_PART ? generated(reading) : this;
    }

    /** A class that holds itself gets this codec for that member. */
    private ObjectCodec generated(boolean reading) {
        synchronized (engine) {
            ObjectCodec hot = reading ? reader : writer;
            if (hot != null || unfinished) {
                return hot == null ? this : hot;
            }
            unfinished = true;
            hot = new StraightCode(reading).define(plan, this);
            declaredAlike(hot);
            unfinished = false;
            if (reading) {
                reader = hot;
            } else {
                writer = hot;
            }
            return hot;
        }
    }
}
