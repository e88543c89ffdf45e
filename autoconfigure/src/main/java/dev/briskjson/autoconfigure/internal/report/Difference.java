package dev.briskjson.autoconfigure.internal.report;

import org.jspecify.annotations.Nullable;

/**
 * One way in which Brisk JSON departs from Jackson. It holds nothing of a body's data.
 *
 * @param path with {@code *} for each index and map key
 * @param remedy the property or annotation that removes it, or null if there is none
 */
public record Difference(String path, String kind, @Nullable String remedy) {}
