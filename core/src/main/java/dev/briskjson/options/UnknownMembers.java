package dev.briskjson.options;

/** What happens to a member in the input that the type does not have. */
public enum UnknownMembers {
    /** Its value is checked for syntax and skipped. */
    IGNORE,
    /** It is a read error. */
    FAIL
}
