package dev.briskjson.options;

/** What is written where a value contains itself. */
public enum Cycles {
    /** Nothing: it is a write error that shows the path that loops. */
    FAIL,
    /** Null. */
    WRITE_NULL,
    /** An empty object, or an empty array for a collection. */
    WRITE_EMPTY,
    /** Nothing: the member, entry or element that loops back is left out. */
    OMIT
}
