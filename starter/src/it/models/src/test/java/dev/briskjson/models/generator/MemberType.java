package dev.briskjson.models.generator;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A member's type, with values of it.
 *
 * @param initial a Java expression that a field may start with
 * @param json makes a value, which differs with the number as far as the type allows
 * @param oddJson values that only some settings and annotations accept
 * @param specimen the generated class that it is or holds, or null
 */
public record MemberType(
        String source, Kind kind, String initial, IntFunction<String> json, List<String> oddJson, Specimen specimen) {
    enum Kind {
        NUMBER,
        BOOLEAN,
        TEXT,
        ENUM,
        TIME,
        CONTAINER,
        MODEL,
        OTHER
    }

    static MemberType of(String source, Kind kind, String initial, IntFunction<String> json, String... oddJson) {
        return new MemberType(source, kind, initial, json, List.of(oddJson), null);
    }

    boolean isPrimitive() {
        return source.matches("[a-z]+");
    }

    String zero() {
        return !isPrimitive() ? "null" : kind == Kind.BOOLEAN ? "false" : "(" + source + ") 0";
    }

    MemberType withJson(IntFunction<String> other) {
        return new MemberType(source, kind, initial, other, oddJson, specimen);
    }

    /** The same values behind a type variable. */
    MemberType asVariable() {
        return new MemberType("T", Kind.OTHER, "null", json, oddJson, specimen);
    }
}
