package dev.briskjson.internal.io;

import dev.briskjson.internal.text.ShortText;
import dev.briskjson.internal.text.StringSyntax;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The objects and arrays that are open at a value of the input, for the deserializers that Jackson runs inside them. Reading
 * keeps no path, so the text before the value is scanned. Each scan goes on from the last.
 */
public final class InputTrail {
    private final JsonInput in;
    private Level[] levels = {};
    private int depth;
    private int scanned;

    /** The value that was asked for last, which need not be scanned. */
    private int passedFrom = -1;

    private int passedTo;

    /** An open object or array, which is reused for the next one at its depth. */
    public static final class Level {
        public int bracket;
        public boolean isArray;
        public int index;

        /** The current member's name, with its quotes. */
        public int nameFrom;

        public int nameTo;

        /** Where the current member or element starts. */
        public int step;
    }

    public InputTrail(JsonInput in) {
        this.in = in;
        scanned = in.start;
    }

    /** Finds the levels around the value between two positions, and returns how many there are. */
    public int moveTo(int from, int to) {
        if (from < scanned) {
            goBackBefore(from);
        }
        byte[] bytes = in.bytes;
        for (int at = scanned == passedFrom && passedTo <= from ? passedTo : scanned; at < from; at++) {
            byte next = bytes[at];
            if (next == '"') {
                at = passString(at);
            } else if (next == ',') {
                Level level = levels[depth - 1];
                level.index++;
                level.step = at + 1;
            } else if (next == '{' || next == '[') {
                open(at, next == '[');
            } else if (next == '}' || next == ']') {
                depth--;
            }
        }
        arriveAt(from, to);
        return depth;
    }

    /**
     * Moves to a value if that is the very next member of its object, in compact JSON. Returns whether it did.
     *
     * @param likely the text that is likely to lead from the last value to this one, or null
     */
    public boolean movedToNextMember(int from, int to, @Nullable ShortText likely) {
        if (scanned != passedFrom
                || !((likely != null && likely.fills(in.bytes, passedTo, from)) || isOneName(passedTo, from))) {
            return false;
        }
        Level level = levels[depth - 1];
        level.index++;
        level.step = passedTo + 1;
        level.nameFrom = passedTo + 1;
        level.nameTo = from - 1;
        arriveAt(from, to);
        return true;
    }

    /** Returns whether a comma, a plain name and a colon are all that stands between two positions. */
    private boolean isOneName(int from, int to) {
        return from + 3 < to
                && (short) in.word(from) == JsonInput.NAME_LEAD
                && StringSyntax.plainEnd(in.bytes, from + 2) == to - 2
                && in.bytes[to - 1] == ':';
    }

    private void arriveAt(int from, int to) {
        scanned = from;
        passedFrom = from;
        passedTo = to;
    }

    /** Levels count from 0, the outermost. */
    public Level level(int index) {
        return levels[index];
    }

    /** Returns the object that a level is being read into, or null if that is made last. */
    public @Nullable Object owner(Level level) {
        return in.owners == null ? null : in.owners.at(level.bracket);
    }

    private int passString(int quote) {
        int end = StringSyntax.closingQuote(in.bytes, quote, in.limit);
        Level level = levels[depth - 1];
        if (level.nameFrom < level.step) {
            level.nameFrom = quote;
            level.nameTo = end + 1;
        }
        return end;
    }

    private void open(int bracket, boolean isArray) {
        if (depth == levels.length) {
            levels = Arrays.copyOf(levels, depth + 1);
            levels[depth] = new Level();
        }
        Level level = levels[depth++];
        level.bracket = bracket;
        level.isArray = isArray;
        restart(level);
    }

    private static void restart(Level level) {
        level.index = 0;
        level.step = level.bracket + 1;
        level.nameFrom = -1;
    }

    /** A setter beside a creator is called late, and a converter may read a value twice. */
    private void goBackBefore(int value) {
        while (depth > 0 && levels[depth - 1].bracket >= value) {
            depth--;
        }
        if (depth > 0 && levels[depth - 1].step > value) {
            restart(levels[depth - 1]);
        }
        scanned = depth == 0 ? in.start : levels[depth - 1].step;
        passedFrom = -1;
    }
}
