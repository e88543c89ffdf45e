package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.io.JsonInput;

/** Generated code that finds a class's members in an object for {@link LooseMembers}, for as long as each name is spelt exactly and new. */
public abstract class LooseReader {
    /**
     * Reads from the opening brace of an object that has been entered. It stops at the closing brace, or one byte before a name.
     *
     * @return a bit for each slot that has come
     */
    public abstract long read(JsonInput in, LooseMembers.Visitor visitor);
}
