package dev.briskjson.internal.io;

import dev.briskjson.internal.text.BufferPool;
import dev.briskjson.options.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The door: whatever form the text comes in, it leaves here as strict UTF-8 in one array, within the size limit. */
public final class Inputs {
    /** The largest array that every JVM can allocate, less room for the offsets that scanning adds. */
    private static final int MAX_ARRAY_SIZE = Integer.MAX_VALUE - 1024;

    private Inputs() {}

    /** Returns the size limit in bytes. */
    public static int sizeLimit(JsonOptions options) {
        return (int) Math.min(options.maxDocumentSize(), MAX_ARRAY_SIZE);
    }

    /** Opens the caller's array, which is never changed. */
    public static JsonInput of(byte[] bytes, JsonOptions options) {
        requireSize(bytes.length, options);
        return detected(Extras.areAllowed(options) ? bytes.clone() : bytes, bytes.length, options);
    }

    public static JsonInput of(String text, JsonOptions options) {
        requireSize(text.length(), options);
        byte[] bytes = Encodings.toUtf8(text);
        requireSize(bytes.length, options);
        return utf8(bytes, bytes.length, options);
    }

    public static JsonInput of(Reader reader, JsonOptions options) {
        StringBuilder text = new StringBuilder();
        char[] chars = new char[2048];
        try {
            for (int count = reader.read(chars); count >= 0; count = reader.read(chars)) {
                requireSize((long) text.length() + count, options);
                text.append(chars, 0, count);
            }
        } catch (CharacterCodingException e) {
            throw Place.START.error("the text is not valid in its declared encoding", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return of(text.toString(), options);
    }

    /** Reads a stream to its end. Short input stays in {@code buffer}, which must outlive the cursor. */
    public static JsonInput of(InputStream stream, byte[] buffer, JsonOptions options) {
        try {
            int size = fill(stream, buffer, 0, options);
            if (size < buffer.length) {
                buffer[size] = 0;
                return detected(buffer, size, options);
            }
            byte[] whole = readRest(stream, buffer, options);
            return detected(whole, whole.length, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Opens one value in a buffer that may be changed. The text ends with the array, or before a zero byte. */
    public static JsonInput of(byte[] bytes, int start, int limit, JsonOptions options, Place origin) {
        if (Extras.areAllowed(options)) {
            Extras.blank(bytes, start, limit, options);
        }
        return new JsonInput(bytes, start, limit, options, origin);
    }

    /** Memory grows only with what has arrived, never with what a header promised. */
    private static byte[] readRest(InputStream stream, byte[] first, JsonOptions options) throws IOException {
        List<byte[]> rest = new ArrayList<>();
        try {
            int size = first.length;
            int count;
            do {
                byte[] next = BufferPool.take();
                rest.add(next);
                count = fill(stream, next, size, options);
                size += count;
            } while (count == BufferPool.BUFFER_SIZE);
            byte[] whole = Arrays.copyOf(first, size);
            int at = first.length;
            for (byte[] buffer : rest) {
                int length = Math.min(buffer.length, size - at);
                System.arraycopy(buffer, 0, whole, at, length);
                at += length;
            }
            return whole;
        } finally {
            rest.forEach(BufferPool::give);
        }
    }

    /** Reads at most one byte past the limit. */
    private static int fill(InputStream stream, byte[] buffer, int before, JsonOptions options) throws IOException {
        int count = stream.readNBytes(buffer, 0, Math.min(buffer.length, sizeLimit(options) - before + 1));
        requireSize((long) before + count, options);
        return count;
    }

    static JsonInput inPlace(byte[] bytes, int limit, JsonOptions options) {
        requireSize(limit, options);
        return detected(bytes, limit, options);
    }

    private static JsonInput detected(byte[] bytes, int limit, JsonOptions options) {
        Charset charset = Encodings.detect(bytes, limit);
        if (charset == null) {
            return utf8(bytes, limit, options);
        }
        byte[] transcoded = Encodings.transcode(bytes, limit, charset);
        return utf8(transcoded, transcoded.length, options);
    }

    static JsonInput utf8(byte[] bytes, int limit, JsonOptions options) {
        return of(bytes, Encodings.markLength(bytes, limit), limit, options, Place.START);
    }

    private static void requireSize(long size, JsonOptions options) {
        if (size > sizeLimit(options)) {
            throw Place.START.tooLarge(sizeLimit(options));
        }
    }
}
