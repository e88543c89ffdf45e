package dev.briskjson.internal.codec.scalars;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.LocalNumbers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberHandling;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** The base of the codecs for numbers. It decides quoting, for values and for keys. */
abstract class NumberCodec<T extends Number> extends PrimitiveCodec<T> {
    final NumberRules rules;
    final boolean quoted;
    private final Class<?> type;

    NumberCodec(CodecContext context, boolean beyondJavaScript) {
        super(context);
        rules = rules(context.options(), context.style(), beyondJavaScript);
        quoted = rules.toQuoted();
        type = Types.boxed(context.rawType());
    }

    abstract T scan(JsonInput in, NumberRules rules);

    /** Writes a value without quotes, unless it is a named float. */
    abstract void print(JsonOutput out, T value, NumberRules rules);

    @Override
    protected final T readValue(JsonInput in) {
        return scan(in, rules);
    }

    @Override
    protected final void writeValue(JsonOutput out, T value) {
        if (quoted) {
            writeQuoted(out, value, rules);
        } else {
            print(out, value, rules);
        }
    }

    @Override
    public Shape shape() {
        boolean isFloat = type == Double.class || type == Float.class;
        int bits = type == Long.class
                ? Long.SIZE
                : type == Integer.class
                        ? Integer.SIZE
                        : type == Short.class ? Short.SIZE : type == Byte.class ? Byte.SIZE : 0;
        Shape.Scalar number = new Shape.Scalar(
                Shape.Scalar.ofNumber(!isFloat && type != BigDecimal.class, quoted)
                        .kind(),
                isFloat
                        ? type.getSimpleName().toLowerCase(Locale.ROOT)
                        : bits == 0 ? "" : "int" + Math.max(bits, Integer.SIZE),
                "",
                quoted && rules.local() != null
                        ? "a number such as " + rules.local().format(type == Byte.class ? "12" : "1234")
                        : "",
                null,
                null,
                isFloat && rules.namedFloats());
        return bits == 0 ? number : number.within(-1L << (bits - 1), ~(-1L << (bits - 1)));
    }

    @Override
    public final T readKey(JsonInput in) {
        return scan(in, NumberRules.KEYS);
    }

    @Override
    public final void writeKey(JsonOutput out, T key) {
        writeQuoted(out, key, NumberRules.KEYS);
    }

    @Override
    public final boolean follows(StylePart part) {
        return part.concernsNumbers();
    }

    private void writeQuoted(JsonOutput out, T value, NumberRules how) {
        LocalNumbers local = how.local();
        if ((value instanceof Double || value instanceof Float) && !Double.isFinite(value.doubleValue())) {
            print(out, value, how);
        } else if (local == null) {
            out.put('"');
            print(out, value, how);
            out.put('"');
        } else {
            JsonOutput plain = new JsonOutput(out.options, null);
            print(plain, value, how);
            String text = plain.toText();
            plain.release();
            StringPrinter.write(out, local.format(text));
        }
    }

    private static NumberRules rules(JsonOptions options, Style style, boolean beyondJavaScript) {
        NumberRules base = NumberRules.of(options, beyondJavaScript);
        Set<NumberHandling> handling = style.numbers();
        if (handling != null) {
            boolean toQuoted = handling.contains(NumberHandling.WRITE_AS_STRING);
            base = new NumberRules(
                    toQuoted || handling.contains(NumberHandling.READ_FROM_STRING),
                    toQuoted,
                    handling.contains(NumberHandling.NAMED_FLOATS),
                    base.local());
        }
        if (style.format().pattern().isEmpty() && style.format().locale().isEmpty()) {
            return base;
        }
        Locale locale = style.format().parsedLocale();
        locale = locale != null ? locale : Objects.requireNonNullElse(options.numberLocale(), Locale.ROOT);
        try {
            LocalNumbers local = new LocalNumbers(style.format().pattern(), locale);
            return new NumberRules(
                    true, base.toQuoted() || !style.format().pattern().isEmpty(), base.namedFloats(), local);
        } catch (IllegalArgumentException e) {
            throw new JsonDefinitionException(
                    "the pattern \"" + style.format().pattern()
                            + "\" in @JsonFormat is malformed; use a DecimalFormat pattern",
                    e);
        }
    }
}
