package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/** {@code {"type":"dog","tricks":3}}. The subtype reads and writes the whole object, tag included. */
final class InsideCodec extends PropertyCodec {
    InsideCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int brace = in.tokenStart();
        int tagAt = findTag(in);
        in.pos = tagAt == MISSING ? brace : tagAt;
        UnionShape.Variant variant = tagAt == MISSING ? withoutTag(in, brace) : readTag(in);
        in.pos = brace;
        return variant.bare().read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        own.write(out, value);
    }
}
