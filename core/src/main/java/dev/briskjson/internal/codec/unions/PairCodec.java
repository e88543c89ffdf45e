package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.JsonPath;
import org.jspecify.annotations.Nullable;

/** Jackson's {@code WRAPPER_ARRAY}: {@code ["dog",{"tricks":3}]}. */
final class PairCodec extends UnionCodec {
    private static final String STEP = JsonPath.index(1);

    private final byte[] tag;

    PairCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
        tag = family.own() == null ? new byte[0] : Discriminator.text(family.own());
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int bracket = in.pos;
        if (!in.enterArray()) {
            throw in.error(bracket, "expected " + discriminator.allowed() + " and a value but found an empty array");
        }
        UnionShape.Variant variant = readTag(in);
        if (!in.nextElement()) {
            // Jackson reads a tag alone as null.
            return null;
        }
        Object value = readContent(variant, in);
        if (in.nextElement()) {
            throw in.error(in.pos, "expected an array of two elements but found a third");
        }
        return value;
    }

    @Override
    void writeTagged(JsonOutput out, Object value) {
        out.enter(null, '[');
        out.put('[');
        out.put(tag);
        out.put(',');
        writeContent(out, value, STEP);
        out.leave(',', ']');
    }
}
