package dev.briskjson.internal.io;

import java.io.IOException;

/** A stream that wants to know which piece of a document is the last. It can then pass that on without a copy. */
public interface DocumentTarget {
    /** Takes the end of a document that has been written without a failure. The array is reused afterwards. */
    void writeLast(byte[] bytes, int length) throws IOException;
}
