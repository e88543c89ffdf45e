package dev.briskjson.options;

/** What happens when an object in the input repeats a member. */
public enum DuplicateMembers {
    /** The last value stands. */
    LAST_WINS,
    /** It is a read error. */
    FAIL
}
