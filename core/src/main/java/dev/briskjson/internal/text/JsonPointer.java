package dev.briskjson.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The syntax of JSON Pointer (RFC 6901). */
public final class JsonPointer {
    private static final Pattern STRAY_TILDE = Pattern.compile("~(?![01])");
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    private JsonPointer() {}

    /** Returns the steps, with their escapes undone. */
    public static List<String> tokens(String pointer) {
        if (pointer.isEmpty()) {
            return List.of();
        }
        if (pointer.charAt(0) != '/' || STRAY_TILDE.matcher(pointer).find()) {
            throw new IllegalArgumentException(
                    "a JSON Pointer is empty or starts with '/', and spells '~' as ~0 and '/' in a name as ~1");
        }
        return Arrays.stream(pointer.substring(1).split("/", -1))
                .map(token -> token.replace("~1", "/").replace("~0", "~"))
                .toList();
    }

    /** Returns the index that a token spells, or -1. */
    public static int index(String token) {
        return INDEX.matcher(token).matches() ? Integer.parseInt(token) : -1;
    }
}
