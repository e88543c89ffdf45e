package dev.briskjson.internal.io;

import dev.briskjson.options.JsonOptions;

/** Finds where the next token or value of a stream ends, without reading it. */
final class Extents {
    private final Window window;
    private final JsonOptions options;

    Extents(Window window, JsonOptions options) {
        this.window = window;
        this.options = options;
    }

    /** Returns the length of the value that is next, or throws if none starts there. */
    int valueLength(boolean anyContentBefore) {
        int first = nextToken();
        if (first == Window.END || ",]}/".indexOf(first) >= 0) {
            throw window.expected("a value", anyContentBefore);
        }
        return isClosed(first) ? closedLength() : bareLength();
    }

    /** Returns whether a value that starts so has a last byte of its own, as a number has not. */
    static boolean isClosed(int first) {
        return first == '{' || first == '[' || first == '"';
    }

    /** Consumes white space and comments, and returns the byte after them. */
    int nextToken() {
        while (true) {
            int b = window.at(0);
            int comment = b == '/' ? commentEnd(0) : 0;
            if (comment > 0) {
                window.consume(comment, in -> {
                    in.requireEnd();
                    return true;
                });
            } else if (b == ' ' || b == '\n' || b == '\r' || b == '\t') {
                window.consume(1);
            } else {
                return b;
            }
        }
    }

    /** Returns the length of a number or literal. It stops early where the reader is sure to refuse it. */
    private int bareLength() {
        int length = 1;
        while (length <= options.maxNumberLength() + (long) "false".length()
                && window.at(length) > ' '
                && ",]}/{[\"".indexOf(window.at(length)) < 0) {
            length++;
        }
        return length;
    }

    /** Returns the length of a string, array or object. It stops early where the reader is sure to refuse it. */
    private int closedLength() {
        int depth = 0;
        int offset = 0;
        do {
            int b = window.at(offset++);
            if (b == '"') {
                offset = stringEnd(offset);
                if (offset < 0) {
                    return -offset;
                }
            } else if (b == '{' || b == '[') {
                depth++;
            } else if (b == '}' || b == ']') {
                depth--;
            } else if (b == '/') {
                offset = Math.max(offset, commentEnd(offset - 1));
            } else if (b == Window.END) {
                return offset - 1;
            }
        } while (depth > 0 && depth <= options.maxDepth());
        return offset;
    }

    /** Returns the offset after the closing quote, or the negated offset after what rules one out. */
    private int stringEnd(int offset) {
        while (true) {
            offset = window.pastPlainText(offset);
            int b = window.at(offset);
            if (b == '"') {
                return offset + 1;
            } else if (b < ' ') {
                return b == Window.END ? -offset : -(offset + 1);
            }
            offset += b == '\\' && window.at(offset + 1) != Window.END ? 2 : 1;
        }
    }

    /** Returns the offset after the comment at {@code slash}, or 0 if none is allowed or starts there. */
    private int commentEnd(int slash) {
        int kind = options.allowComments() ? window.at(slash + 1) : 0;
        if (kind != '/' && kind != '*') {
            return 0;
        }
        for (int offset = slash + 2; ; offset++) {
            int b = window.at(offset);
            if (b == Window.END || (kind == '/' && (b == '\n' || b == '\r'))) {
                return offset;
            } else if (kind == '*' && b == '*' && window.at(offset + 1) == '/') {
                return offset + 2;
            }
        }
    }
}
