package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.io.JsonInput;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Merges into the one value that an Optional, or any class that is written as its content, has inside. */
record HolderMerger(Merger content, Function<Object, @Nullable Object> unwrap, Wrap wrap) implements Merger {
    /** Makes the holder for a value. What that throws stands at {@code at}. */
    interface Wrap {
        @Nullable
        Object around(@Nullable Object value, JsonInput in, int at);
    }

    @Override
    public Change read(JsonInput in) {
        int at = in.keptPosition();
        Change inner = content.read(in);
        return new Change() {
            @Override
            public @Nullable Object applied(@Nullable Object current, Patching patching) {
                Object held = current == null ? null : unwrap.apply(current);
                return wrap.around(inner.applied(held, patching), patching.in(), at);
            }

            @Override
            public Sent sent() {
                return inner.sent();
            }

            @Override
            public boolean passesOver() {
                return inner.passesOver();
            }
        };
    }
}
