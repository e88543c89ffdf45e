package dev.briskjson.options;

/** Which numbers are written as strings. */
public enum NumberQuoting {
    /** None. */
    NEVER,
    /** Longs and BigIntegers, which JavaScript cannot hold exactly. */
    LONGS,
    /** All. */
    ALWAYS
}
