package dev.briskjson.internal.description;

import java.lang.reflect.Type;

/** The type of a whole document, with what Kotlin says about its nulls. */
public record StrictType(Type type, Strictness strictness) implements Type {

    @Override
    public String getTypeName() {
        return type.getTypeName();
    }
}
