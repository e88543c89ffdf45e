package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.jackson.internal.Reason;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A type that is ours in its usual form, and that Jackson can read from others too, such as an object from a string. */
public final class TokenSwitch extends ForwardingCodec {
    private final Codec<Object> own;
    private final Predicate<JsonInput> isOurs;
    private final Codec<Object> handed;

    /** {@code isOurs} is asked about any value but null, and leaves the cursor before it. */
    public TokenSwitch(Host host, CodecContext context, Codec<Object> own, Predicate<JsonInput> isOurs, Reason reason) {
        this.own = own;
        this.isOurs = isOurs;
        handed = new HandedCodec(host, context, own, null, reason);
    }

    @Override
    protected Codec<Object> delegate() {
        return own;
    }

    @Override
    protected boolean isTransparent() {
        return true;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        return in.peek() == 'n' || isOurs.test(in) ? own.read(in) : handed.read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        own.write(out, value);
    }
}
