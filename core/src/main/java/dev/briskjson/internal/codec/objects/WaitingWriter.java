package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a member until the first value of its class comes. Only then is it known whether we write that, or Jackson does. */
final class WaitingWriter implements ValueWriter {
    final NamedWriter early;
    private final WaitingCodec codec;
    private final Supplier<ValueWriter> source;
    private final Writers siblings;
    private volatile @Nullable ValueWriter found;

    /** {@code early} writes with {@code codec}. */
    WaitingWriter(NamedWriter early, WaitingCodec codec, Supplier<ValueWriter> source, Writers siblings) {
        this.early = early;
        this.codec = codec;
        this.source = source;
        this.siblings = siblings;
    }

    /** Returns the lasting writer once that has been found, and until then this one. */
    ValueWriter current() {
        ValueWriter writer = found;
        return writer == null ? this : writer;
    }

    ValueWriter find() {
        ValueWriter writer = found;
        if (writer == null) {
            writer = source.get();
            found = writer;
            siblings.changed();
        }
        return writer;
    }

    @Override
    public @Nullable Getter sureGetter() {
        return early.sureGetter();
    }

    @Override
    public int write(JsonOutput out, Object owner, int separator) {
        return early.writeThrough(this, out, owner, separator);
    }

    @Override
    public int writeValue(JsonOutput out, Object owner, @Nullable Object value, int separator) {
        boolean waits = found == null
                && (value == null
                        || (codec.holdsNothing(value) && (early.isLeftOut(out, value) || codec.servesEmpty())));
        return (waits ? early : find()).writeValue(out, owner, value, separator);
    }

    @Override
    public RuntimeException failure(Throwable thrown, Object owner) {
        return early.failure(thrown, owner);
    }
}
