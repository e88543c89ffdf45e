package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.OutputTrail;
import dev.briskjson.jackson.internal.resolved.ClosedField;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens in a generator the objects and arrays that we have open, so that Jackson's code sees the true names, path and enclosing
 * objects. It covers one value of ours, for which the generator is waiting. Whatever it writes must be dropped.
 */
final class OutputMirror {
    private final Dialect.Output jackson;
    private final JsonOutput out;
    private final OutputTrail trail;

    /** The depth at which that value stands. */
    private final int floor;

    private final List<Opened> opened = new ArrayList<>();
    private boolean hasBegun;

    /** Counts in an array by looking for each element in its collection, and goes on from the last one. */
    private static final class Opened {
        final long identity;
        final boolean isArray;
        private final Iterator<?> elements;
        private int index = -1;

        Opened(long identity, boolean isArray, @Nullable Object owner) {
            this.identity = identity;
            this.isArray = isArray;
            elements = owner instanceof Object[] array
                    ? Arrays.asList(array).iterator()
                    : isArray && owner instanceof Collection<?> each ? each.iterator() : Collections.emptyIterator();
        }

        /** The elements of a stream, and wrapped ones, cannot be found. They are numbered as they come. */
        @SuppressWarnings("ReferenceEquality")
        int indexOf(@Nullable Object element) {
            for (int passed = 1; elements.hasNext(); passed++) {
                if (elements.next() == element) {
                    index += passed;
                    return index;
                }
            }
            return ++index;
        }
    }

    OutputMirror(Dialect.Output jackson, JsonOutput out, int floor) {
        this.jackson = jackson;
        this.out = out;
        this.floor = floor;
        trail = out.trail();
    }

    /** Opens the levels of another generator. */
    static void open(Dialect.Output jackson, List<Dialect.Level> levels) throws Exception {
        for (Dialect.Level level : levels) {
            jackson.start(level.isArray(), level.owner());
            if (level.isArray()) {
                ClosedField.INDEX.set(jackson.level(), level.index() - 1);
            } else {
                jackson.name(Objects.requireNonNullElse(level.name(), ""));
            }
        }
    }

    /** Leaves the generator in the object that we are writing. */
    void toMember() throws Exception {
        int wanted = out.depth() - floor;
        int kept = 0;
        while (kept < opened.size() && kept < wanted && opened.get(kept).identity == trail.identity(floor + kept)) {
            kept++;
        }
        closeDownTo(kept);
        hasBegun = true;
        for (int level = floor + kept; level < out.depth(); level++) {
            Object owner = trail.owner(level);
            if (level > floor && !movedInArray(owner)) {
                jackson.name(trail.nameOf(level));
            }
            jackson.start(trail.isArray(level), owner);
            opened.add(new Opened(trail.identity(level), trail.isArray(level), owner));
        }
    }

    /** Leaves the generator waiting for the value that we are at. */
    void toValue(Object value) throws Exception {
        toMember();
        if (!opened.isEmpty() && !movedInArray(value)) {
            jackson.name(trail.nextName());
        }
    }

    /** Gives the generator the value that it is waiting for. */
    void end() throws Exception {
        closeDownTo(0);
        if (!hasBegun) {
            jackson.scalar(null);
        }
    }

    private boolean movedInArray(@Nullable Object element) {
        Opened innermost = opened.get(opened.size() - 1);
        if (innermost.isArray) {
            int expected = innermost.index + 1;
            // The generator counts by itself for as long as it sees every element.
            if (innermost.indexOf(element) != expected) {
                ClosedField.INDEX.set(jackson.level(), innermost.index - 1);
            }
        }
        return innermost.isArray;
    }

    private void closeDownTo(int size) throws Exception {
        while (opened.size() > size) {
            opened.remove(opened.size() - 1);
            jackson.end();
        }
    }
}
