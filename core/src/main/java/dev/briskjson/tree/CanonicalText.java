package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.io.Skipper;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.NumberSyntax;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON Canonicalization Scheme, RFC 8785. */
final class CanonicalText {
    /** ECMAScript writes a number without an exponent if its point stands within these bounds. */
    private static final int LOWEST_POINT = -5;

    private static final int HIGHEST_POINT = 21;

    private CanonicalText() {}

    static String of(JsonInput in) {
        StringBuilder text = new StringBuilder();
        append(Cursors.readWhole(in, CanonicalText::read), text);
        return text.toString();
    }

    /** Returns a sorted map, a list, or the finished text of any other value. */
    private static Object read(JsonInput in) {
        int first = in.peek();
        int start = in.pos;
        if (first == '{') {
            Map<String, Object> members = new TreeMap<>();
            for (boolean more = in.enterObject(); more; more = in.nextMember()) {
                int nameAt = in.pos;
                String name = string(in);
                in.colon();
                if (members.put(name, read(in)) != null) {
                    throw in.error(nameAt, "the member appears twice, so the text has no canonical form");
                }
            }
            return members;
        } else if (first == '[') {
            List<Object> elements = new ArrayList<>();
            for (boolean more = in.enterArray(); more; more = in.nextElement()) {
                elements.add(read(in));
            }
            return elements;
        } else if (first == '"') {
            return quoted(string(in));
        } else if (NumberSyntax.startsNumber(first)) {
            return number(in);
        }
        Skipper.skip(in);
        return in.text(start, in.pos);
    }

    private static void append(Object value, StringBuilder text) {
        String separator = "";
        if (value instanceof Map<?, ?> members) {
            text.append('{');
            for (Map.Entry<?, ?> member : members.entrySet()) {
                append(
                        member.getValue(),
                        text.append(separator)
                                .append(quoted((String) member.getKey()))
                                .append(':'));
                separator = ",";
            }
            text.append('}');
        } else if (value instanceof List<?> elements) {
            text.append('[');
            for (Object element : elements) {
                append(element, text.append(separator));
                separator = ",";
            }
            text.append(']');
        } else {
            text.append(value);
        }
    }

    private static String string(JsonInput in) {
        int start = in.pos;
        String text = StringScanner.read(in);
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw in.error(start, "the string has half of a surrogate pair, so it has no canonical form");
        }
        return text;
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            int escape = "\"\\\b\f\n\r\t".indexOf(each);
            if (escape >= 0) {
                quoted.append('\\').append("\"\\bfnrt".charAt(escape));
            } else if (each < ' ') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(each));
            } else {
                quoted.append(each);
            }
        }
        return quoted.append('"').toString();
    }

    private static String number(JsonInput in) {
        int start = in.pos;
        double value = NumberScanner.readDouble(in, NumberRules.STRICT);
        String sent = in.text(start, in.pos);
        BigDecimal digits = shortest(value);
        if (sent.indexOf('e') < 0 && sent.indexOf('E') < 0) {
            // Two ids that differ must not get one signature.
            BigDecimal exact = new BigDecimal(sent);
            if (exact.stripTrailingZeros().scale() <= 0
                    && exact.compareTo(digits) != 0
                    && exact.compareTo(new BigDecimal(value)) != 0) {
                throw in.error(
                        start, "a double cannot hold the integer, so it has no canonical form; send it as a string");
            }
        }
        int point = digits.precision() - digits.scale();
        if (point >= LOWEST_POINT && point <= HIGHEST_POINT) {
            return digits.toPlainString();
        }
        return digits.scaleByPowerOfTen(1 - point).toPlainString() + (point > 0 ? "e+" : "e") + (point - 1);
    }

    private static BigDecimal shortest(double value) {
        BigDecimal digits = new BigDecimal(JsonValue.of(value).toString()).stripTrailingZeros();
        // Java gives the very smallest numbers a second digit, and ECMAScript does not.
        BigDecimal single = digits.round(new MathContext(1));
        return digits.precision() == 2 && Double.parseDouble(single.toString()) == value ? single : digits;
    }
}
