package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NameTable;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An enum, by name or by number. */
public final class EnumCodec extends Codec<Enum<?>> {
    private static final int MOST_LISTED = 50;

    private final Object[] constants;

    /** By ordinal: the value as it is written, and as a key. */
    private final byte[][] values;

    private final byte[][] keys;
    private final NameTable names;
    private final Map<Long, Object> byNumber = new HashMap<>();
    private final boolean numbered;

    /** Whether some name is itself a number, as in codes "1" and "2". Then no number is taken for an ordinal. */
    private final boolean hasNumericNames;

    private final @Nullable Object fallback;
    private final boolean unknownAsNull;
    private final String allowed;

    public EnumCodec(ClassShape.OfEnum shape, Style style, JsonOptions options) {
        numbered = (style.enums() == null ? shape.format() : style.enums()) == EnumFormat.NUMBER;
        fallback = shape.fallback();
        unknownAsNull = shape.unknownAsNull();
        int count = shape.constants().size();
        constants = new Object[count];
        values = new byte[count][];
        keys = new byte[count][];
        Map<String, Integer> ordinals = new LinkedHashMap<>();
        StringJoiner listed = new StringJoiner(", ", "one of ", count > MOST_LISTED ? ", ..." : "");
        for (int i = 0; i < count; i++) {
            ClassShape.Constant constant = shape.constants().get(i);
            String number = Long.toString(constant.number());
            constants[i] = constant.value();
            keys[i] = StringPrinter.quoted(numbered ? number : constant.name());
            values[i] = numbered ? number.getBytes(StandardCharsets.US_ASCII) : keys[i];
            if (!constant.isShadowed()) {
                ordinals.put(constant.name(), i);
            }
            if (!constant.isShadowed() || !numbered) {
                byNumber.put(constant.number(), constant.value());
            }
            for (String alias : constant.aliases()) {
                ordinals.put(alias, i);
            }
            if (i < MOST_LISTED) {
                listed.add(new String(values[i], StandardCharsets.UTF_8));
            }
        }
        names = new NameTable(ordinals, options.caseInsensitive());
        allowed = listed.toString();
        hasNumericNames = hasNumber(ordinals.keySet());
    }

    @Override
    public @Nullable Enum<?> read(JsonInput in) {
        int first = in.peek();
        int start = in.pos;
        if (first == '"' && !numbered) {
            int found = names.find(in);
            if (found != NameTable.UNKNOWN) {
                return (Enum<?>) constants[found & ~NameTable.OTHER_CASE];
            }
            in.pos = start;
        }
        if (in.takeNullOrEmpty()) {
            return null;
        }
        Object constant = find(in, numbered || in.options.coerceEnumFromNumber());
        return (Enum<?>) (constant != null ? constant : orFallback(in, start));
    }

    @Override
    public @Nullable Enum<?> readKey(JsonInput in) {
        int start = in.pos;
        Object constant = find(in, numbered || in.options.coerceEnumFromNumber());
        if (constant == null) {
            // Several unknown keys would all become the fall-back and overwrite each other, so they are skipped.
            orFallback(in, start);
        }
        return (Enum<?>) constant;
    }

    private @Nullable Object find(JsonInput in, boolean takesNumbers) {
        int first = in.peek();
        if (first == '"') {
            String text = StringScanner.read(in);
            Object named = byName(text);
            named = named != null || text.isBlank() ? named : byName(text.trim());
            Object counted = takesNumbers && (numbered || !hasNumericNames) ? byNumber(text) : null;
            return named == null || (numbered && counted != null) ? counted : named;
        }
        if (takesNumbers && NumberSyntax.startsNumber(first)) {
            String number = NumberText.unquoted(in);
            return numbered || !hasNumericNames ? byNumber(number) : byName(number);
        }
        throw in.expected(allowed);
    }

    private static boolean hasNumber(Set<String> names) {
        for (String name : names) {
            if (!name.isEmpty() && NumberSyntax.end(name.getBytes(StandardCharsets.UTF_8), 0, true) == name.length()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Object byName(String text) {
        int found = names.find(text);
        return found == NameTable.UNKNOWN ? null : constants[found & ~NameTable.OTHER_CASE];
    }

    private @Nullable Object byNumber(String text) {
        try {
            long number = Long.parseLong(text);
            return Long.toString(number).equals(text) ? byNumber.get(number) : null;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private @Nullable Object orFallback(JsonInput in, int start) {
        if (fallback == null && !unknownAsNull) {
            throw in.error(start, "expected " + allowed + " but found another value");
        }
        return fallback;
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public void write(JsonOutput out, @Nullable Enum<?> value) {
        if (value == null) {
            out.putNull();
        } else {
            out.put(values[value.ordinal()]);
        }
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public void writeKey(JsonOutput out, Enum<?> key) {
        out.put(keys[key.ordinal()]);
    }

    @Override
    public boolean supportsKeys() {
        return true;
    }

    @Override
    public boolean follows(StylePart part) {
        return part == StylePart.ENUM_FORMAT;
    }

    @Override
    public Shape shape() {
        return new Shape.Constants(Stream.of(values)
                .map(text -> new String(text, StandardCharsets.UTF_8))
                .toList());
    }
}
