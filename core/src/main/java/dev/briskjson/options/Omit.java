package dev.briskjson.options;

/** Which members are left out on writing. Map entries and elements are always written. */
public enum Omit {
    /** None. */
    NEVER,
    /** Nulls and empty Optionals. */
    NULLS,
    /** Values that reading would restore if the member were absent. */
    DEFAULTS,
    /** What {@link #DEFAULTS} leaves out, and also nulls, empty text and empty collections. */
    EMPTY
}
