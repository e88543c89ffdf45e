package dev.briskjson.options;

/** What a value declared as {@code Object} becomes. */
public enum Untyped {
    /** Maps, lists, strings, numbers and booleans. */
    JAVA,
    /** A mutable {@code JsonNode}. */
    NODE,
    /** A read-only {@code JsonElement}. */
    ELEMENT
}
