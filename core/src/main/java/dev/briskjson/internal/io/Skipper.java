package dev.briskjson.internal.io;

import dev.briskjson.internal.text.NumberSyntax;
import org.jspecify.annotations.Nullable;

/** Passes over values, checking their syntax and the limits as strictly as reading does. */
public final class Skipper {
    private Skipper() {}

    public static void skip(JsonInput in) {
        skip(in, null);
    }

    /** Skips a value that will be read later. However often this nests, each byte is scanned few times. */
    public static void lookPast(JsonInput in) {
        if (!opens(in.peek())) {
            skip(in, null);
            return;
        } else if (in.skipped == null) {
            in.skipped = new SkippedSpans();
        }
        skipRemembered(in, in.skipped);
    }

    private static boolean opens(int first) {
        return first == '{' || first == '[';
    }

    /** Does not call itself, so that the JIT compiler can inline it for the scalars that most values are. */
    private static void skip(JsonInput in, @Nullable SkippedSpans spans) {
        int first = in.peek();
        if (first == '"') {
            StringScanner.skip(in);
        } else if (NumberSyntax.startsNumber(first)) {
            NumberText.skip(in);
        } else if (first == '{') {
            skipObject(in, spans);
        } else if (first == '[') {
            skipArray(in, spans);
        } else if (!in.takeNull() && !in.takeTrue() && !in.takeFalse()) {
            throw in.expected("a value");
        }
    }

    private static void skipObject(JsonInput in, @Nullable SkippedSpans spans) {
        if (in.mistakes != null && in.mistakes.passFailed()) {
            return;
        }
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            StringScanner.skip(in);
            in.colon();
            if (spans == null || !opens(in.peek())) {
                skip(in, null);
            } else {
                skipRemembered(in, spans);
            }
        }
    }

    private static void skipArray(JsonInput in, @Nullable SkippedSpans spans) {
        if (in.mistakes != null && in.mistakes.passFailed()) {
            return;
        }
        for (boolean more = in.enterArray(); more; more = in.nextElement()) {
            if (spans == null || !opens(in.peek())) {
                skip(in, null);
            } else {
                skipRemembered(in, spans);
            }
        }
    }

    private static void skipRemembered(JsonInput in, SkippedSpans spans) {
        int start = in.tokenStart();
        int end = spans.endOf(start);
        if (end >= 0) {
            in.pos = end;
        } else {
            int entry = spans.open(start);
            skip(in, spans);
            spans.close(entry, in.pos);
        }
    }
}
