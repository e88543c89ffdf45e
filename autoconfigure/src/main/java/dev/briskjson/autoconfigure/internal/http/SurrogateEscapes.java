package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.internal.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Spells each character beyond the basic plane as two escapes, as Jackson 2 does in UTF-8. */
final class SurrogateEscapes extends OutputStream {

    private final OutputStream target;
    private int codePoint;
    private int bytesToCome;

    SurrogateEscapes(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int end = offset + length;
        int at = offset;
        while (at < end) {
            if (bytesToCome > 0) {
                gather(bytes[at++]);
                continue;
            }
            int lead = nextLead(bytes, at, end);
            target.write(bytes, at, lead - at);
            if (lead < end) {
                codePoint = bytes[lead] & 0x07;
                bytesToCome = 3;
            }
            at = lead + 1;
        }
    }

    /** Only the first of four bytes has its four high bits set, and the shifts bring those together in the top one. */
    private static int nextLead(byte[] bytes, int from, int end) {
        int at = from;
        for (; at <= end - Long.BYTES; at += Long.BYTES) {
            long word = Words.getLong(bytes, at);
            if ((word & word << 1 & word << 2 & word << 3 & 0x8080808080808080L) != 0) {
                break;
            }
        }
        while (at < end && (bytes[at] & 0xF0) != 0xF0) {
            at++;
        }
        return at;
    }

    private void gather(byte next) throws IOException {
        codePoint = codePoint << 6 | (next & 0x3F);
        if (--bytesToCome == 0) {
            for (char half : Character.toChars(codePoint)) {
                target.write(
                        ("\\u" + HexFormat.of().withUpperCase().toHexDigits(half)).getBytes(StandardCharsets.US_ASCII));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }
}
