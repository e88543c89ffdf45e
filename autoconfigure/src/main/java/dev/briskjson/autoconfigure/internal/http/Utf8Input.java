package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Text in a declared charset, as UTF-8. */
final class Utf8Input extends InputStream {

    private final Reader source;
    private final char[] chars = new char[4096];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Input(InputStream source, Charset charset) {
        this.source = new InputStreamReader(source, charset.newDecoder());
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(bytes, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            // A decoder never splits a surrogate pair where it has room for both halves.
            int count = source.read(chars);
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, Math.max(count, 0)));
        }
        return pending.hasRemaining();
    }
}
