package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.value.Patch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that holds one value or none, and is written as that value or as null. */
public final class HolderCodec extends Codec<Object> {
    private final Codec<Object> values;
    private final Function<Object, @Nullable Object> unwrap;
    private final Function<@Nullable Object, Object> wrap;
    private final @Nullable Object absent;

    HolderCodec(
            Codec<Object> values,
            Function<Object, @Nullable Object> unwrap,
            Function<@Nullable Object, Object> wrap,
            @Nullable Object absent) {
        this.values = values;
        this.unwrap = unwrap;
        this.wrap = wrap;
        this.absent = absent;
    }

    /** Returns what a holder has, or null. */
    public @Nullable Object unwrap(Object holder) {
        return unwrap.apply(holder);
    }

    public Object wrap(@Nullable Object value) {
        return wrap.apply(value);
    }

    @Override
    public Object read(JsonInput in) {
        return wrap.apply(in.takeNull() ? null : values.read(in));
    }

    @Override
    public void write(JsonOutput out, @Nullable Object holder) {
        Object value = unwrapOrWriteNull(out, holder);
        if (value != null) {
            values.forArgument(value).write(out, value);
        }
    }

    private @Nullable Object unwrapOrWriteNull(JsonOutput out, @Nullable Object holder) {
        if (holder instanceof Patch<?> patch && patch.isAbsent()) {
            // Null would tell the receiver to clear the value.
            throw WriteFailure.of("an absent Patch has no JSON form; only a member declared as Patch can be left out");
        }
        Object value = holder == null ? null : unwrap.apply(holder);
        if (value == null) {
            out.putNull();
        }
        return value;
    }

    @Override
    public @Nullable Object absent() {
        return absent;
    }

    @Override
    public boolean isNull(@Nullable Object holder) {
        return holder == null || unwrap.apply(holder) == null;
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable Object holder) {
        Object value = holder == null ? null : unwrap.apply(holder);
        return values.forArgument(value).loops(out, value);
    }

    @Override
    public boolean follows(StylePart part) {
        return values.follows(part);
    }

    @Override
    public Shape shape() {
        return new Shape.Holder(values);
    }
}
