package dev.briskjson.internal.io;

import dev.briskjson.internal.text.NumberSyntax;
import java.util.Locale;

/** Reads booleans. */
public final class BooleanScanner {
    private BooleanScanner() {}

    /** Consumes a boolean, or what {@code coerce.booleans} takes for one. */
    public static boolean read(JsonInput in) {
        in.peek();
        return in.takeTrue() || (!in.takeFalse() && coerce(in));
    }

    private static boolean coerce(JsonInput in) {
        int first = in.peek();
        int start = in.pos;
        if (in.options.coerceBooleans() && (first == '"' || NumberSyntax.startsNumber(first))) {
            String text = first == '"' ? StringScanner.read(in).toLowerCase(Locale.ROOT) : NumberText.unquoted(in);
            if (text.equals("true") || text.equals("1")) {
                return true;
            }
            if (text.equals("false") || text.equals("0")) {
                return false;
            }
            in.pos = start;
        }
        throw in.expected("a boolean");
    }
}
