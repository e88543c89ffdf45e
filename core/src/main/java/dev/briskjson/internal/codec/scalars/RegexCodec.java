package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.io.JsonInput;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A regular expression. Compiling one takes time that grows with the square of its length, and stack for each bracket. */
final class RegexCodec extends TextFormCodec<Pattern> {

    /** Up to 256 characters, an expression then costs no more than its own bytes add to the allowance. */
    private static final int COMPARISONS_PER_STEP = 64;

    private static final int MAX_OPENING_BRACKETS = 500;

    RegexCodec(Function<Pattern, String> printer) {
        super("a regular expression", Pattern::compile, printer);
    }

    @Override
    Pattern parse(String text, JsonInput in, int start) {
        long length = text.length();
        if (text.chars().filter(c -> c == '(' || c == '[').count() > MAX_OPENING_BRACKETS
                || !in.allowance().covers(length * length / COMPARISONS_PER_STEP)) {
            throw in.error(start, "the regular expression is too large");
        }
        return super.parse(text, in, start);
    }
}
