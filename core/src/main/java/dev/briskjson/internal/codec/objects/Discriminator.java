package dev.briskjson.internal.codec.objects;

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

/** Reads the value of a discriminator. */
final class Discriminator {
    private final NameTable ids;
    private final String allowed;

    Discriminator(List<Subtype> subtypes, JsonOptions options) {
        Map<String, Integer> indexes = new LinkedHashMap<>();
        StringJoiner listed = new StringJoiner(", ", subtypes.size() == 1 ? "" : "one of ", "");
        for (Subtype subtype : subtypes) {
            indexes.put(subtype.id().toString(), indexes.size());
            listed.add(new String(text(subtype), StandardCharsets.UTF_8));
        }
        ids = new NameTable(indexes, options.caseInsensitive());
        allowed = subtypes.isEmpty() ? "no discriminator" : listed.toString();
    }

    /** Returns a subtype's id as JSON. */
    static byte[] text(Subtype subtype) {
        return subtype.id() instanceof String name
                ? StringPrinter.quoted(name)
                : subtype.id().toString().getBytes(StandardCharsets.US_ASCII);
    }

    String allowed() {
        return allowed;
    }

    /** Consumes the value and returns the index of its subtype. */
    int read(JsonInput in) {
        return read(in, -1);
    }

    /** Returns {@code otherwise} for null and for an unknown value, unless that is negative. */
    int read(JsonInput in, int otherwise) {
        if (otherwise >= 0 && in.takeNull()) {
            return otherwise;
        }
        int first = in.peek();
        int start = in.pos;
        int found;
        if (first == '"') {
            found = ids.find(in);
        } else if (NumberSyntax.startsNumber(first)) {
            found = ids.find(NumberText.unquoted(in));
        } else if (in.takeTrue() || in.takeFalse()) {
            found = ids.find(in.text(start, in.pos));
        } else {
            throw in.expected(allowed);
        }
        if (found == NameTable.UNKNOWN && otherwise >= 0) {
            return otherwise;
        }
        if (found == NameTable.UNKNOWN) {
            throw in.error(start, "expected " + allowed + " but found another value");
        }
        return found & ~NameTable.OTHER_CASE;
    }
}
