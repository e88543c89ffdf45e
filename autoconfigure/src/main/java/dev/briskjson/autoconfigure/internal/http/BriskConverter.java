package dev.briskjson.autoconfigure.internal.http;

/** Marks our converters and reactive codecs. */
public interface BriskConverter {
    /** Returns what serves its bodies now. */
    JsonBodies bodies();
}
