package dev.briskjson.options;

/** How an enum is written. */
public enum EnumFormat {
    /** By the constant's JSON name. */
    NAME,
    /** By its ordinal, or by the number that {@code @JsonValue} gives. */
    NUMBER
}
