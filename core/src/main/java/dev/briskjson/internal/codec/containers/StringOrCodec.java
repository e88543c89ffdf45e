package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.value.StringOr;
import org.jspecify.annotations.Nullable;

final class StringOrCodec extends Codec<StringOr<Object>> {
    private final Codec<Object> values;

    StringOrCodec(Codec<Object> values) {
        this.values = values;
    }

    @Override
    public @Nullable StringOr<Object> read(JsonInput in) {
        if (in.peek() == '"') {
            return StringOr.ofString(StringScanner.readText(in));
        }
        Object value = in.takeNull() ? null : values.read(in);
        return value == null ? null : StringOr.ofValue(value);
    }

    @Override
    public void write(JsonOutput out, @Nullable StringOr<Object> value) {
        if (value == null) {
            out.putNull();
        } else if (value.isString()) {
            StringPrinter.write(out, value.string());
        } else {
            values.forArgument(value.value()).write(out, value.value());
        }
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable StringOr<Object> value) {
        return value != null && !value.isString() && values.loops(out, value.value());
    }

    @Override
    public boolean follows(StylePart part) {
        return values.follows(part);
    }

    @Override
    public Shape shape() {
        return new Shape.StringOr(values);
    }
}
