package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.description.Definitions;
import java.util.ArrayList;
import java.util.BitSet;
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
    private final Map<String, NameClaims> nested = new LinkedHashMap<>();

    /** By number: the slots that lead to a member. Shared with the nested objects. */
    private final List<int[]> routes;

    /** Whether extension data takes the unknown names here. */
    boolean keepsUnknown;

    // For a nested object: whether any member in it goes that way.
    private boolean isRead;
    private boolean isWritten;

    /** The routes of the object's own slots take the numbers below {@code slotCount}. */
    NameClaims(int slotCount) {
        this(new ArrayList<>());
        for (int slot = 0; slot < slotCount; slot++) {
            routes.add(new int[] {slot});
        }
    }

    private NameClaims(List<int[]> routes) {
        this.routes = routes;
    }

    /** Returns the names of the nested object at a path, and takes the names on the way there. */
    NameClaims within(List<String> path, String label, boolean reading, boolean writing) {
        if (path.isEmpty()) {
            return this;
        }
        NameClaims inner = nested.computeIfAbsent(path.get(0), name -> new NameClaims(routes));
        if (reading && !inner.isRead) {
            claim(readers, path.get(0), label);
            inner.isRead = true;
        }
        if (writing && !inner.isWritten) {
            written(path.get(0), label);
            inner.isWritten = true;
        }
        passed(path.get(0), Names.SKIPPED);
        return inner.within(path.subList(1, path.size()), label, reading, writing);
    }

    void read(String name, String label, int route, boolean nullIsAbsent) {
        claim(readers, name, label);
        meanings.put(name, route | (nullIsAbsent ? Names.NULL_IS_ABSENT : 0));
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
            int[] inner = child.routes.get(meaning & ~Names.NULL_IS_ABSENT);
            int[] route = new int[inner.length + 1];
            route[0] = slot;
            System.arraycopy(inner, 0, route, 1, inner.length);
            read(
                    name,
                    Objects.requireNonNull(child.readers.get(name)),
                    routes.size(),
                    (meaning & Names.NULL_IS_ABSENT) != 0);
            routes.add(route);
        });
        child.nested.forEach((name, inner) -> within(
                        List.of(name), child.readers.getOrDefault(name, ""), slot >= 0 && inner.isRead, false)
                .adoptRead(inner, slot));
    }

    /** Returns the routes of the members that are written under a name that is read. */
    BitSet writtenRoutes() {
        BitSet written = new BitSet();
        meanings.forEach((name, meaning) -> {
            if (writers.containsKey(name)) {
                written.set(meaning & ~Names.NULL_IS_ABSENT);
            }
        });
        return written;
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
        List<String> objects = nestedNames();
        for (int i = 0; i < objects.size(); i++) {
            all.put(objects.get(i), Names.NESTED + i);
        }
        otherMeanings.forEach(all::putIfAbsent);
        return all;
    }

    /** Returns the names of the nested objects that are read. */
    List<String> nestedNames() {
        List<String> names = new ArrayList<>(nested.keySet());
        names.removeIf(name -> !nested(name).isRead);
        return names;
    }

    NameClaims nested(String name) {
        return Objects.requireNonNull(nested.get(name));
    }

    List<int[]> routes() {
        return routes;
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
