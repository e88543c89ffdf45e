package dev.briskjson.internal.codec.patches;

import dev.briskjson.internal.io.JsonInput;

/** Reads the objects that a patch has for one type. */
interface Merger {
    /** Consumes the object at the cursor. */
    Change read(JsonInput in);
}
