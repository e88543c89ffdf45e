package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.io.InputStream;

/** Counts the bytes of a body for the payload meter, and leaves closing the stream to Spring. */
final class CountingInput extends InputStream {
    private final InputStream source;
    private long count;

    CountingInput(InputStream source) {
        this.source = source;
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        int next = source.read();
        if (next >= 0) {
            count++;
        }
        return next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = source.read(bytes, offset, length);
        if (read > 0) {
            count += read;
        }
        return read;
    }

    @Override
    public int available() throws IOException {
        return source.available();
    }
}
