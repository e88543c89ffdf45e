package dev.briskjson.options;

/** Which characters are written as escapes. */
public enum Escape {
    /** Only quotes, backslashes, control characters and lone surrogates. */
    MINIMAL,
    /** Also {@code < > & '}, U+2028 and U+2029, so that the output can stand inside a script element. */
    HTML,
    /** What {@link #MINIMAL} escapes, and everything outside ASCII. This is not safe inside a script element. */
    ASCII
}
