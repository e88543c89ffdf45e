package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.options.JsonOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The part of a stream that has arrived and is not yet consumed, as UTF-8. It reads only when asked for a byte that it
 * does not have, so nothing waits for input that it does not need. Offsets count from the first byte not consumed.
 */
final class Window {
    /** From {@link #at}: the stream has ended. */
    static final int END = -1;

    private static final int FIRST_SIZE = 16 * 1024;

    /** Enough to tell what a token is, for an error. */
    private static final int DESCRIBABLE = 10;

    private final JsonOptions options;
    private InputStream stream;
    private byte[] bytes = new byte[FIRST_SIZE];
    private int start;
    private int end;
    private boolean ended;
    private boolean undecodable;

    /** The place of the first byte not consumed, and the path that errors report. */
    private Place place = Place.START;

    Window(InputStream stream, JsonOptions options) {
        this.stream = stream;
        this.options = options;
    }

    /** Detects the encoding and passes a byte-order mark. */
    void begin() {
        if (at(0) != END && (at(1) <= 0 || bytes[0] <= 0)) {
            at(3);
        }
        Charset charset = Encodings.detect(bytes, end);
        if (charset != null) {
            stream = new TranscodingStream(Arrays.copyOf(bytes, end), stream, charset);
            end = 0;
            ended = false;
            at(0);
        }
        start = Encodings.markLength(bytes, end);
    }

    /** Returns the unsigned byte at an offset, or {@link #END}. */
    int at(int offset) {
        while (start + offset >= end) {
            if (!readMore()) {
                return END;
            }
        }
        return bytes[start + offset] & 0xFF;
    }

    /** Returns an offset from {@code offset} on, before which the bytes at hand are plain content of a string. */
    int pastPlainText(int offset) {
        return Math.min(StringSyntax.plainEnd(bytes, start + offset), Math.max(end, start + offset)) - start;
    }

    void consume(int count) {
        place = place.after(bytes, start, start + count);
        start += count;
    }

    void reportAs(String path) {
        place = new Place(path, place.line(), place.column());
    }

    /** Consumes {@code length} bytes, and lets {@code reading} work on them as a whole input. */
    <T extends @Nullable Object> T consume(int length, Function<JsonInput, T> reading) {
        requireSize(length);
        int limit = start + length;
        byte following = bytes[limit];
        bytes[limit] = 0;
        T result;
        try {
            result = reading.apply(Inputs.of(bytes, start, limit, options, place));
        } finally {
            bytes[limit] = following;
        }
        consume(length);
        return result;
    }

    /** Returns the error for a next token that is not {@code what}. */
    JsonReadException expected(String what, boolean anyContentBefore) {
        at(DESCRIBABLE);
        String found = start == end && anyContentBefore
                ? Findings.END_OF_INPUT
                : Findings.describe(bytes, start, start, end, options);
        return error("expected " + what + " but found " + found);
    }

    JsonReadException error(String reason) {
        return place.error(reason, null);
    }

    /** Returns whether UTF-16 or UTF-32 has turned out to be broken, after which no byte can be trusted. */
    boolean isUndecodable() {
        return undecodable;
    }

    void requireSize(int length) {
        if (length > Inputs.sizeLimit(options)) {
            throw place.tooLarge(Inputs.sizeLimit(options));
        }
    }

    private boolean readMore() {
        if (ended) {
            return false;
        }
        makeRoom();
        try {
            // The last byte of the array is kept free for the zero that ends an input.
            int count = stream.read(bytes, end, bytes.length - 1 - end);
            ended = count < 0;
            end += Math.max(count, 0);
            // Stops a scan for plain text from running on through old content.
            bytes[end] = 0;
            return !ended;
        } catch (CharacterCodingException e) {
            undecodable = true;
            throw place.after(bytes, start, end).error("the text is not valid in the encoding that it starts in", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Grows only for an element that fills most of the array, and shrinks again after it. */
    private void makeRoom() {
        if (end < bytes.length - 1) {
            return;
        }
        int held = end - start;
        requireSize(held - DESCRIBABLE);
        int size = (int) Math.min(Math.max(FIRST_SIZE, 2L * held), Inputs.sizeLimit(options) + 4L * DESCRIBABLE);
        byte[] next = size > bytes.length || size < bytes.length / 4 ? new byte[size] : bytes;
        System.arraycopy(bytes, start, next, 0, held);
        bytes = next;
        start = 0;
        end = held;
    }
}
