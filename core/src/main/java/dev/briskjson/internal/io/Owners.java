package dev.briskjson.internal.io;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The objects that input is being read into, by their depth. */
final class Owners {
    private static final int USUAL_DEPTH = 8;

    private @Nullable Object[] objects = new Object[USUAL_DEPTH];
    private int[] braces = new int[USUAL_DEPTH];

    void note(int depth, Object owner, int brace) {
        if (depth >= braces.length) {
            objects = Arrays.copyOf(objects, 2 * depth);
            braces = Arrays.copyOf(braces, 2 * depth);
        }
        objects[depth] = owner;
        braces[depth] = brace;
    }

    /** Returns the object whose brace stands at a position, or null. */
    @Nullable
    Object at(int brace) {
        for (int i = 0; i < braces.length; i++) {
            if (braces[i] == brace && objects[i] != null) {
                return objects[i];
            }
        }
        return null;
    }
}
