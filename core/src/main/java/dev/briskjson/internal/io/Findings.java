package dev.briskjson.internal.io;

import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.Utf8;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;
import java.nio.charset.StandardCharsets;

/** Says what stands at a position where something else was expected, naming the common slips and quoting no value. */
final class Findings {
    static final String END_OF_INPUT = "the end of the input; the text is cut off";
    static final String TRAILING_COMMA = "a trailing comma; remove it, or turn on read.trailing-commas";
    static final String BAD_UTF8 = "bytes that are not valid UTF-8; the text may be in another encoding";

    private Findings() {}

    static String tooDeep(JsonOptions options) {
        return "the input is nested deeper than " + options.maxDepth() + " levels (limits.max-depth)";
    }

    static String describe(byte[] bytes, int start, int at, int limit, JsonOptions options) {
        if (at >= limit) {
            return previous(bytes, start, at) < 0 ? "no content" : END_OF_INPUT;
        }
        long word = Words.getLong(bytes, at, limit);
        int first = bytes[at];
        return switch (first) {
            case '{' -> "an object";
            case '[' -> "an array";
            case '"' -> "a string";
            case '\'' -> "single quotes; JSON needs double quotes";
            case '`' -> "a backtick, as in a Markdown code fence";
            case '}', ']' ->
                previous(bytes, start, at) == ',' && !options.allowTrailingCommas()
                        ? TRAILING_COMMA
                        : "'" + (char) first + "'";
            case ',', ':' -> "'" + (char) first + "'";
            case '/' -> slash((byte) (word >>> 8), options);
            case 0 -> "a zero byte; the text may be in another encoding";
            default -> {
                if (NumberSyntax.startsNumber(first)) {
                    yield "a number";
                }
                if (first < 0) {
                    yield Utf8.decode((int) word) < 0 ? BAD_UTF8 : "an unexpected character";
                }
                yield Character.isLetter(first) ? word(bytes, at, limit) : "an unexpected character";
            }
        };
    }

    private static String slash(int next, JsonOptions options) {
        if (next != '/' && next != '*') {
            return "an unexpected character";
        }
        return options.allowComments()
                ? "a comment that is never closed"
                : "a comment; remove it, or turn on read.comments";
    }

    private static String word(byte[] bytes, int at, int limit) {
        int end = at;
        while (end < limit && end - at < 9 && Character.isLetter(bytes[end])) {
            end++;
        }
        String word = new String(bytes, at, end - at, StandardCharsets.US_ASCII);
        return switch (word) {
            case "true", "false" -> "a boolean";
            case "null" -> "null";
            case "NaN", "Infinity" -> "a named float without quotes";
            default ->
                end == limit && ("true".startsWith(word) || "false".startsWith(word) || "null".startsWith(word))
                        ? END_OF_INPUT
                        : "text without quotes";
        };
    }

    /** Returns the last byte before {@code at} that is not white space, or -1. */
    private static int previous(byte[] bytes, int start, int at) {
        for (int i = at - 1; i >= start; i--) {
            if ((bytes[i] & 0xFF) > ' ') {
                return bytes[i] & 0xFF;
            }
        }
        return -1;
    }
}
