package dev.briskjson.jackson.internal.handback;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.options.JsonOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Turns Jackson's tokens into our text, and our text into its tokens. */
final class Tokens {
    // As in JsonTokenId, of both Jacksons.
    static final int START_OBJECT = 1;
    static final int END_OBJECT = 2;
    static final int START_ARRAY = 3;
    static final int END_ARRAY = 4;
    static final int NAME = 5;
    static final int STRING = 6;
    static final int INTEGER = 7;
    static final int DECIMAL = 8;
    static final int TRUE = 9;
    static final int FALSE = 10;
    static final int NULL = 11;
    static final int EMBEDDED = 12;

    /** The text is our own, and has been held to the limits as it was written. */
    private static final JsonOptions UNLIMITED = JsonOptions.general().toBuilder()
            .maxDepth(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE)
            .build();

    private static final Pattern LOOSE_NUMBER = Pattern.compile("[+-]?\\.?\\d.*");

    /** Any integer of so many characters fits a long. */
    private static final int SHORT_INTEGER = 18;

    private Tokens() {}

    /** Returns the value at a parser, which ends at its last token. Jackson may have read the start of an object for its type id. */
    static byte[] copy(Dialect.Input jackson, OwnTypes types) throws Exception {
        JsonOutput out = new JsonOutput(types.options, null);
        try {
            int depth = jackson.tokenId() == NAME || jackson.tokenId() == END_OBJECT ? 1 : 0;
            if (depth == 1) {
                out.put('{');
            }
            for (boolean isFirst = true; ; jackson.advance(1)) {
                int token = jackson.tokenId();
                boolean ends = token == END_OBJECT || token == END_ARRAY;
                if (!isFirst && !ends) {
                    out.put(',');
                }
                copyToken(token, jackson, out, types);
                boolean starts = token == START_OBJECT || token == START_ARRAY;
                isFirst = starts || token == NAME;
                depth += starts ? 1 : ends ? -1 : 0;
                if (depth == 0 || token < START_OBJECT) {
                    return out.toBytes();
                }
            }
        } finally {
            out.release();
        }
    }

    private static void copyToken(int token, Dialect.Input jackson, JsonOutput out, OwnTypes types) throws Exception {
        switch (token) {
            case START_OBJECT -> out.put('{');
            case END_OBJECT -> out.put('}');
            case START_ARRAY -> out.put('[');
            case END_ARRAY -> out.put(']');
            case NAME -> {
                StringPrinter.write(out, jackson.text());
                out.put(':');
            }
            case STRING -> StringPrinter.write(out, jackson.text());
            case INTEGER, DECIMAL -> copyNumber(jackson.text(), out);
            case TRUE, FALSE -> out.putBoolean(token == TRUE);
            case NULL -> out.putNull();
            case EMBEDDED -> types.codec(Object.class, null, false).write(out, jackson.embedded());
            // The tokens have run out, and our reader says that the text is cut off.
            default -> {}
        }
    }

    /** A lenient parser also has numbers such as {@code +1}, {@code .5} and {@code NaN}. */
    private static void copyNumber(String text, JsonOutput out) {
        byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
        if (NumberSyntax.end(bytes, 0, false) == bytes.length) {
            out.put(bytes);
        } else if (LOOSE_NUMBER.matcher(text).matches()) {
            out.putAscii(new BigDecimal(text).toString());
        } else {
            StringPrinter.write(out, text);
        }
    }

    static void replay(byte[] json, Dialect.Output jackson) throws Exception {
        value(new JsonInput(json, 0, json.length, UNLIMITED, Place.START), jackson);
    }

    /** Like {@link #replay}, with the type id of {@code value}. */
    static void replayTyped(byte[] json, Object value, Object typeSerializer, Dialect.Output jackson) throws Exception {
        JsonInput in = new JsonInput(json, 0, json.length, UNLIMITED, Place.START);
        int bracket = in.peek() == '{' || in.peek() == '[' ? in.peek() : 0;
        Object started = jackson.startTyped(typeSerializer, value, bracket);
        if (bracket == 0) {
            value(in, jackson);
        } else {
            contents(in, jackson);
        }
        jackson.endTyped(typeSerializer, started);
    }

    private static void value(JsonInput in, Dialect.Output jackson) throws Exception {
        int first = in.peek();
        if (first == '{' || first == '[') {
            jackson.start(first == '[', null);
            contents(in, jackson);
            jackson.end();
        } else if (first == '"') {
            jackson.scalar(StringScanner.read(in));
        } else if (in.takeNull()) {
            jackson.scalar(null);
        } else if (in.takeTrue() || in.takeFalse()) {
            jackson.scalar(first == 't');
        } else {
            jackson.scalar(number(NumberText.unquoted(in)));
        }
    }

    private static void contents(JsonInput in, Dialect.Output jackson) throws Exception {
        if (in.peek() == '[') {
            for (boolean more = in.enterArray(); more; more = in.nextElement()) {
                value(in, jackson);
            }
            return;
        }
        for (boolean more = in.enterObject(); more; more = in.nextMember()) {
            jackson.name(StringScanner.read(in));
            in.colon();
            value(in, jackson);
        }
    }

    /** Returns a number that is written as this text again, and that a tree holds in the class that Jackson would choose. */
    private static Number number(String text) {
        if (NumberSyntax.isInteger(text)) {
            return text.length() <= SHORT_INTEGER ? (Number) Long.valueOf(text) : new BigInteger(text);
        }
        Double rounded = Double.valueOf(text);
        return rounded.toString().equals(text) ? rounded : new BigDecimal(text);
    }
}
