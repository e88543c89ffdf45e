package dev.briskjson.internal.io;

import dev.briskjson.options.JsonOptions;
import java.util.function.Supplier;

/** A copy of an input's text, on which cursors can be opened after its buffer has gone. */
@SuppressWarnings("ArrayRecordComponent")
record KeptText(byte[] text, JsonOptions options, Place origin, boolean blamesInput) implements Supplier<JsonInput> {
    @Override
    public JsonInput get() {
        JsonInput in = new JsonInput(text, 0, text.length, options, origin);
        in.blamesInput = blamesInput;
        return in;
    }
}
