package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.JsonPath;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The text of one checked value, and where each name and value in it starts. Neither is shared or ever changed.
 *
 * <p>Entries stand in the order of the text. A name or a scalar takes one int: its position. An object or array takes
 * three: the complement of its position, which is negative; the entry that follows all its content; and the position
 * after its closing bracket.
 */
final class Index {
    static final int ROOT = 0;
    static final int FOLLOWING = 1;
    static final int END = 2;
    static final int CONTAINER_SIZE = 3;

    private final byte[] text;
    private final Entries entries;

    Index(byte[] text, Entries entries) {
        this.text = text;
        this.entries = entries;
    }

    JsonKind kind(int entry) {
        return switch (text[start(entry)]) {
            case '{' -> JsonKind.OBJECT;
            case '[' -> JsonKind.ARRAY;
            case '"' -> JsonKind.STRING;
            case 't', 'f' -> JsonKind.BOOLEAN;
            case 'n' -> JsonKind.NULL;
            default -> JsonKind.NUMBER;
        };
    }

    /** Returns the entry after a value and all that it holds. */
    int following(int entry) {
        return entries.get(entry) < 0 ? entries.get(entry + FOLLOWING) : entry + 1;
    }

    /** Returns the entries of an array's elements, or of an object's values, each of which follows its name's. */
    int[] children(int container) {
        int nameSize = kind(container) == JsonKind.OBJECT ? 1 : 0;
        int end = following(container);
        IntStream.Builder children = IntStream.builder();
        for (int at = container + CONTAINER_SIZE; at < end; at = following(at + nameSize)) {
            children.add(at + nameSize);
        }
        return children.build().toArray();
    }

    String string(int entry) {
        return StringScanner.read(open(entry));
    }

    boolean isTrue(int entry) {
        return text[start(entry)] == 't';
    }

    /** Returns whether a string is this name, without decoding it as far as it is plain ASCII. */
    boolean spells(int entry, String name) {
        int start = start(entry) + 1;
        for (int i = 0; ; i++) {
            byte next = text[start + i];
            if (next < 0 || next == '\\') {
                return string(entry).equals(name);
            } else if (next == '"' || i == name.length()) {
                return next == '"' && i == name.length();
            } else if (next != name.charAt(i)) {
                return false;
            }
        }
    }

    byte[] rawBytes(int entry) {
        return Arrays.copyOfRange(text, start(entry), end(entry));
    }

    String rawText(int entry) {
        return new String(text, start(entry), end(entry) - start(entry), StandardCharsets.UTF_8);
    }

    String path(int entry) {
        List<String> steps = new ArrayList<>();
        int at = ROOT;
        while (at != entry) {
            int[] children = children(at);
            int found = Arrays.binarySearch(children, entry);
            int position = found >= 0 ? found : -found - 2;
            boolean named = kind(at) == JsonKind.OBJECT;
            at = children[position];
            steps.add(named ? JsonPath.member(string(at - 1)) : JsonPath.index(position));
        }
        return JsonPath.join(JsonPath.ROOT, steps);
    }

    /** Opens a cursor at an entry. */
    JsonInput open(int entry) {
        return new JsonInput(text, start(entry), text.length, Cursors.UNLIMITED, Place.START);
    }

    void write(JsonOutput out, int entry) {
        CheckedText.write(out, text, start(entry), end(entry));
    }

    private int start(int entry) {
        return entries.get(entry) < 0 ? ~entries.get(entry) : entries.get(entry);
    }

    private int end(int entry) {
        if (entries.get(entry) < 0) {
            return entries.get(entry + END);
        }
        JsonInput in = open(entry);
        Skipper.skip(in);
        return in.pos;
    }
}
