package dev.briskjson.internal.io;

import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Where one document goes: the cursor to write to and, if the options ask for a layout, the stage behind it. */
public final class Destination implements AutoCloseable {
    /** The cursor to write compact JSON to. */
    public final JsonOutput out;

    private final JsonOutput last;

    /** Without a target, the output is kept for {@link #toBytes()} or {@link #toText()}. */
    public Destination(JsonOptions options, @Nullable OutputStream target) {
        this(options, options.indent(), target);
    }

    public Destination(JsonOptions options, int indent, @Nullable OutputStream target) {
        last = new JsonOutput(options, target);
        boolean plain = indent == 0 && options.escape() == Escape.MINIMAL;
        out = plain ? last : new JsonOutput(options, new Restyler(last, indent, options.escape()));
    }

    /** Sends the rest to the target, without flushing that. */
    public void finish() {
        out.endJacksonSession();
        finishLayout().spillLast();
    }

    /** Ends a line of NDJSON and sends it to the target. */
    public void endLine() {
        out.endJacksonSession();
        finishLayout().put('\n');
        last.spill();
    }

    public byte[] toBytes() {
        return finishLayout().toBytes();
    }

    public String toText() {
        return finishLayout().toText();
    }

    @Override
    public void close() {
        out.release();
        last.release();
    }

    private JsonOutput finishLayout() {
        if (out != last) {
            out.spill();
        }
        return last;
    }
}
