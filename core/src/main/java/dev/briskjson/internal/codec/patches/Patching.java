package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One application of a patch. It works out every new value first, and calls the setters of existing objects only then. */
final class Patching {
    /** Whether the values that were read with the patch are still unused. */
    final boolean isFirst;

    private final Supplier<JsonInput> text;
    private @Nullable JsonInput in;

    /** Most patches have one bean, or a few. */
    private @Nullable ObjectChange first;

    private @Nullable ObjectChange last;

    Patching(Supplier<JsonInput> text, boolean isFirst) {
        this.text = text;
        this.isFirst = isFirst;
    }

    /** Returns a cursor on the patch's own text, which gives errors their place. */
    JsonInput in() {
        if (in == null) {
            in = text.get();
        }
        return in;
    }

    /** Reads a part of the patch as any input is read. */
    @Nullable
    Object read(Codec<Object> codec, int at) {
        in().pos = at;
        return codec.read(in());
    }

    /** Notes a change whose bean is to be written once all new values are known. */
    void later(ObjectChange write) {
        if (last == null) {
            first = write;
        } else {
            last.nextToWrite = write;
        }
        last = write;
    }

    void finish() {
        for (ObjectChange write = first; write != null; write = write.nextToWrite) {
            write.writeBean(this);
        }
        if (in != null) {
            in.leaveJackson();
        }
    }
}
