package dev.briskjson.internal.codec.patches;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the patches that one thread reads from one body, wherever in it they stand. */
public final class ReadPatches {
    private static final ThreadLocal<@Nullable ReadPatches> CURRENT = new ThreadLocal<>();

    /** Those of the body around this one: a setter may use an HTTP client. */
    private final @Nullable ReadPatches outer = CURRENT.get();

    private @Nullable List<ReadPatch> patches;

    private ReadPatches() {}

    /** The caller has to {@link #end} it. */
    public static ReadPatches begin() {
        ReadPatches gathering = new ReadPatches();
        CURRENT.set(gathering);
        return gathering;
    }

    static ReadPatch noted(ReadPatch patch) {
        ReadPatches gathering = CURRENT.get();
        if (gathering != null) {
            if (gathering.patches == null) {
                gathering.patches = new ArrayList<>();
            }
            gathering.patches.add(patch);
        }
        return patch;
    }

    /** Returns the patches that have been read so far. */
    public List<ReadPatch> all() {
        return patches == null ? List.of() : patches;
    }

    public void end() {
        CURRENT.set(outer);
    }
}
