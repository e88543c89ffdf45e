package dev.briskjson.options;

/** What a type or member allows for its numbers. */
public enum NumberHandling {
    /** A number may arrive in quotes. */
    READ_FROM_STRING,
    /** Numbers are written in quotes, and so also read in quotes. */
    WRITE_AS_STRING,
    /** "NaN", "Infinity" and "-Infinity" are read and written. */
    NAMED_FLOATS
}
