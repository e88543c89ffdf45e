package dev.briskjson.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.MalformedInputException;

/** Turns a stream in another encoding into UTF-8 as it arrives. All that comes before a bad byte is delivered first. */
final class TranscodingStream extends InputStream {
    private static final int CHUNK_SIZE = 16 * 1024;

    private final InputStream source;
    private final CharsetDecoder decoder;
    private final ByteBuffer undecoded = ByteBuffer.allocate(CHUNK_SIZE);
    private ByteBuffer ready = ByteBuffer.allocate(0);

    /** {@code head} is what has been taken from the source already, at most 16 KB. */
    TranscodingStream(byte[] head, InputStream source, Charset charset) {
        this.source = source;
        decoder = charset.newDecoder();
        undecoded.put(head).flip();
    }

    @Override
    public int read() throws IOException {
        return fill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] to, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(to, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!ready.hasRemaining()) {
            CharBuffer chars = CharBuffer.allocate(undecoded.remaining() + 2);
            CoderResult result = decoder.decode(undecoded, chars, false);
            ready = ByteBuffer.wrap(Encodings.toUtf8(chars.flip().toString()));
            if (ready.hasRemaining()) {
                break;
            }
            if (result.isError()) {
                result.throwException();
            }
            byte[] next = new byte[CHUNK_SIZE - undecoded.remaining()];
            int count = source.read(next);
            if (count < 0 && undecoded.hasRemaining()) {
                throw new MalformedInputException(undecoded.remaining());
            } else if (count < 0) {
                return false;
            }
            undecoded.compact().put(next, 0, count).flip();
        }
        return true;
    }
}
