package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.io.StringScanner;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Bytes as Base64. They are also read without padding, URL-safe, or from an array of numbers. */
final class BinaryCodec extends Codec<byte[]> {
    /** A multiple of three, so that only the last piece is padded. */
    private static final int PIECE = 3 * 2048;

    @Override
    public byte @Nullable [] read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        if (in.peek() == '[') {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (boolean more = in.enterArray(); more; more = in.nextElement()) {
                // Senders disagree on whether a byte has a sign.
                bytes.write((int) NumberScanner.readLong(in, NumberRules.STRICT, Byte.MIN_VALUE, 0xFF));
            }
            return bytes.toByteArray();
        }
        int start = in.pos;
        String text = StringScanner.read(in, "a Base64 string");
        boolean urlSafe = text.indexOf('-') >= 0 || text.indexOf('_') >= 0;
        String unbroken = text.indexOf('\n') < 0 ? text : text.replace("\r", "").replace("\n", "");
        try {
            return (urlSafe ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(unbroken);
        } catch (IllegalArgumentException e) {
            throw in.error(start, "expected a Base64 string but found another string", e);
        }
    }

    @Override
    public void write(JsonOutput out, byte @Nullable [] value) {
        if (value == null) {
            out.putNull();
            return;
        }
        out.put('"');
        for (int from = 0; from < value.length; from += Math.min(PIECE, value.length - from)) {
            int to = from + Math.min(PIECE, value.length - from);
            out.put(Base64.getEncoder()
                    .encode(to - from == value.length ? value : Arrays.copyOfRange(value, from, to)));
        }
        out.put('"');
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.text("byte", "", "");
    }
}
