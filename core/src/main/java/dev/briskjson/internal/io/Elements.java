package dev.briskjson.internal.io;

import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.JsonOptions;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;

/** Splits a stream into values, holding one at a time. Each is then read like a document of its own. */
public abstract class Elements {
    final Window window;
    final JsonOptions options;
    private long index;

    Elements(InputStream stream, JsonOptions options) {
        window = new Window(Objects.requireNonNull(stream, "stream"), options);
        this.options = options;
    }

    /** Returns the elements of a JSON array. */
    public static Elements ofArray(InputStream stream, JsonOptions options) {
        return new OfArray(stream, options);
    }

    /** Returns the values of NDJSON, one to a line. */
    public static Elements ofLines(InputStream stream, JsonOptions options) {
        return new OfLines(stream, options);
    }

    /** Lets {@code reading} consume the next value, which is all of its input; returns false if there is none. */
    public final boolean next(Consumer<JsonInput> reading) {
        if (index == 0) {
            window.begin();
        }
        boolean found = next(index, reading);
        index++;
        return found;
    }

    abstract boolean next(long number, Consumer<JsonInput> reading);

    final void reportAsElement(long number) {
        window.reportAs(JsonPath.ROOT + JsonPath.index(number));
    }

    private static final class OfLines extends Elements {
        OfLines(InputStream stream, JsonOptions options) {
            super(stream, options);
        }

        @Override
        boolean next(long number, Consumer<JsonInput> reading) {
            reportAsElement(number);
            while (window.at(0) != Window.END) {
                int length = 0;
                for (int b = window.at(0); b != '\n' && b != Window.END; b = window.at(length)) {
                    length = window.pastPlainText(length + 1);
                }
                boolean more = window.at(length) != Window.END;
                boolean found = window.consume(length, in -> {
                    in.isLine = true;
                    boolean blank = in.tokenStart() >= in.limit;
                    if (!blank) {
                        reading.accept(in);
                    }
                    return !blank;
                });
                window.consume(more ? 1 : 0);
                if (found) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final class OfArray extends Elements {
        OfArray(InputStream stream, JsonOptions options) {
            super(stream, options);
        }

        @Override
        boolean next(long number, Consumer<JsonInput> reading) {
            window.reportAs(JsonPath.ROOT);
            int separator = nextToken();
            if (number > 0 && separator == ']') {
                return end();
            }
            if (separator != (number == 0 ? '[' : ',')) {
                throw window.expected(number == 0 ? "an array" : "',' or ']'", number > 0);
            }
            window.consume(1);
            reportAsElement(number);
            int first = nextToken();
            if (first == ']' && (number == 0 || options.allowTrailingCommas())) {
                return end();
            } else if (first == ']') {
                throw window.error("expected a value but found " + Findings.TRAILING_COMMA);
            } else if (first == Window.END || first == ',' || first == '}' || first == '/') {
                throw window.expected("a value", true);
            }
            return window.consume(first == '{' || first == '[' || first == '"' ? closedLength() : bareLength(), in -> {
                in.descend();
                reading.accept(in);
                return true;
            });
        }

        private boolean end() {
            window.consume(1);
            window.reportAs(JsonPath.ROOT);
            if (nextToken() != Window.END) {
                throw window.expected("the end of the input", true);
            }
            return false;
        }

        /** Consumes white space and comments, and returns the byte after them. */
        private int nextToken() {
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

        /** Returns the length of a number or literal. */
        private int bareLength() {
            int length = 1;
            while (window.at(length) > ' ' && ",]}/".indexOf(window.at(length)) < 0) {
                length++;
            }
            // A number that the input ends in may be the start of a longer one.
            if (window.at(length) == Window.END) {
                window.consume(length);
                throw window.expected("',' or ']'", true);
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
}
