package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.description.Definitions;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The names that stand in one JSON object, with those of its flattened members. No two members may share one. */
final class NameClaims {
    /** What each name means to {@link Names}: first the members that are read, then the rest. */
    private final Map<String, Integer> meanings = new LinkedHashMap<>();

    private final Map<String, Integer> otherMeanings = new LinkedHashMap<>();
    private final Map<String, String> readers = new HashMap<>();
    private final Map<String, String> writers = new HashMap<>();
    private final Map<Integer, int[]> routes = new HashMap<>();

    /** The routes of the object's own slots take the numbers below this. */
    private int nextRoute;

    NameClaims(int slotCount) {
        nextRoute = slotCount;
    }

    void read(String name, String label, int slot) {
        claim(readers, name, label);
        meanings.put(name, slot);
        routes.put(slot, new int[] {slot});
    }

    void written(String name, String label) {
        claim(writers, name, label);
    }

    /** Lets a name be passed over in the input, unless a member reads it. */
    void passed(String name, int meaning) {
        otherMeanings.putIfAbsent(name, meaning);
    }

    /** Takes a name in both directions for something that is not a member. */
    void reserve(String name, String label, int meaning) {
        claim(readers, name, label);
        claim(writers, name, label);
        otherMeanings.put(name, meaning);
    }

    /** Takes over the names of a flattened member that is written. */
    void adoptWritten(NameClaims child) {
        child.writers.forEach(this::written);
    }

    /** Takes over the names of a flattened member; it is read into {@code slot}, or passed over if that is -1. */
    void adoptRead(NameClaims child, int slot) {
        child.otherMeanings.forEach(this::passed);
        child.meanings.forEach((name, meaning) -> {
            if (slot < 0) {
                passed(name, Names.SKIPPED);
                return;
            }
            int[] inner = Objects.requireNonNull(child.routes.get(meaning));
            int[] route = new int[inner.length + 1];
            route[0] = slot;
            System.arraycopy(inner, 0, route, 1, inner.length);
            claim(readers, name, Objects.requireNonNull(child.readers.get(name)));
            meanings.put(name, nextRoute);
            routes.put(nextRoute++, route);
        });
    }

    boolean readsAnyOf(Set<String> names) {
        return !Collections.disjoint(readers.keySet(), names);
    }

    /** Returns a view of the names that are written. */
    Set<String> writtenNames() {
        return writers.keySet();
    }

    Map<String, Integer> meanings() {
        Map<String, Integer> all = new LinkedHashMap<>(meanings);
        otherMeanings.forEach(all::putIfAbsent);
        return all;
    }

    List<int[]> routes() {
        int[][] all = new int[nextRoute][];
        routes.forEach((number, route) -> all[number] = route);
        return Arrays.asList(all);
    }

    private static void claim(Map<String, String> owners, String name, String label) {
        String other = owners.putIfAbsent(name, label);
        if (other != null) {
            throw Definitions.error(
                    label,
                    "the JSON name \"" + name + "\" is also that of " + other
                            + "; rename one with @JsonName or a prefix, or hide one with @JsonIgnore");
        }
    }
}
