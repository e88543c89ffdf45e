package dev.briskjson.internal.contract;

import dev.briskjson.options.Omit;

/** Jackson's rules for leaving a value out. They differ from ours in {@link Omit}. */
public enum Inclusion {
    /** Leaves out null, but not an empty Optional. */
    NON_NULL,
    /** Also an empty Optional or AtomicReference. */
    NON_ABSENT,
    /** Also empty text, collections, maps and arrays, but not zero. */
    NON_EMPTY,
    /** Null, and the zero or empty value of the declared type. */
    NON_DEFAULT,
    /** {@code NON_DEFAULT} in a class that says so too: what a new object has, if one can be made without arguments. */
    NON_INITIAL
}
