package dev.briskjson.internal.codec;

/** The annotations that make up a {@link Style}. */
public enum StylePart {
    NUMBER_HANDLING,
    ENUM_FORMAT,
    FORMAT,
    SINGLE_VALUE,
    EMPTY_ARRAY;

    public boolean concernsNumbers() {
        return this == NUMBER_HANDLING || this == FORMAT;
    }
}
