package dev.briskjson.autoconfigure.internal.shadow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The steps to where a comparison stands, and the differences that it has passed. Those of an array's elements count once. */
final class Trail {

    private static final int MAX_FOUND = 200;

    private final List<Object> steps = new ArrayList<>();
    private final Map<List<Object>, Mark> found = new LinkedHashMap<>();

    private record Mark(List<Object> steps, Kind kind) {}

    void enter(Object step) {
        steps.add(step);
    }

    void leave() {
        steps.remove(steps.size() - 1);
    }

    void found(Kind kind) {
        if (found.size() < MAX_FOUND) {
            List<Object> key = new ArrayList<>(steps);
            key.replaceAll(step -> step instanceof Integer ? 0 : step);
            key.add(kind);
            found.computeIfAbsent(key, first -> new Mark(List.copyOf(steps), kind));
        }
    }

    int size() {
        return found.size();
    }

    List<Finding> findings(BiFunction<List<Object>, Kind, Place> places) {
        return found.isEmpty()
                ? List.of()
                : found.values().stream()
                        .map(mark -> new Finding(places.apply(mark.steps(), mark.kind()), mark.kind()))
                        .toList();
    }
}
