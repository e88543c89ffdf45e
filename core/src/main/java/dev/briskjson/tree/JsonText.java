package dev.briskjson.tree;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.options.JsonOptions;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Changes the layout of JSON text without building a tree. Names, strings and numbers stay as they are spelt, but for
 * what {@code write.escape} adds. The text is checked before anything is written, and bad input is a {@link
 * JsonReadException}.
 */
public final class JsonText {
    private JsonText() {}

    /** Returns the text indented by two spaces. */
    public static String prettyPrint(String json) {
        return format(json, Cursors.INDENTED);
    }

    /** Returns the text without white space between its tokens. */
    public static String minify(String json) {
        return format(json, JsonOptions.general());
    }

    /**
     * Returns the text as {@code write.indent} and {@code write.escape} lay it out. It is read under the options for
     * limits and duplicate members; comments and trailing commas, where those are allowed, are dropped.
     */
    public static String format(String json, JsonOptions options) {
        return format(Inputs.of(json, options), null, Destination::toText);
    }

    /** Like {@link #format(String, JsonOptions)}. The input is read whole, and neither stream is flushed or closed. */
    public static void format(InputStream json, OutputStream target, JsonOptions options) {
        format(Inputs.of(json, new byte[1024], options), Objects.requireNonNull(target, "target"), destination -> {
            destination.finish();
            return destination;
        });
    }

    /**
     * Returns the canonical form of RFC 8785, whose UTF-8 bytes suit a signature or an ETag: no white space, members sorted by name,
     * and one spelling for each string and number.
     *
     * @throws dev.briskjson.error.JsonReadException also for a repeated name, half of a surrogate pair, or an integer that a double cannot hold
     */
    public static String canonical(String json) {
        return CanonicalText.of(Inputs.of(json, JsonOptions.general()));
    }

    private static <R> R format(JsonInput in, @Nullable OutputStream target, Function<Destination, R> finish) {
        Index checked = Cursors.readWhole(in, Indexer::read);
        return Cursors.print(in.options, target, out -> checked.write(out, Index.ROOT), finish);
    }
}
