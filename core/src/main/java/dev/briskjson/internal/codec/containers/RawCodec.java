package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.value.Raw;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value with the text that it stands in. For a whole document, the caller puts in the bytes as they were before any decoding. */
final class RawCodec extends Codec<Raw<?>> {
    private final Codec<Object> values;

    RawCodec(Codec<Object> values) {
        this.values = values;
    }

    @Override
    public @Nullable Raw<?> read(JsonInput in) {
        int start = in.tokenStart();
        Object value = in.takeNull() ? null : values.read(in);
        if (value == null) {
            return null;
        }
        // Each level holds its own copy of all the levels inside it.
        if (!in.allowance().covers(in.pos - start)) {
            throw in.overLimit(start, "too many raw values are nested in each other");
        }
        return Raw.of(Arrays.copyOfRange(in.bytes, start, in.pos), value);
    }

    @Override
    public void write(JsonOutput out, @Nullable Raw<?> raw) {
        if (raw == null) {
            out.putNull();
        } else {
            values.forArgument(raw.value()).write(out, raw.value());
        }
    }

    @Override
    public boolean follows(StylePart part) {
        return values.follows(part);
    }

    @Override
    public Shape shape() {
        return values.shape();
    }
}
