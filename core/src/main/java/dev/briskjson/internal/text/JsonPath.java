package dev.briskjson.internal.text;

import java.util.HexFormat;
import java.util.List;

/** Spells the paths in errors. A name may come from the input, so it is escaped and cut short. */
public final class JsonPath {
    public static final String ROOT = "$";

    private static final int MAX_NAME_LENGTH = 64;
    private static final int STEPS_AT_EACH_END = 32;

    private JsonPath() {}

    public static String index(long index) {
        return "[" + index + "]";
    }

    /** Returns {@code .name}, or {@code ['a name']} where the name holds more than letters, digits and {@code _-$@}. */
    public static String member(String name) {
        boolean plain = !name.isEmpty() && name.length() <= MAX_NAME_LENGTH;
        for (int i = 0; plain && i < name.length(); i++) {
            plain = Character.isLetterOrDigit(name.charAt(i)) || "_-$@".indexOf(name.charAt(i)) >= 0;
        }
        if (plain) {
            return "." + name;
        }
        StringBuilder step = new StringBuilder("['");
        for (int i = 0; i < Math.min(name.length(), MAX_NAME_LENGTH); i++) {
            char c = name.charAt(i);
            if (c == '\'' || c == '\\') {
                step.append('\\').append(c);
            } else if (Character.isLetterOrDigit(c) || (c >= ' ' && c < 0x7F && "<>&\"".indexOf(c) < 0)) {
                step.append(c);
            } else {
                step.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            }
        }
        return step.append(name.length() > MAX_NAME_LENGTH ? "...']" : "']").toString();
    }

    /** Joins steps, leaving out the middle of a very long path. */
    public static String join(String root, List<String> steps) {
        int count = steps.size();
        if (count <= 2 * STEPS_AT_EACH_END) {
            return root + String.join("", steps);
        }
        return root
                + String.join("", steps.subList(0, STEPS_AT_EACH_END))
                + "[...]"
                + String.join("", steps.subList(count - STEPS_AT_EACH_END, count));
    }
}
