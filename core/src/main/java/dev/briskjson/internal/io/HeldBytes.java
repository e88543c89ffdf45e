package dev.briskjson.internal.io;

import dev.briskjson.options.JsonOptions;
import java.io.ByteArrayInputStream;
import java.util.Arrays;

/** A whole document at the start of a larger array. A serializer that is given this stream reads the array in place. */
public final class HeldBytes extends ByteArrayInputStream {
    /** The byte after the document is overwritten. */
    public HeldBytes(byte[] buffer, int size) {
        super(buffer, 0, size);
        buffer[size] = 0;
    }

    /** Returns a cursor that leaves the document as it is. */
    public JsonInput input(JsonOptions options) {
        return Inputs.inPlace(Extras.areAllowed(options) ? Arrays.copyOf(buf, count) : buf, count, options);
    }
}
