package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import org.jspecify.annotations.Nullable;

/** The base of codecs that serve a primitive as well as its box, and differ only in what null means. */
abstract class PrimitiveCodec<T> extends ScalarCodec<T> {
    private final @Nullable T zero;
    private final boolean acceptsNull;

    @SuppressWarnings("unchecked")
    PrimitiveCodec(CodecContext context) {
        zero = (T) Types.zero(context.rawType());
        acceptsNull = zero == null || context.options().coerceNullAsDefault();
    }

    /** Consumes what stands for no value, if the type can do without one. */
    final boolean takeNothing(JsonInput in) {
        return acceptsNull && in.takeNullOrEmpty();
    }

    @Override
    public final @Nullable T read(JsonInput in) {
        return takeNothing(in) ? zero : readValue(in);
    }

    /** A copy, so that the JIT compiler's profile of the call in it holds no dates or other scalars. */
    @Override
    public final void write(JsonOutput out, @Nullable T value) {
        if (value == null) {
            out.putNull();
        } else {
            writeValue(out, value);
        }
    }

    @Override
    public final @Nullable T absent() {
        return zero;
    }
}
