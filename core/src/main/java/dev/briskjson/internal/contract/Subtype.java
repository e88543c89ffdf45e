package dev.briskjson.internal.contract;

/**
 * One class of a polymorphic family.
 *
 * @param id its discriminator: a String or an Integer
 */
public record Subtype(Class<?> type, Object id) {}
