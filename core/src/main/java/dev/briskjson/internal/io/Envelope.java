package dev.briskjson.internal.io;

import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.text.JsonPointer;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Utf8;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** All that stands around the value at a JSON Pointer. It is checked as strictly as what is read, and none of it is held. */
final class Envelope {
    /** More of a name than a path shows. */
    private static final int SHOWN_OF_A_NAME = 128;

    private final Window window;
    private final Extents extents;
    private final List<String> pointer;
    private final JsonOptions options;

    /** The containers that the cursor is in, outermost first. */
    private final List<Level> levels = new ArrayList<>();

    private String path = JsonPath.ROOT;

    private record Level(String path, boolean isObject, String step) {}

    Envelope(Window window, Extents extents, List<String> pointer, JsonOptions options) {
        this.window = window;
        this.extents = extents;
        this.pointer = pointer;
        this.options = options;
    }

    /** Returns the path of the value. */
    String path() {
        return path;
    }

    /** Consumes all that stands before the value. */
    void enter() {
        for (String step : pointer) {
            window.reportAs(path);
            int bracket = extents.nextToken();
            if (bracket != '{' && (bracket != '[' || JsonPointer.index(step) < 0)) {
                throw window.expected("an object", !levels.isEmpty());
            }
            Level level = new Level(path, bracket == '{', step);
            levels.add(level);
            open(levels.size());
            if (!passUntilStep(level, 0)) {
                throw window.error(
                        level.isObject ? "the member \"" + step + "\" is missing" : "the array has no element " + step);
            }
            path += level.isObject ? JsonPath.member(step) : JsonPath.index(JsonPointer.index(step));
        }
    }

    /** Consumes all that stands after the value. */
    void leave() {
        while (!levels.isEmpty()) {
            Level level = levels.get(levels.size() - 1);
            if (passUntilStep(level, level.isObject ? 1 : JsonPointer.index(level.step) + 1L)) {
                throw window.error("the member appears twice");
            }
            window.consume(1);
            levels.remove(levels.size() - 1);
        }
    }

    /** Stops before the value that the pointer names and returns true, or else at the closing bracket. */
    private boolean passUntilStep(Level level, long from) {
        long wanted = JsonPointer.index(level.step);
        for (long index = from; ; index++) {
            window.reportAs(level.path);
            if (!hasNext(level.isObject, index == 0)) {
                return false;
            }
            String name = level.isObject ? name(level.step.length() + SHOWN_OF_A_NAME) : null;
            window.reportAs(level.path + (name == null ? JsonPath.index(index) : JsonPath.member(name)));
            if (name == null ? index == wanted : name.equals(level.step)) {
                return true;
            }
            passValue();
        }
    }

    private void passValue() {
        BitSet objects = new BitSet();
        int depth = 0;
        while (true) {
            int first = extents.nextToken();
            boolean opened = first == '{' || first == '[';
            if (opened) {
                objects.set(++depth, first == '{');
                open(levels.size() + depth);
            } else if (first == '"') {
                string(0);
            } else {
                window.consume(extents.valueLength(true), in -> {
                    Skipper.skip(in);
                    in.requireEnd();
                    return true;
                });
            }
            for (; depth > 0 && !hasNext(objects.get(depth), opened); opened = false) {
                window.consume(1);
                depth--;
            }
            if (depth == 0) {
                return;
            }
            if (objects.get(depth)) {
                name(0);
            }
        }
    }

    private void open(int depth) {
        if (depth > options.maxDepth()) {
            throw window.error(Findings.tooDeep(options));
        }
        window.consume(1);
    }

    /** Consumes the comma before a further member or element. Without one, it stops at the closing bracket. */
    private boolean hasNext(boolean inObject, boolean first) {
        char closing = inObject ? '}' : ']';
        int next = extents.nextToken();
        if (first || next == closing) {
            return next != closing;
        }
        if (next != ',') {
            throw window.expected("',' or '" + closing + "'", true);
        }
        window.consume(1);
        if (extents.nextToken() == closing && !options.allowTrailingCommas()) {
            throw window.error(
                    "expected " + (inObject ? "a name" : "a value") + " but found " + Findings.TRAILING_COMMA);
        }
        return extents.nextToken() != closing;
    }

    private String name(int kept) {
        if (extents.nextToken() != '"') {
            throw window.expected("a name in quotes", true);
        }
        String name = string(kept);
        if (extents.nextToken() != ':') {
            throw window.expected("':'", true);
        }
        window.consume(1);
        return name;
    }

    /** Consumes a string of any length, and returns about so many of its first characters. */
    private String string(int kept) {
        StringBuilder text = new StringBuilder();
        window.consume(1);
        for (int first = window.at(0); first != '"'; first = window.at(0)) {
            int plain = window.pastPlainText(0);
            for (int i = 0; i < plain && text.length() < kept; i++) {
                text.append((char) window.at(i));
            }
            window.consume(plain);
            if (plain == 0) {
                int point = unusualCharacter(first);
                if (text.length() < kept) {
                    text.appendCodePoint(point);
                }
            }
        }
        window.consume(1);
        return text.toString();
    }

    /** Consumes an escape, or a character outside ASCII. */
    private int unusualCharacter(int first) {
        if (first == Window.END) {
            throw window.expected("a closing quote", true);
        }
        if (first < ' ') {
            throw window.error("a control character in a string must be escaped");
        }
        int length = first == '\\' ? (window.at(1) == 'u' ? 6 : 2) : Math.min(Utf8.length(first), 4);
        long word = 0;
        for (int i = 0; i < length; i++) {
            word |= (long) Math.max(window.at(i), 0) << (i * Byte.SIZE);
        }
        int point = first == '\\' ? StringSyntax.unescape(word) : Utf8.decode((int) word);
        if (point < 0) {
            throw window.error(first == '\\' ? "the escape is not valid" : "found " + Findings.BAD_UTF8);
        }
        window.consume(length);
        return point;
    }
}
