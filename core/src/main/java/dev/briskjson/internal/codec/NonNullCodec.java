package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Refuses input that reads as null. */
public final class NonNullCodec extends ForwardingCodec {

    public static final String REASON = "expected a value but found null";

    public final Codec<Object> codec;
    public final String reason;

    public NonNullCodec(Codec<Object> codec, String reason) {
        this.codec = codec;
        this.reason = reason;
    }

    @Override
    protected Codec<Object> delegate() {
        return codec;
    }

    @Override
    public Object read(JsonInput in) {
        int start = in.pos;
        return require(codec.read(in), in, start, reason);
    }

    /** Returns the value that was read from {@code start}, unless it is null. */
    public static Object require(@Nullable Object value, JsonInput in, int start, String reason) {
        if (value == null) {
            throw in.error(start, reason);
        }
        return value;
    }

    @Override
    public Codec<Object> specialised(Specialiser specialiser) {
        Codec<Object> special = codec.specialised(specialiser);
        return specialiser.isForReading() ? specialiser.newCopy(MethodHandles.lookup(), special, reason) : special;
    }
}
