package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.description.Definitions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The names that stand in one JSON object in one direction, with those of its flattened members. No two members may share one. */
final class NameClaims {
    /** What each name means to {@link Names}: first the members that are read, then the rest. */
    private final Map<String, Integer> meanings = new LinkedHashMap<>();

    private final Map<String, Integer> otherMeanings = new LinkedHashMap<>();
    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, NameClaims> nested = new LinkedHashMap<>();

    /** By number: the slots that lead to a member. Shared with the nested objects. */
    private final List<int[]> routes;

    /** By the same number: whether the member is in the output too. */
    private final Map<Integer, BooleanSupplier> echoes = new HashMap<>();

    /** For each required member, the names at this level under which it may come. */
    final List<Set<String>> required = new ArrayList<>(0);

    /** Whether extension data takes the unknown names here. */
    boolean keepsUnknown;

    /** For a nested object: whether any member in it is read or written, and not only passed over. */
    private boolean isUsed;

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
    NameClaims within(List<String> path, String label, boolean used) {
        if (path.isEmpty()) {
            return this;
        }
        NameClaims inner = nested.computeIfAbsent(path.get(0), name -> new NameClaims(routes));
        if (used && !inner.isUsed) {
            claim(path.get(0), label);
            inner.isUsed = true;
        }
        passed(path.get(0), Names.SKIPPED);
        return inner.within(path.subList(1, path.size()), label, used);
    }

    void read(String name, String label, int route, boolean nullIsAbsent, BooleanSupplier isWritten) {
        claim(name, label);
        echoes.put(route, isWritten);
        meanings.put(name, route | (nullIsAbsent ? Names.NULL_IS_ABSENT : 0));
    }

    /** Lets a name be passed over in the input, unless a member reads it. */
    void passed(String name, int meaning) {
        otherMeanings.putIfAbsent(name, meaning);
    }

    /** Takes a name for something that is not a member. */
    void reserve(String name, String label, int meaning) {
        claim(name, label);
        otherMeanings.put(name, meaning);
    }

    /** Takes over the names of a flattened member that is written. */
    void adoptWritten(NameClaims child) {
        child.owners.forEach(this::claim);
    }

    /** Takes over the names of a flattened member; it is read into {@code slot}, or passed over if that is -1. */
    void adoptRead(NameClaims child, int slot, BooleanSupplier isWritten) {
        child.otherMeanings.forEach(this::passed);
        child.meanings.forEach((name, meaning) -> {
            if (slot < 0) {
                passed(name, Names.SKIPPED);
                return;
            }
            int number = meaning & ~Names.NULL_IS_ABSENT;
            int[] inner = child.routes.get(number);
            int[] route = new int[inner.length + 1];
            route[0] = slot;
            System.arraycopy(inner, 0, route, 1, inner.length);
            read(
                    name,
                    Objects.requireNonNull(child.owners.get(name)),
                    routes.size(),
                    (meaning & Names.NULL_IS_ABSENT) != 0,
                    () -> isWritten.getAsBoolean() && child.isWritten(number));
            routes.add(route);
        });
        child.nested.forEach(
                (name, inner) -> within(List.of(name), child.owners.getOrDefault(name, ""), slot >= 0 && inner.isUsed)
                        .adoptRead(inner, slot, isWritten));
    }

    /** Returns whether the member that a route leads to is in the output too. */
    boolean isWritten(int route) {
        BooleanSupplier known = echoes.get(route);
        return known != null && known.getAsBoolean();
    }

    boolean readsAnyOf(Set<String> names) {
        return !Collections.disjoint(owners.keySet(), names);
    }

    /** Returns a view of the names that are written. */
    Set<String> writtenNames() {
        return owners.keySet();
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
        names.removeIf(name -> !nested(name).isUsed);
        return names;
    }

    NameClaims nested(String name) {
        return Objects.requireNonNull(nested.get(name));
    }

    List<int[]> routes() {
        return routes;
    }

    void claim(String name, String label) {
        String other = owners.putIfAbsent(name, label);
        if (other != null) {
            throw Definitions.clash(label, name, other);
        }
    }
}
