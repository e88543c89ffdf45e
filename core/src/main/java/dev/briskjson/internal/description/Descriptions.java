package dev.briskjson.internal.description;

/** Where descriptions come from. */
public interface Descriptions {
    TypeDescription of(Class<?> type);
}
