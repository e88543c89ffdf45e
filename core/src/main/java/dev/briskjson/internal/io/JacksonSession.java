package dev.briskjson.internal.io;

/** What another library keeps while it reads or writes parts of one document. */
public interface JacksonSession {
    /** Called once the document is over. On reading, it may still refuse the document. */
    void leave();
}
