package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.io.SeenKeys;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.Untyped;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Object}: read as what the JSON holds, and written by its run-time class. */
public final class UntypedCodec extends Codec<Object> {
    private static final int STRING = 0;
    private static final int INTEGER = 1;
    private static final int MAP = 2;
    private static final int LIST = 3;
    private static final int BOOLEAN = 4;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    private final Function<Class<?>, Codec<Object>> subclasses;
    private final @Nullable Known[] common = new Known[DOUBLE + 1];
    private final ListCodec lists;
    private final MapCodec maps;

    /** Whether an {@link UntypedReader} does what those two would. */
    private final boolean isPlain;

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
        isPlain = customStrings == null && context.options().duplicateMembers() != DuplicateMembers.FAIL;
        lists = new ListCodec(this);
        maps = new MapCodec(this, this, LinkedHashMap::new, map -> map, false, context.options());
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (trees != null) {
            return in.takeNull() ? null : trees.read(in);
        }
        int first = in.peek();
        if (first != '{' && first != '[') {
            return first == '"' && customStrings != null ? customStrings.read(in) : readScalar(in, first);
        }
        SeenKeys keys = isPlain && in.mistakes == null ? SeenKeys.of(in) : null;
        if (keys != null) {
            in.countHint = 0;
            return UntypedReader.read(in, keys, new SeenKeys.Key(""));
        }
        return first == '{' ? maps.read(in) : lists.read(in);
    }

    static @Nullable Object readScalar(JsonInput in, int first) {
        if (first == '"') {
            return Scalars.string(in);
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
        if (value != null && value.getClass() == LinkedHashMap.class) {
            common(MAP, LinkedHashMap.class).write(out, value);
        } else if (value != null && value.getClass() == ArrayList.class) {
            common(LIST, ArrayList.class).write(out, value);
        } else if (!wroteScalar(out, value)) {
            writeOther(out, Objects.requireNonNull(value));
        }
    }

    /** Writes one of the commonest scalars. Each has a call of its own, which so meets only one codec. */
    boolean wroteScalar(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if (value instanceof String) {
            common(STRING, String.class).write(out, value);
        } else if (value instanceof Integer) {
            common(INTEGER, Integer.class).write(out, value);
        } else if (value instanceof Boolean) {
            common(BOOLEAN, Boolean.class).write(out, value);
        } else {
            return false;
        }
        return true;
    }

    private void writeOther(JsonOutput out, Object value) {
        if (value.getClass() == Object.class) {
            out.putAscii("{}");
        } else {
            codecFor(value.getClass()).write(out, value);
        }
    }

    @Override
    public Shape shape() {
        return Shape.Open.ANY;
    }

    @Override
    public boolean writesPlainStrings() {
        return common(STRING, String.class).writesPlainStrings();
    }

    private Codec<Object> codecFor(Class<?> type) {
        int index = indexOfCommon(type);
        return index < 0 ? subclasses.apply(type) : common(index, type);
    }

    private Codec<Object> common(int index, Class<?> type) {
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
            return STRING;
        } else if (type == Integer.class) {
            return INTEGER;
        } else if (type == LinkedHashMap.class) {
            return MAP;
        } else if (type == ArrayList.class) {
            return LIST;
        } else if (type == Boolean.class) {
            return BOOLEAN;
        }
        return type == Long.class ? LONG : type == Double.class ? DOUBLE : -1;
    }

    /** This codec calls itself, and inlined at each level these would use up the JIT compiler's room. */
    @SuppressWarnings("serial")
    private static final class Scalars extends OutOfLine {
        static String string(JsonInput in) {
            return StringScanner.readText(in);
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
    public boolean follows(StylePart part) {
        return part.concernsNumbers() || part == StylePart.ENUM_FORMAT;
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
