package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.spi.generated.Input;
import dev.briskjson.spi.generated.Output;
import dev.briskjson.spi.generated.ValueCodec;
import org.jspecify.annotations.Nullable;

/**
 * A codec as generated source sees it. That calls the codec itself and no wrapper, so that each call site meets one class,
 * and the JIT compiler inlines through these methods.
 */
abstract class GeneratedFace implements ValueCodec {
    @Override
    public final @Nullable Object decode(Input in) {
        return erased().read((JsonInput) in);
    }

    @Override
    public final boolean decodeBoolean(Input in) {
        return erased().readBoolean((JsonInput) in);
    }

    @Override
    public final void encodeBoolean(Output out, boolean value) {
        erased().writeBoolean((JsonOutput) out, value);
    }

    @Override
    public final int decodeInt(Input in) {
        return erased().readInt((JsonInput) in);
    }

    @Override
    public final void encodeInt(Output out, int value) {
        erased().writeInt((JsonOutput) out, value);
    }

    @Override
    public final long decodeLong(Input in) {
        return erased().readLong((JsonInput) in);
    }

    @Override
    public final void encodeLong(Output out, long value) {
        erased().writeLong((JsonOutput) out, value);
    }

    @Override
    public final float decodeFloat(Input in) {
        return erased().readFloat((JsonInput) in);
    }

    @Override
    public final void encodeFloat(Output out, float value) {
        erased().writeFloat((JsonOutput) out, value);
    }

    @Override
    public final double decodeDouble(Input in) {
        return erased().readDouble((JsonInput) in);
    }

    @Override
    public final void encodeDouble(Output out, double value) {
        erased().writeDouble((JsonOutput) out, value);
    }

    @Override
    public final void encode(Output out, @Nullable Object value) {
        erased().write((JsonOutput) out, value);
    }

    abstract Codec<Object> erased();
}
