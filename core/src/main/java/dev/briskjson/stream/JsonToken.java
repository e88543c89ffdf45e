package dev.briskjson.stream;

/** What a {@link JsonReader} is about to read. */
public enum JsonToken {
    /** The start of an object. */
    BEGIN_OBJECT,
    /** The end of an object. */
    END_OBJECT,
    /** The start of an array. */
    BEGIN_ARRAY,
    /** The end of an array. */
    END_ARRAY,
    /** The name of a member. */
    NAME,
    /** A string value. */
    STRING,
    /** A number. */
    NUMBER,
    /** True or false. */
    BOOLEAN,
    /** Null. */
    NULL,
    /** The end of the one value that the reader covers. */
    END_DOCUMENT
}
