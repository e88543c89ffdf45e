package dev.briskjson.tree;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.TokenReader;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A read-only JSON document. Parsing checks all of the text and notes where each value starts; a value is decoded only
 * when it is asked for. That makes this the fastest and smallest way to pick a few values out of a large input.
 *
 * <pre>{@code
 * JsonElement root = JsonDocument.parse(bytes).root();
 * long id = root.at("/statuses/0/id").asLong();
 * }</pre>
 *
 * <p>A document is immutable and has its own copy of the text. It is safe to share between threads, and there is nothing
 * to close.
 */
public final class JsonDocument {
    private final Index index;

    private JsonDocument(Index index) {
        this.index = index;
    }

    /** Parses strict JSON within the default limits. Bad input is a {@link JsonReadException}. */
    public static JsonDocument parse(String json) {
        return parse(json, JsonOptions.general());
    }

    /** Like {@link #parse(String)}, for UTF-8, UTF-16 or UTF-32. The array may be reused afterwards. */
    public static JsonDocument parse(byte[] json) {
        return parse(json, JsonOptions.general());
    }

    /** Like {@link #parse(byte[])}. The stream is read to its end and left open. */
    public static JsonDocument parse(InputStream json) {
        return parse(json, JsonOptions.general());
    }

    /** Parses under the options for limits, comments, trailing commas and duplicate members. */
    public static JsonDocument parse(String json, JsonOptions options) {
        return new JsonDocument(Cursors.readWhole(Inputs.of(json, options), Indexer::read));
    }

    /** Like {@link #parse(String, JsonOptions)}, for UTF-8, UTF-16 or UTF-32. The array may be reused afterwards. */
    public static JsonDocument parse(byte[] json, JsonOptions options) {
        return new JsonDocument(Cursors.readWhole(Inputs.of(json, options), Indexer::read));
    }

    /** Like {@link #parse(byte[], JsonOptions)}. The stream is read to its end and left open. */
    public static JsonDocument parse(InputStream json, JsonOptions options) {
        return new JsonDocument(Cursors.readWhole(json, options, Indexer::read));
    }

    /** Consumes the reader's next value as a document of its own. */
    public static JsonDocument read(JsonReader reader) {
        return new JsonDocument(TokenReader.of(reader).consume(Indexer::read));
    }

    /** Returns the outermost value. */
    public JsonElement root() {
        return new JsonElement(index, Index.ROOT);
    }

    /** Returns whether the other is a document with an equal root. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonDocument document && root().equals(document.root());
    }

    @Override
    public int hashCode() {
        return root().hashCode();
    }

    /** Returns the document as compact JSON. */
    @Override
    public String toString() {
        return root().toString();
    }
}
