package dev.briskjson.jackson.internal.preset;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import org.jspecify.annotations.Nullable;

/**
 * Floating-point numbers as Jackson has them. It writes them by the JDK's {@code toString}. Before JDK 19 that gives more
 * digits than are needed for some of the values that it writes with an exponent (JDK-4511638). It reads {@code -0} as an integer first, which has no sign.
 */
final class JacksonsFloats extends ForwardingCodec.Around {

    private final boolean quoted;
    private final boolean printsOtherwise;

    JacksonsFloats(Codec<Object> own, MapperSettings settings, JsonOptions options) {
        super(own);
        quoted = options.writeNumbersAsString() == NumberQuoting.ALWAYS;
        printsOtherwise = Runtime.version().feature() < 19
                && !settings.isOn("use-fast-double-writer")
                && options.numberLocale() == null;
    }

    @Override
    public double readDouble(JsonInput in) {
        double value = inner.readDouble(in);
        return value == 0 && wasMinusZero(in) ? 0 : value;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        Object value = inner.read(in);
        return value instanceof Number number && number.doubleValue() == 0 && wasMinusZero(in)
                ? Types.zero(value instanceof Float ? float.class : double.class)
                : value;
    }

    @Override
    public float readFloat(JsonInput in) {
        float value = inner.readFloat(in);
        return value == 0 && wasMinusZero(in) ? 0 : value;
    }

    private static boolean wasMinusZero(JsonInput in) {
        return in.pos >= 2
                && in.bytes[in.pos - 2] == '-'
                && (in.pos == 2 || !NumberSyntax.isExponentMark(in.bytes[in.pos - 3]));
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value instanceof Number number && mayDiffer(number.doubleValue())) {
            writeText(out, number.toString());
        } else {
            inner.write(out, value);
        }
    }

    @Override
    public void writeDouble(JsonOutput out, double value) {
        if (mayDiffer(value)) {
            writeText(out, Double.toString(value));
        } else {
            inner.writeDouble(out, value);
        }
    }

    @Override
    public void writeFloat(JsonOutput out, float value) {
        if (mayDiffer(value)) {
            writeText(out, Float.toString(value));
        } else {
            inner.writeFloat(out, value);
        }
    }

    private boolean mayDiffer(double value) {
        double size = Math.abs(value);
        return printsOtherwise && (size >= 1e7 || size < 1e-3) && size != 0 && size != Double.POSITIVE_INFINITY;
    }

    private void writeText(JsonOutput out, String text) {
        out.putAscii(quoted ? '"' + text + '"' : text);
    }
}
