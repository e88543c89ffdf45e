package dev.briskjson.internal.codec.objects;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What has been read so far of one object. Generated code for a simple class keeps all of this in locals. */
public final class Frame {
    private static final byte OTHER_CASE = 1;
    private static final byte EXACT = 2;
    private static final Object[] NO_VALUES = {};
    private static final int[] NO_OFFSETS = {};

    /** The object, if its creator takes nothing; members are then set as they arrive. */
    public final @Nullable Object instance;

    /** By slot: the values that wait for the object to be made. */
    final @Nullable Object[] values;

    /** By slot: where each waiting value stands. */
    final int[] offsets;

    /** By slot: the frames of flattened members that have begun. */
    @Nullable
    Frame @Nullable [] flattened;

    @Nullable
    Map<String, @Nullable Object> extensionData;

    private final byte[] seen;

    Frame(int slots, @Nullable Object instance) {
        this.instance = instance;
        seen = new byte[slots];
        values = instance == null ? new Object[slots] : NO_VALUES;
        offsets = instance == null ? new int[slots] : NO_OFFSETS;
    }

    public void hold(int slot, int at, @Nullable Object value) {
        offsets[slot] = at;
        values[slot] = value;
    }

    public boolean has(int slot) {
        return seen[slot] != 0;
    }

    boolean hasExactly(int slot) {
        return seen[slot] == EXACT;
    }

    /** Notes that a member has come, under its exact name or in another case. */
    public void mark(int slot, boolean exact) {
        seen[slot] = exact ? EXACT : OTHER_CASE;
    }
}
