package dev.briskjson.tree;

import dev.briskjson.internal.io.Destination;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.BufferPool;
import dev.briskjson.options.JsonOptions;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Opens the cursors that trees are read from and written to. */
final class Cursors {
    /** For text that comes out of a tree, and so has been held to its limits already. */
    static final JsonOptions UNLIMITED = JsonOptions.general().toBuilder()
            .maxDepth(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE)
            .build();

    static final JsonOptions INDENTED =
            JsonOptions.general().toBuilder().indent(2).build();

    private Cursors() {}

    /** Reads one value, after which the input must end. */
    static <R> R readWhole(JsonInput in, Function<JsonInput, R> reading) {
        R value = reading.apply(in);
        in.requireEnd();
        return value;
    }

    static <R> R readWhole(InputStream stream, JsonOptions options, Function<JsonInput, R> reading) {
        byte[] buffer = BufferPool.take();
        try {
            return readWhole(Inputs.of(stream, buffer, options), reading);
        } finally {
            BufferPool.give(buffer);
        }
    }

    /** Writes one value and returns what {@code finish} makes of the output. */
    static <R> R print(
            JsonOptions options,
            @Nullable OutputStream target,
            Consumer<JsonOutput> writing,
            Function<Destination, R> finish) {
        try (Destination destination = new Destination(options, target)) {
            writing.accept(destination.out);
            return finish.apply(destination);
        } catch (WriteFailure e) {
            throw WriteFailure.complete(e);
        }
    }
}
