package dev.briskjson.options;

/** The form of a point in time. */
public enum DateStyle {
    /** {@code "2024-03-05T10:15:30Z"}. */
    ISO_8601,
    /** {@code "Tue, 05 Mar 2024 10:15:30 GMT"}, in whole seconds. */
    RFC_1123,
    /** {@code 1709633730000}, in whole milliseconds. */
    EPOCH_MILLIS,
    /** {@code "/Date(1709633730000)/"}, in whole milliseconds. */
    MICROSOFT
}
