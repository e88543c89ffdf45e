package dev.briskjson.internal.codec.unions;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.text.NumberSyntax;
import org.jspecify.annotations.Nullable;

/** The kinds of value by which a union without a tag chooses. */
enum ValueKind {
    OBJECT("an object"),
    ARRAY("an array"),
    /** A string that holds no number. */
    TEXT("a string"),
    QUOTED_NUMBER("a string"),
    NUMBER("a number"),
    BOOLEAN("a boolean");

    final String description;

    ValueKind(String description) {
        this.description = description;
    }

    /** Returns the kind of the value that is next, and takes any string for text. Returns null if no value but null can start so. */
    static @Nullable ValueKind startingWith(int first) {
        return switch (first) {
            case '{' -> OBJECT;
            case '[' -> ARRAY;
            case '"' -> TEXT;
            case 't', 'f' -> BOOLEAN;
            default -> NumberSyntax.startsNumber(first) ? NUMBER : null;
        };
    }

    /** Returns the kind of the string at the cursor, which stays. */
    static ValueKind ofString(JsonInput in) {
        int end = NumberSyntax.startsNumber(in.byteAt(in.pos + 1)) ? NumberSyntax.end(in.bytes, in.pos + 1, true) : -1;
        return end > 0 && in.byteAt(end) == '"' ? QUOTED_NUMBER : TEXT;
    }
}
