package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.text.NumberSyntax;
import org.jspecify.annotations.Nullable;

/** A date or time under a pattern that only concerns text: a number or an array is read as it is without one. */
final class TextPatternCodec extends ForwardingCodec.Around {
    private final Codec<Object> plain;

    TextPatternCodec(Codec<?> patterned, Codec<?> plain) {
        super(patterned);
        this.plain = plain.erased();
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int first = in.peek();
        return (first == '[' || NumberSyntax.startsNumber(first) ? plain : inner).read(in);
    }
}
