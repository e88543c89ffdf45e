package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One application of a patch. It works out every new value first, and calls the setters of existing objects only then. */
final class Patching {
    /** A cursor on the patch's own text, which gives errors their place. */
    final JsonInput in;

    /** Whether the values that were read with the patch are still unused. */
    final boolean isFirst;

    private final List<Runnable> writes = new ArrayList<>();

    Patching(JsonInput in, boolean isFirst) {
        this.in = in;
        this.isFirst = isFirst;
    }

    /** Reads a part of the patch as any input is read. */
    @Nullable
    Object read(Codec<Object> codec, int at) {
        in.pos = at;
        return codec.read(in);
    }

    void later(Runnable write) {
        writes.add(write);
    }

    void finish() {
        for (int i = 0; i < writes.size(); i++) {
            writes.get(i).run();
        }
        in.leaveJackson();
    }
}
