package dev.briskjson.tree;

/** The six kinds of JSON value. */
public enum JsonKind {
    /** Members with names. */
    OBJECT("an object"),
    /** Elements in order. */
    ARRAY("an array"),
    /** A string. */
    STRING("a string"),
    /** A number. */
    NUMBER("a number"),
    /** True or false. */
    BOOLEAN("a boolean"),
    /** Null. */
    NULL("null");

    /** How an error speaks of it. */
    final String phrase;

    JsonKind(String phrase) {
        this.phrase = phrase;
    }
}
