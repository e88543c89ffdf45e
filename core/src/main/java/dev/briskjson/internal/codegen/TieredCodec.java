package dev.briskjson.internal.codegen;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Specialiser;
import dev.briskjson.internal.codec.objects.LooseReader;
import dev.briskjson.internal.codec.objects.ObjectCodec;
import dev.briskjson.internal.codec.objects.Plan;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Counts the objects that shared code reads or writes, and hands the work to generated code once that exists. */
final class TieredCodec extends ObjectCodec {
    /** A class gets its code together with a hot class that holds it, if it has come in one of so many. */
    private static final int SHARE_OF_A_PART = 32;

    /** A large object counts once more for each so many bytes of its JSON, those of its parts included. */
    private static final int BYTES_PER_OBJECT = 256;

    private final TieredEngine engine;
    private volatile @Nullable ObjectCodec generated;

    /** Threads may lose each other's counts, which only delays the switch: one of them still passes each number. */
    private int objects;

    // The same pair for the objects of patches.
    private volatile @Nullable LooseReader looseReader;
    private int looseObjects;

    /** Whether code is being generated, or that has failed. Guarded by the engine. */
    private boolean unfinished;

    TieredCodec(Plan plan, TieredEngine engine) {
        super(plan, engine);
        this.engine = engine;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        ObjectCodec hot = count();
        // Generated code would only pass a deep object back, and leave its own large frame on the stack at each level.
        if (hot != null && !in.isDeep()) {
            return hot.read(in);
        }
        int start = in.pos;
        Object value = super.read(in);
        weigh(in.pos - start);
        return value;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        ObjectCodec hot = generated;
        if (hot == null) {
            super.write(out, value);
        } else {
            hot.write(out, value);
        }
    }

    @Override
    public int writeMembers(JsonOutput out, Object value, int separator) {
        ObjectCodec hot = count();
        if (hot != null) {
            return hot.writeMembers(out, value, separator);
        }
        int start = out.pos;
        separator = super.writeMembers(out, value, separator);
        weigh(out.pos - start);
        return separator;
    }

    /** Stops at the count that {@link #count} waits for. The bytes are too few, or negative, where the output was sent on meanwhile. */
    private void weigh(int bytes) {
        int before = objects;
        if (bytes >= BYTES_PER_OBJECT && before < engine.hotAfter) {
            objects = (int) Math.min((long) before + bytes / BYTES_PER_OBJECT, engine.hotAfter);
        }
    }

    /** Stands apart, so that what it needs takes no room on the stack at each level of a deep document. */
    private @Nullable ObjectCodec count() {
        if (generated == null && objects++ == engine.hotAfter) {
            promote();
        }
        return generated;
    }

    private void promote() {
        engine.generate(plan.type(), this::generate);
    }

    @Override
    protected @Nullable LooseReader looseReader() {
        if (looseReader == null && looseObjects++ == engine.hotAfter) {
            engine.generate(plan.type(), () -> looseReader = new StraightCode(true).defineLoose(plan));
        }
        return looseReader;
    }

    @Override
    public Codec<Object> specialised(Specialiser specialiser) {
        return objects >= engine.hotAfter / SHARE_OF_A_PART ? generate() : this;
    }

    /** A class that holds itself gets this codec for that member. */
    private ObjectCodec generate() {
        synchronized (engine) {
            ObjectCodec hot = generated;
            if (hot != null || unfinished) {
                return hot == null ? this : hot;
            }
            unfinished = true;
            hot = new StraightCode(plan.isForReading()).define(plan, this);
            declaredAlike(hot);
            unfinished = false;
            generated = hot;
            return hot;
        }
    }
}
