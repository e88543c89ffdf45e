package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.options.JsonOptions;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits a stream into values, holding one at a time. Each is then read like a document of its own. */
public abstract class Elements {
    final Window window;
    final Extents extents;
    final JsonOptions options;
    private long index;

    Elements(InputStream stream, JsonOptions options) {
        window = new Window(Objects.requireNonNull(stream, "stream"), options);
        extents = new Extents(window, options);
        this.options = options;
    }

    /** Returns the elements of the JSON array at a JSON Pointer. */
    public static Elements ofArray(InputStream stream, String pointer, JsonOptions options) {
        return new ArrayElements(stream, JsonPointer.tokens(pointer), options);
    }

    /** Returns the values of NDJSON, one to a line. With {@code onError}, a bad line goes there and is passed over. */
    public static Elements ofLines(
            InputStream stream, @Nullable Consumer<? super JsonReadException> onError, JsonOptions options) {
        return new LineElements(stream, onError, options);
    }

    /** Returns the values that stand one after another. */
    public static Elements ofValues(InputStream stream, JsonOptions options) {
        return new OfValues(stream, options);
    }

    /** Lets {@code reading} consume the next value, which is all of its input; returns false if there is none. */
    public final boolean next(Consumer<JsonInput> reading) {
        if (index == 0) {
            window.begin();
        }
        return read(reading);
    }

    abstract boolean read(Consumer<JsonInput> reading);

    final boolean isAtFirst() {
        return index == 0;
    }

    /** Counts one more element of the array at a path, to which errors then refer. */
    final void startElement(String array) {
        window.reportAs(array + JsonPath.index(index++));
    }

    /** Lets {@code reading} consume a value that stands so many levels deep. */
    final boolean hand(int length, int depth, Consumer<JsonInput> reading) {
        return window.consume(length, in -> {
            for (int level = 0; level < depth; level++) {
                in.descend();
            }
            reading.accept(in);
            return true;
        });
    }

    private static final class OfValues extends Elements {
        OfValues(InputStream stream, JsonOptions options) {
            super(stream, options);
        }

        @Override
        boolean read(Consumer<JsonInput> reading) {
            startElement(JsonPath.ROOT);
            return extents.nextToken() != Window.END && hand(extents.valueLength(true), 0, reading);
        }
    }
}
