package dev.briskjson.internal.io;

import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds where a document has been cut off. It checks only what will be left out: all before that goes to the real reader, which words
 * any error.
 */
final class PrefixScan {
    private static final Pattern NUMBER_START =
            Pattern.compile("-|-?(0|[1-9][0-9]*)(\\.[0-9]*|(\\.[0-9]+)?([eE][+-]?[0-9]*)?)");
    private static final Pattern ESCAPE_START = Pattern.compile("\\\\(u[0-9a-fA-F]{0,3})?");
    private static final Pattern HIGH_SURROGATE = Pattern.compile("\\\\u[dD][89abAB][0-9a-fA-F]{2}");

    /**
     * An object, array or string that has begun and not ended.
     *
     * @param before where the text ends if this value is left out
     */
    record Open(int start, int before) {}

    private enum Due {
        VALUE,
        NAME,
        COLON,
        SEPARATOR
    }

    private final byte[] bytes;
    private final JsonOptions options;

    /** The outermost first. */
    final List<Open> open = new ArrayList<>();

    /** Where the text ends without its unfinished name, number, literal or escape. */
    int end;

    private Due due = Due.VALUE;
    private int at;

    PrefixScan(byte[] bytes, JsonOptions options) {
        this.bytes = bytes;
        this.options = options;
        at = Words.getPadded(bytes, 0) << 40 >>> 40 == 0xBFBBEF ? 3 : 0;
    }

    /** Returns false if the document is whole, or can never be valid. */
    boolean isCutOff() {
        while (at < bytes.length) {
            int next = bytes[at];
            if (next == ' ' || next == '\n' || next == '\r' || next == '\t') {
                at++;
            } else if (!(next == '/' ? passComment() : next == '"' ? passString() : passToken(next))) {
                return false;
            }
        }
        return due != Due.SEPARATOR || !open.isEmpty() || at > bytes.length;
    }

    private boolean passToken(int first) {
        int bracket = open.isEmpty() ? 0 : bytes[open.get(open.size() - 1).start];
        if (first == ',' || first == ':') {
            boolean fits = first == ',' ? due == Due.SEPARATOR && bracket != 0 : due == Due.COLON;
            due = first == ',' && bracket == '{' ? Due.NAME : Due.VALUE;
            at++;
            return fits;
        } else if (first == '}' || first == ']') {
            // The closing bracket is two characters after the opening one.
            if (first != bracket + 2) {
                return false;
            }
            open.remove(open.size() - 1);
            return ended(at + 1);
        } else if (due != Due.VALUE) {
            return false;
        } else if (first == '{' || first == '[') {
            open.add(new Open(at, end));
            due = first == '{' ? Due.NAME : Due.VALUE;
            end = ++at;
            return open.size() <= options.maxDepth();
        }
        return passBareWord();
    }

    private boolean passBareWord() {
        int start = at;
        while (at < bytes.length && bytes[at] > ' ' && ",:]}[{\"/".indexOf(bytes[at]) < 0) {
            at++;
        }
        if (at < bytes.length || at - start > options.maxNumberLength() + "false".length()) {
            return at > start && ended(at);
        }
        String word = text(start, at);
        if (Set.of("true", "false", "null").contains(word)
                || (open.isEmpty() && NumberSyntax.end(bytes, start, false) == at)) {
            return ended(at);
        }
        return NUMBER_START.matcher(word).matches()
                || "true".startsWith(word)
                || "false".startsWith(word)
                || "null".startsWith(word);
    }

    private boolean passString() {
        if (due != Due.VALUE && due != Due.NAME) {
            return false;
        }
        int checked = StringSyntax.checkedEnd(bytes, at + 1);
        if (checked >= 0 && due == Due.VALUE) {
            return ended(checked);
        } else if (checked >= 0) {
            at = checked;
            due = Due.COLON;
            return true;
        }
        int stop = ~checked;
        if (stop < bytes.length
                && (bytes.length - stop > 5
                        || !ESCAPE_START.matcher(text(stop, bytes.length)).matches())) {
            return false;
        } else if (due == Due.VALUE) {
            open.add(new Open(at, end));
            end = endsInHighSurrogate(stop) ? stop - 6 : stop;
        }
        at = bytes.length;
        return true;
    }

    private boolean endsInHighSurrogate(int stop) {
        int backslashes = 0;
        while (stop - 6 - backslashes > at && bytes[stop - 6 - backslashes] == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1
                && HIGH_SURROGATE.matcher(text(stop - 6, stop)).matches();
    }

    /** Leaves the cursor beyond the text if that ends inside the comment, and so is not whole. */
    private boolean passComment() {
        int kind = at + 1 < bytes.length ? bytes[at + 1] : '*';
        if (!options.allowComments() || (kind != '/' && kind != '*')) {
            return false;
        }
        for (at += 2; at < bytes.length; at++) {
            if (kind == '/'
                    ? bytes[at] == '\n' || bytes[at] == '\r'
                    : bytes[at] == '*' && at + 1 < bytes.length && bytes[at + 1] == '/') {
                at += kind == '/' ? 1 : 2;
                return true;
            }
        }
        at = kind == '/' ? bytes.length : bytes.length + 1;
        return true;
    }

    private boolean ended(int after) {
        at = after;
        end = after;
        due = Due.SEPARATOR;
        return true;
    }

    private String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
}
