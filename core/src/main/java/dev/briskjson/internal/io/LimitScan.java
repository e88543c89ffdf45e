package dev.briskjson.internal.io;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.options.JsonOptions;

/** Holds a document to our limits before Jackson reads it whole. It checks no syntax, since Jackson may take more than JSON. */
public final class LimitScan {
    private LimitScan() {}

    /**
     * Throws if the text is nested too deeply, or has too long a number.
     *
     * @param weighsDepth whether to refuse text whose size times its depth is beyond the allowance. Jackson copies an object
     *     once for each level at which the type id comes late.
     */
    public static void require(byte[] document, JsonOptions options, boolean weighsDepth) {
        JsonInput in;
        try {
            in = Inputs.of(document, options);
        } catch (JsonReadException badEncoding) {
            return;
        }
        if (weighsDepth || mayHaveLongNumber(in) || isTooDeep(in)) {
            scan(in, weighsDepth);
        }
    }

    private static boolean isTooDeep(JsonInput in) {
        return LevelCount.mayOpenMore(in.bytes, in.pos, in.limit, in.options.maxDepth())
                && !new LevelCount(in.options).admits(in.bytes, in.pos, in.limit, 0);
    }

    /** Looks only at bytes that stand the limit apart, since a longer number must cover one of them. Digits in a string count too. */
    private static boolean mayHaveLongNumber(JsonInput in) {
        for (long at = (long) in.pos + in.maxNumberLength; at < in.limit; at += in.maxNumberLength + 1L) {
            int start = (int) at;
            while (start >= in.pos && isInNumber(in.bytes[start])) {
                start--;
            }
            if (start < at && endOfNumber(in, (int) at) - (start + 1) > in.maxNumberLength) {
                return true;
            }
        }
        return false;
    }

    /** Goes through the text byte by byte, and so knows the place of an error. */
    private static void scan(JsonInput in, boolean weighsDepth) {
        byte[] bytes = in.bytes;
        int depth = 0;
        long weight = 0;
        for (int at = in.pos; at < in.limit; at++) {
            byte next = bytes[at];
            if (next == '"') {
                at = StringSyntax.closingQuote(bytes, at, in.limit);
            } else if ((next == '{' || next == '[') && ++depth > in.options.maxDepth()) {
                throw in.overLimit(at, Findings.tooDeep(in.options));
            } else if (next == '}' || next == ']') {
                depth = Math.max(depth - 1, 0);
            } else if (next == ',') {
                weight += depth;
            } else if (NumberSyntax.startsNumber(next)) {
                int end = endOfNumber(in, at);
                NumberText.requireLength(in, at, end - at);
                at = end - 1;
            }
        }
        if (weighsDepth && !in.allowance().covers(weight)) {
            throw in.overLimit(in.pos, "the input has too many values that are nested deeply");
        }
    }

    private static boolean isInNumber(byte next) {
        return NumberSyntax.startsNumber(next) || next == '.' || next == '+' || NumberSyntax.isExponentMark(next);
    }

    private static int endOfNumber(JsonInput in, int start) {
        int end = start + 1;
        while (end < in.limit && isInNumber(in.bytes[end])) {
            end++;
        }
        return end;
    }

    /** Returns whether a document that we have refused may be read again, by a reader that takes more. */
    public static boolean allowsSecondReading(RuntimeException refusal, byte[] document, JsonOptions options) {
        if (OverLimit.isBehind(refusal)) {
            return false;
        }
        try {
            require(document, options, true);
            return true;
        } catch (JsonReadException tooCostly) {
            return false;
        }
    }
}
