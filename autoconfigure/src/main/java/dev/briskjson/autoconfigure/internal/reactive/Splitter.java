package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.options.JsonOptions;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Cuts the values out of UTF-8 that arrives in pieces, split at any byte. It takes values one after another and, as Spring does,
 * the elements of any array among them. It checks what stands between the values, and leaves each value to its reader.
 */
final class Splitter {
    private static final int FIRST_SIZE = 512;
    private static final int KEPT_SIZE = 64 * 1024;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    /** One value, and where it starts. */
    @SuppressWarnings("ArrayRecordComponent")
    record Piece(byte[] bytes, long index, long line, long column) {
        /** Returns the error of this value as one of the whole body. */
        JsonReadException placed(JsonReadException error) {
            return error instanceof JsonTooLargeException
                    ? error
                    : new JsonReadException(error.errors().stream()
                            .map(each -> new JsonReadException(
                                    each.reason(),
                                    "$[" + index + "]" + each.path().substring(1),
                                    line + each.line() - 1,
                                    each.line() == 1 ? column + each.column() - 1 : each.column(),
                                    each.getCause()))
                            .toList());
        }
    }

    /** A value has outgrown the limit. */
    @SuppressWarnings("serial")
    static final class Overflow extends RuntimeException {
        Overflow() {
            super(null, null, false, false);
        }
    }

    /** What may come next between the values. */
    private enum Between {
        VALUES,
        FIRST_ELEMENT,
        NEXT_ELEMENT,
        SEPARATOR
    }

    /** What the current byte is a part of. */
    private enum Token {
        NONE,
        BARE,
        STRING,
        ESCAPE,
        SLASH,
        LINE_COMMENT,
        BLOCK_COMMENT,
        BLOCK_STAR
    }

    private final boolean opensArrays;
    private final long limit;
    private final JsonOptions options;

    private Between between = Between.VALUES;
    private Token token = Token.NONE;
    private boolean inValue;
    private long depth;

    private byte[] held = new byte[FIRST_SIZE];
    private int size;
    private int markLength;
    private long index;
    private long line = 1;
    private long column = 1;
    private long startLine;
    private long startColumn;

    Splitter(boolean opensArrays, long limit, JsonOptions options) {
        this.opensArrays = opensArrays;
        this.limit = Math.min(limit, Integer.MAX_VALUE / 2);
        this.options = options;
    }

    /** Takes more bytes, and gives each value that they complete to {@code pieces}. */
    void take(byte[] bytes, Consumer<Piece> pieces) {
        for (byte next : bytes) {
            if (line == 1
                    && column == 1
                    && markLength < BYTE_ORDER_MARK.length
                    && next == BYTE_ORDER_MARK[markLength]) {
                markLength++;
                continue;
            }
            if (token == Token.BARE && ((next <= ' ' && next >= 0) || ",]}/{[\"".indexOf(next) >= 0)) {
                token = Token.NONE;
                finish(pieces);
            }
            if (!inValue && token == Token.NONE) {
                passBetween(next);
            }
            if (inValue) {
                hold(next);
            }
            scan(next, pieces);
            if (next == '\n') {
                line++;
                column = 1;
            } else if (next != '\r' && (next & 0xC0) != 0x80) {
                column++;
            }
        }
    }

    /** Gives the last value, even if it is cut off: its reader knows best what is missing. */
    void end(Consumer<Piece> pieces) {
        // A number that an array's input ends in may be the start of a longer one.
        if (inValue && (token != Token.BARE || between == Between.VALUES)) {
            finish(pieces);
        }
        if (between != Between.VALUES || (token != Token.NONE && token != Token.BARE && token != Token.LINE_COMMENT)) {
            throw error("the text is cut off");
        }
    }

    private void passBetween(byte next) {
        if (next == ' ' || next == '\n' || next == '\r' || next == '\t' || (next == '/' && options.allowComments())) {
            return;
        }
        if (next == ']' && between != Between.VALUES) {
            if (between == Between.NEXT_ELEMENT && !options.allowTrailingCommas()) {
                throw error("expected a value but found a trailing comma; remove it, or turn on read.trailing-commas");
            }
            between = Between.VALUES;
        } else if (between == Between.SEPARATOR) {
            if (next != ',') {
                throw error("expected ',' or ']' after an element");
            }
            between = Between.NEXT_ELEMENT;
        } else if (next == '[' && between == Between.VALUES && opensArrays) {
            between = Between.FIRST_ELEMENT;
        } else if (next == ',' || next == ']' || next == '}') {
            throw error("expected a value but found '" + (char) next + "'");
        } else {
            inValue = true;
            startLine = line;
            startColumn = column;
            token = next == '{' || next == '[' || next == '"' ? Token.NONE : Token.BARE;
        }
    }

    private void scan(byte next, Consumer<Piece> pieces) {
        switch (token) {
            case STRING -> {
                // A line break ends a string that was cut off, so that the lines after it are not swallowed.
                if (next == '\n' || (next == '"' && depth == 0)) {
                    token = Token.NONE;
                    finish(pieces);
                } else {
                    token = next == '"' ? Token.NONE : next == '\\' ? Token.ESCAPE : token;
                }
            }
            case NONE -> scanStructure(next, pieces);
            case ESCAPE -> token = Token.STRING;
            case SLASH -> {
                if (next != '/' && next != '*') {
                    throw error("expected a comment after '/'");
                }
                token = next == '/' ? Token.LINE_COMMENT : Token.BLOCK_COMMENT;
            }
            case LINE_COMMENT -> token = next == '\n' || next == '\r' ? Token.NONE : token;
            case BLOCK_COMMENT -> token = next == '*' ? Token.BLOCK_STAR : token;
            case BLOCK_STAR -> token = next == '/' ? Token.NONE : next == '*' ? token : Token.BLOCK_COMMENT;
            case BARE -> {}
        }
    }

    private void scanStructure(byte next, Consumer<Piece> pieces) {
        if (next == '/' && options.allowComments()) {
            token = Token.SLASH;
        } else if (!inValue) {
            return;
        } else if (next == '"') {
            token = Token.STRING;
        } else if (next == '{' || next == '[') {
            depth++;
        } else if ((next == '}' || next == ']') && --depth == 0) {
            finish(pieces);
        }
    }

    private void hold(byte next) {
        if (size == limit) {
            throw new Overflow();
        }
        if (size == held.length) {
            held = Arrays.copyOf(held, (int) Math.min(2L * size, limit));
        }
        held[size++] = next;
    }

    private void finish(Consumer<Piece> pieces) {
        pieces.accept(new Piece(Arrays.copyOf(held, size), index++, startLine, startColumn));
        held = held.length > KEPT_SIZE ? new byte[FIRST_SIZE] : held;
        size = 0;
        depth = 0;
        inValue = false;
        between = between == Between.VALUES ? between : Between.SEPARATOR;
    }

    private JsonReadException error(String reason) {
        return new JsonReadException(reason, "$", line, column, null);
    }
}
