package dev.briskjson.internal.codec.unions;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.options.JsonOptions;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Reads a tag, and finds the subtype that it names. */
public final class Discriminator {
    private final NameTable ids;
    private final String allowed;

    public Discriminator(List<Subtype> subtypes, JsonOptions options) {
        Map<String, Integer> indexes = new LinkedHashMap<>();
        StringJoiner listed = new StringJoiner(", ", subtypes.size() == 1 ? "" : "one of ", "");
        for (int i = 0; i < subtypes.size(); i++) {
            for (String name : subtypes.get(i).names()) {
                indexes.put(name, i);
            }
            listed.add(new String(text(subtypes.get(i)), StandardCharsets.UTF_8));
        }
        ids = new NameTable(indexes, options.caseInsensitive());
        allowed = subtypes.isEmpty() ? "no discriminator" : listed.toString();
    }

    /** Returns a subtype's id as JSON. */
    public static byte[] text(Subtype subtype) {
        return subtype.id() instanceof String name
                ? StringPrinter.quoted(name)
                : subtype.id().toString().getBytes(StandardCharsets.US_ASCII);
    }

    String allowed() {
        return allowed;
    }

    /** Consumes a tag that has to be known. */
    public void require(JsonInput in) {
        int start = in.tokenStart();
        if (find(in, false) == NameTable.UNKNOWN) {
            throw unknown(in, start);
        }
    }

    /** Consumes a tag, and returns the index of its subtype or {@link NameTable#UNKNOWN}. */
    int find(JsonInput in, boolean takesNull) {
        int first = in.peek();
        int start = in.pos;
        int found;
        if (first == '"') {
            found = ids.find(in);
        } else if (NumberSyntax.startsNumber(first)) {
            found = ids.find(NumberText.unquoted(in));
        } else if (in.takeTrue() || in.takeFalse()) {
            found = ids.find(in.text(start, in.pos));
        } else if (takesNull && in.takeNull()) {
            found = NameTable.UNKNOWN;
        } else {
            throw in.expected(allowed);
        }
        return index(found);
    }

    int find(String tag) {
        return index(ids.find(tag));
    }

    private static int index(int found) {
        return found == NameTable.UNKNOWN ? found : found & ~NameTable.OTHER_CASE;
    }

    JsonReadException unknown(JsonInput in, int at) {
        return in.error(at, "expected " + allowed + " but found another value");
    }
}
