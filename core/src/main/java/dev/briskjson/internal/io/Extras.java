package dev.briskjson.internal.io;

import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.text.Utf8;
import dev.briskjson.internal.text.Words;
import dev.briskjson.options.JsonOptions;
import java.util.Arrays;

/**
 * Turns the comments and trailing commas that the options allow into white space before reading starts, so that the
 * readers know strict JSON only. Every other token keeps its offset, line and column.
 */
final class Extras {
    private Extras() {}

    static boolean areAllowed(JsonOptions options) {
        return options.allowComments() || options.allowTrailingCommas();
    }

    static void blank(byte[] bytes, int start, int limit, JsonOptions options) {
        int previous = '[';
        int commaAfterValue = -1;
        for (int at = start; at < limit; at++) {
            byte b = bytes[at];
            int commentEnd = b == '/' && options.allowComments() ? commentEnd(bytes, at, limit) : at;
            if (commentEnd < 0) {
                return;
            } else if (commentEnd > at) {
                blankComment(bytes, at, commentEnd);
                at = commentEnd - 1;
            } else if (b > ' ' || b < 0) {
                if ((b == ']' || b == '}') && commaAfterValue >= 0 && options.allowTrailingCommas()) {
                    bytes[commaAfterValue] = ' ';
                }
                commaAfterValue = b == ',' && "[{,:".indexOf(previous) < 0 ? at : -1;
                previous = b;
                at = b == '"' ? StringSyntax.closingQuote(bytes, at, limit) : at;
            }
        }
    }

    /** Returns the position after the comment at {@code slash}, or -1 for what the reader will refuse. */
    private static int commentEnd(byte[] bytes, int slash, int limit) {
        int kind = slash + 1 < limit ? bytes[slash + 1] : 0;
        for (int at = slash + 2; at <= limit; at++) {
            if (kind == '/' && (at == limit || bytes[at] == '\n' || bytes[at] == '\r')) {
                return at;
            }
            if (kind == '*' && at + 1 < limit && bytes[at] == '*' && bytes[at + 1] == '/') {
                return at + 2;
            }
        }
        return -1;
    }

    private static void blankComment(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            int first = bytes[at];
            if (first >= 0) {
                bytes[at++] = (byte) (first == '\n' ? '\n' : ' ');
            } else if (Utf8.decode((int) Words.getLong(bytes, at, to)) >= 0) {
                // One character is one column, and a carriage return takes none.
                Arrays.fill(bytes, at + 1, at + Utf8.length(first), (byte) '\r');
                bytes[at] = ' ';
                at += Utf8.length(first);
            } else {
                // Left for the reader to refuse.
                at++;
            }
        }
    }
}
