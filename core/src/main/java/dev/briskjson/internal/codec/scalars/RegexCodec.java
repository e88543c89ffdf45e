package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringScanner;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A regular expression. Compiling one takes time that grows with the square of its length, and stack for each bracket. */
final class RegexCodec extends ScalarCodec<Pattern> {
    private static final String FORM = "a regular expression";

    /** Up to 256 characters, an expression then costs no more than its own bytes add to the allowance. */
    private static final int COMPARISONS_PER_STEP = 64;

    private static final int MAX_OPENING_BRACKETS = 500;

    private final TextFormCodec<Pattern> form;

    RegexCodec(Function<Pattern, String> printer) {
        form = new TextFormCodec<>(FORM, Pattern::compile, printer);
    }

    @Override
    protected Pattern readValue(JsonInput in) {
        int start = in.pos;
        String text = StringScanner.read(in, FORM);
        long length = text.length();
        if (text.chars().filter(c -> c == '(' || c == '[').count() > MAX_OPENING_BRACKETS
                || !in.allowance().covers(length * length / COMPARISONS_PER_STEP)) {
            throw in.error(start, "the regular expression is too large");
        }
        return form.parse(text, in, start);
    }

    @Override
    protected void writeValue(JsonOutput out, Pattern value) {
        form.writeValue(out, value);
    }
}
