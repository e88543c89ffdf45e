package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.jackson.internal.Reason;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type that is ours in its usual form, and that Jackson can read from others too, such as an object from a string. */
public final class TokenSwitch extends ForwardingCodec.Around {
    private final Predicate<JsonInput> isOurs;
    private final Codec<Object> handed;

    private TokenSwitch(Codec<Object> own, Predicate<JsonInput> isOurs, Codec<Object> handed) {
        super(own);
        this.isOurs = isOurs;
        this.handed = handed;
    }

    /** {@code isOurs} is asked about any value but null, and leaves the cursor before it. Writing needs no switch. */
    public static Codec<Object> around(
            HandoverTarget target,
            CodecContext context,
            Codec<Object> own,
            Predicate<JsonInput> isOurs,
            Reason reason) {
        return context.isReading() ? new TokenSwitch(own, isOurs, new HandedCodec(target, context, own, reason)) : own;
    }

    @Override
    protected boolean isTransparent() {
        return true;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        return in.peek() == 'n' || isOurs.test(in) ? inner.read(in) : handed.read(in);
    }
}
