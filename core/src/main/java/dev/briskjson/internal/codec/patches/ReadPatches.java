package dev.briskjson.internal.codec.patches;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the patches that one thread reads from one body, wherever in it they stand. */
public final class ReadPatches {
    /** Null outside a body. The list stays the one empty list until a patch comes, so other bodies allocate nothing. */
    private static final ThreadLocal<@Nullable List<ReadPatch>> CURRENT = new ThreadLocal<>();

    private ReadPatches() {}

    /** Starts on a body. Returns what {@link #end} takes: the patches of a body around this one, as when a setter uses an HTTP client. */
    public static @Nullable List<ReadPatch> begin() {
        List<ReadPatch> outer = CURRENT.get();
        CURRENT.set(List.of());
        return outer;
    }

    static ReadPatch noted(ReadPatch patch) {
        List<ReadPatch> patches = CURRENT.get();
        if (patches != null) {
            if (patches.isEmpty()) {
                patches = new ArrayList<>();
                CURRENT.set(patches);
            }
            patches.add(patch);
        }
        return patch;
    }

    /** Returns the patches that have been read from the body so far. */
    public static List<ReadPatch> all() {
        return Objects.requireNonNull(CURRENT.get());
    }

    public static void end(@Nullable List<ReadPatch> outer) {
        CURRENT.set(outer);
    }
}
