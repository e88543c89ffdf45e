package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.UuidText;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

final class UuidCodec extends ScalarCodec<UUID> {
    private static final String FORM = "a UUID such as 123e4567-e89b-12d3-a456-426614174000";

    @Override
    protected UUID readValue(JsonInput in) {
        int start = in.pos;
        int closingQuote = start + 1 + UuidText.LENGTH;
        if (in.byteAt(start) == '"' && in.byteAt(closingQuote) == '"') {
            UUID value = UuidText.parse(in.bytes, start + 1);
            if (value != null) {
                in.pos = closingQuote + 1;
                return value;
            }
        }
        UUID value = parseUnusual(StringScanner.read(in, FORM).trim());
        if (value == null) {
            throw in.error(start, "expected " + FORM + " but found another string");
        }
        return value;
    }

    /** Takes text that had escapes or spaces, or the sixteen bytes in padded Base64. */
    private static @Nullable UUID parseUnusual(String text) {
        if (text.length() == 24 && text.matches("[A-Za-z0-9+/]{22}==")) {
            ByteBuffer bits = ByteBuffer.wrap(Base64.getDecoder().decode(text));
            return new UUID(bits.getLong(), bits.getLong());
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return bytes.length == UuidText.LENGTH ? UuidText.parse(bytes, 0) : null;
    }

    @Override
    protected void writeValue(JsonOutput out, UUID value) {
        int at = out.reserve(JsonOutput.SCALAR_ROOM);
        byte[] to = out.bytes;
        to[at] = '"';
        int end = UuidText.print(value, to, at + 1);
        to[end] = '"';
        out.pos = end + 1;
    }

    @Override
    public Shape shape() {
        return Shape.Scalar.text("uuid", "", "");
    }
}
