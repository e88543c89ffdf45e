package dev.briskjson.autoconfigure.internal.fallback;

import java.lang.reflect.Type;

/** A response body that Jackson has to write, because its handler method carries {@code @JsonView}. */
public record ViewedBody(Object value, Type declared, Class<?> view) {}
