package dev.briskjson.internal.converters.scalars;

import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.UuidText;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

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
        byte[] unescaped = StringScanner.read(in, FORM).getBytes(StandardCharsets.UTF_8);
        UUID value = unescaped.length == UuidText.LENGTH ? UuidText.parse(unescaped, 0) : null;
        if (value == null) {
            throw in.error(start, "expected " + FORM + " but found another string");
        }
        return value;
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
}
