package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.io.SeenKeys;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.options.Untyped;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Object}: read as what the JSON holds, and written by its run-time class. */
public final class UntypedCodec extends Codec<Object> {
    private final Function<Class<?>, Codec<Object>> subclasses;
    private final @Nullable Known[] common = new Known[7];
    private final ListCodec lists;
    private final MapCodec maps;

    /** The user's converter for strings, which must not miss those in untyped values. */
    private final @Nullable Codec<Object> customStrings;
    /** Reads every value but null, where {@code read.untyped} asks for a tree. */
    private final @Nullable Codec<Object> trees;

    public UntypedCodec(CodecContext context) {
        // No tree is Serializable, the other type that this codec serves.
        trees = switch (context.rawType() == Object.class ? context.options().untyped() : Untyped.JAVA) {
            case JAVA -> null;
            case NODE -> context.codec(JsonNode.class, Style.PLAIN, null);
            case ELEMENT -> context.codec(JsonElement.class, Style.PLAIN, null);
        };
        subclasses = context.subclasses();
        Codec<Object> strings = context.codec(String.class, Style.PLAIN, null);
        customStrings = strings.isCustom() ? strings : null;
        lists = new ListCodec(this);
        maps = new MapCodec(this, this, LinkedHashMap::new, map -> map, false, context.options());
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (trees != null) {
            return in.takeNull() ? null : trees.read(in);
        }
        int first = in.peek();
        if (first == '"') {
            return customStrings == null ? Scalars.string(in) : customStrings.read(in);
        } else if (first == '{') {
            return maps.read(in);
        } else if (first == '[') {
            return lists.read(in);
        } else if (NumberSyntax.startsNumber(first)) {
            return Scalars.number(in);
        } else if (in.takeTrue()) {
            return true;
        } else if (in.takeFalse()) {
            return false;
        } else if (in.takeNull()) {
            return null;
        }
        throw in.expected("a value");
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if (value instanceof String text && writesPlainStrings()) {
            StringPrinter.write(out, text);
        } else if (value.getClass() == Object.class) {
            out.putAscii("{}");
        } else {
            codecFor(value.getClass()).write(out, value);
        }
    }

    @Override
    public boolean writesPlainStrings() {
        return codecFor(String.class).writesPlainStrings();
    }

    private Codec<Object> codecFor(Class<?> type) {
        int index = indexOfCommon(type);
        if (index < 0) {
            return subclasses.apply(type);
        }
        Known known = common[index];
        if (known == null) {
            known = new Known(subclasses.apply(type));
            common[index] = known;
        }
        return known.codec;
    }

    /** The classes that untyped reading gives are found without hashing. */
    private static int indexOfCommon(Class<?> type) {
        if (type == String.class) {
            return 0;
        } else if (type == Integer.class) {
            return 1;
        } else if (type == LinkedHashMap.class) {
            return 2;
        } else if (type == ArrayList.class) {
            return 3;
        } else if (type == Boolean.class) {
            return 4;
        }
        return type == Long.class ? 5 : type == Double.class ? 6 : -1;
    }

    /** This codec calls itself, and inlined at each level these would use up the JIT compiler's room. */
    @SuppressWarnings("serial")
    private static final class Scalars extends OutOfLine {
        static String string(JsonInput in) {
            return StringScanner.read(in);
        }

        static Number number(JsonInput in) {
            return NumberScanner.readUntyped(in, NumberRules.STRICT);
        }

        static String key(JsonInput in) {
            return SeenKeys.read(in);
        }
    }

    /** Its final field lets threads share it without a lock. */
    private record Known(Codec<Object> codec) {}

    @Override
    public boolean isNull(@Nullable Object value) {
        return value == null
                || (value.getClass() != Object.class
                        && codecFor(value.getClass()).isNull(value));
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable Object value) {
        return value != null
                && value.getClass() != Object.class
                && codecFor(value.getClass()).loops(out, value);
    }

    @Override
    public boolean follows(Style.Part part) {
        return true;
    }

    @Override
    public boolean supportsKeys() {
        return true;
    }

    @Override
    public Object readKey(JsonInput in) {
        return Scalars.key(in);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {

        Codec<Object> codec = key.getClass() == Object.class ? null : codecFor(key.getClass());
        if (codec == null || !codec.supportsKeys()) {
            throw WriteFailure.notAKey(key.getClass());
        }
        codec.writeKey(out, key);
    }
}
