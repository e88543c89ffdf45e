package dev.briskjson.internal.codec.objects;

/** Makes the codec that executes a plan. */
@FunctionalInterface
public interface Engine {
    ObjectCodec codecFor(Plan plan);

    /** Returns the fastest way that this engine has to members outside a plan. */
    default Calls.Shortcut shortcut() {
        return Calls.Shortcut.NONE;
    }

    /** Returns whether a class's code takes the codecs of all its members at once, so that none can wait for a value. */
    default boolean needsAllMembers(Class<?> type) {
        return false;
    }
}
