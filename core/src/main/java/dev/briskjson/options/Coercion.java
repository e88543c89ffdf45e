package dev.briskjson.options;

/** A shape that a type or member accepts in the place of the usual one. Each has a {@code coerce.*} option of its name. */
public enum Coercion {
    /** One value is read into a collection or an array as its only element. */
    SINGLE_VALUE_AS_LIST,

    /** An empty array is read as an empty map or object, as PHP sends those. */
    EMPTY_ARRAY_AS_OBJECT,

    /** A member that is null counts as absent, and so gets its default. A {@code Patch} still sees the null. */
    NULL_AS_ABSENT
}
