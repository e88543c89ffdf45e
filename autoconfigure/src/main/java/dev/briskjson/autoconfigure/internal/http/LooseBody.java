package dev.briskjson.autoconfigure.internal.http;

/** A value that comes with no blocking request or response, and so says itself how its failures are reported. */
public interface LooseBody {
    Side side();

    /** Returns whether the value is a line or an event, and so has no line breaks. */
    default boolean isLine() {
        return false;
    }

    /** Returns whether the value is one of several whose object ids have one scope, which Jackson alone would not know. */
    default boolean sharesIds() {
        return false;
    }
}
