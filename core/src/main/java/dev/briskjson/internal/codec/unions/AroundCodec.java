package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.JsonPath;
import org.jspecify.annotations.Nullable;

/** {@code {"dog":{"tricks":3}}}. */
final class AroundCodec extends UnionCodec {
    private final byte[] label;
    private final String step;

    AroundCodec(ClassShape.Family family, Codec<Object> own, CodecContext context) {
        super(family, own, context);
        String name = family.own() == null ? "" : family.own().id().toString();
        label = StringPrinter.label(name);
        step = JsonPath.member(name);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        int brace = in.openObject();
        if (!in.enterMembers()) {
            return readEmpty(in, brace);
        }
        UnionShape.Variant variant = readTag(in);
        in.colon();
        if (standsForWhole(variant)) {
            Skipper.lookPast(in);
            requireEnd(in);
            in.pos = brace;
            return variant.bare().read(in);
        }
        Object value = readContent(variant, in);
        requireEnd(in);
        return value;
    }

    private @Nullable Object readEmpty(JsonInput in, int brace) {
        if (fallback == null || !standsForWhole(fallback) || in.isUnfinished(brace)) {
            throw in.error(brace, "expected a member named " + discriminator.allowed() + " but found an empty object");
        }
        in.pos = brace;
        return fallback.bare().read(in);
    }

    private static void requireEnd(JsonInput in) {
        if (in.nextMember()) {
            throw in.error(in.pos, "expected an object with one member but found another member");
        }
    }

    @Override
    void writeTagged(JsonOutput out, Object value) {
        out.enter(null, '{');
        out.put('{');
        out.put(label);
        writeContent(out, value, step);
        out.leave(',', '}');
    }
}
