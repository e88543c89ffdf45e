package dev.briskjson.internal.codec.patches;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.value.MergePatch;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.function.Function;
import java.util.function.Supplier;

/** A merge patch as it was read. */
public final class ReadPatch implements MergePatch<Object> {
    private static final AtomicIntegerFieldUpdater<ReadPatch> USED =
            AtomicIntegerFieldUpdater.newUpdater(ReadPatch.class, "used");

    private final Class<?> type;
    private final Change change;
    private final Supplier<JsonInput> text;

    /** 1 once the values that were read have gone to a target. */
    @SuppressWarnings("UnusedVariable") // USED reads it.
    private volatile int used;

    private Function<JsonReadException, RuntimeException> refusal = error -> error;

    ReadPatch(Class<?> type, Change change, Supplier<JsonInput> text) {
        this.type = type;
        this.change = change;
        this.text = text;
    }

    /** Chooses what {@link #applyTo} throws for a mistake of the sender's. Call it before the patch is shared. */
    public void refuseWith(Function<JsonReadException, RuntimeException> refusal) {
        this.refusal = refusal;
    }

    public Sent sent() {
        return change.sent();
    }

    @Override
    public Object applyTo(Object target) {
        if (!type.isInstance(Objects.requireNonNull(target, "target"))) {
            throw new IllegalArgumentException(
                    "the target is a " + target.getClass().getName() + ", not a " + type.getName());
        }
        Patching patching = new Patching(text, USED.getAndSet(this, 1) == 0);
        try {
            Object result = change.applied(target, patching);
            patching.finish();
            return Objects.requireNonNull(result);
        } catch (JsonReadException e) {
            throw refusal.apply(e);
        }
    }

    /** The values are left out, since they may be secrets. */
    @Override
    public String toString() {
        return "MergePatch<" + type.getSimpleName() + ">";
    }
}
