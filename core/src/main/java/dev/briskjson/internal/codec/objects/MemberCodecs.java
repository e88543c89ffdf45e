package dev.briskjson.internal.codec.objects;

import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.EmptyArrayAsObject;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.codec.containers.SequenceCodec;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.Encodings;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.value.Patch;
import java.lang.reflect.Type;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the codec of a member: that of its type, with whatever its annotations put around it. */
public final class MemberCodecs {
    private MemberCodecs() {}

    public static Codec<Object> of(String label, Type type, Conversion conversion, CodecContext context) {
        Codec<Object> plain = through(label, () -> plain(label, type, conversion, context));
        return decorated(label, type, conversion, context, plain);
    }

    static Codec<Object> through(String label, Supplier<Codec<Object>> finding) {
        try {
            return finding.get();
        } catch (JsonDefinitionException e) {
            throw Definitions.reachedThrough(e, label);
        }
    }

    /** Returns the codec for a member whose type is a type argument, which an unchecked cast may have made untrue. */
    static Codec<Object> ofArgument(Codec<Object> codec) {
        return new ForwardingCodec.Around(codec) {
            @Override
            public void write(JsonOutput out, @Nullable Object value) {
                codec.forArgument(value).write(out, value);
            }

            @Override
            public boolean isNull(@Nullable Object value) {
                return codec.forArgument(value).isNull(value);
            }

            @Override
            public boolean loops(JsonOutput out, @Nullable Object value) {
                return codec.forArgument(value).loops(out, value);
            }
        };
    }

    /** Returns what reads the text of a {@code @JsonDefault}, anew for each object, since the value may be mutable. */
    static Supplier<@Nullable Object> defaultValue(
            String label, String json, Codec<Object> codec, CodecContext context) {
        byte[] text = Encodings.toUtf8(json);
        JsonOptions options = context.options();
        Supplier<@Nullable Object> reading = () -> {
            JsonInput in = Inputs.of(text, options);
            Object value = codec.read(in);
            in.requireEnd();
            return value;
        };
        context.afterwards(() -> {
            try {
                Object unused = reading.get();
            } catch (JsonReadException | StackOverflowError e) {
                String why = e instanceof JsonReadException bad
                        ? bad.reason()
                        : "reading the default needs the same default again";
                throw new JsonDefinitionException(
                        label + ": @JsonDefault is not a JSON value of its type (" + why
                                + "); correct it, and remember that a string needs its quotes",
                        e);
            }
        });
        return reading;
    }

    private static Codec<Object> plain(String label, Type type, Conversion conversion, CodecContext context) {
        Style style = conversion.style();
        JsonConverterFactory converter = conversion.converter();
        Codec<Object> codec =
                converter == null ? context.codec(type, style, null) : context.converted(type, style, converter);
        if (!conversion.own().equals(Style.PLAIN)) {
            context.afterwards(() -> requireEffect(label, type, conversion.own(), codec));
        }
        return codec;
    }

    private static void requireEffect(String label, Type type, Style own, Codec<Object> codec) {
        String idle = null;
        if (own.numbers() != null && !codec.follows(StylePart.NUMBER_HANDLING)) {
            idle = "@JsonNumberHandling";
        } else if (own.enums() != null && !codec.follows(StylePart.ENUM_FORMAT)) {
            idle = "@JsonEnumFormat";
        } else if (own.hasFormat() && !codec.follows(StylePart.FORMAT)) {
            idle = "@JsonFormat";
        } else if (lacks(own, Coercion.SINGLE_VALUE_AS_LIST, codec, StylePart.SINGLE_VALUE)) {
            idle = "SINGLE_VALUE_AS_LIST in @JsonCoerce";
        } else if (lacks(own, Coercion.EMPTY_ARRAY_AS_OBJECT, codec, StylePart.EMPTY_ARRAY)) {
            idle = "EMPTY_ARRAY_AS_OBJECT in @JsonCoerce";
        }
        if (idle != null) {
            throw Definitions.error(
                    label, idle + " has no effect on " + type.getTypeName() + " or on its converter; remove it");
        }
    }

    private static boolean lacks(Style own, Coercion coercion, Codec<Object> codec, StylePart part) {
        return own.coercions() != null && own.coercions().contains(coercion) && !codec.follows(part);
    }

    private static Codec<Object> decorated(
            String label, Type type, Conversion conversion, CodecContext context, Codec<Object> plain) {
        Codec<Object> codec = conversion.keyedBy() == null
                ? plain
                : keyed(label, type, conversion.keyedBy(), conversion.style(), context, plain);
        if (conversion.keyedBy() != null
                && conversion.style().coerces(Coercion.EMPTY_ARRAY_AS_OBJECT, context.options())) {
            codec = new EmptyArrayAsObject(codec);
        }
        Class<?> raw = held(type);
        if (conversion.inString()) {
            if (CharSequence.class.isAssignableFrom(raw)) {
                throw Definitions.error(label, "@JsonInString has no effect on text; remove it");
            }
            codec = new InString(codec);
        }
        if (conversion.falseAsNull()) {
            if (raw.isPrimitive() || raw == Boolean.class || raw == AtomicBoolean.class) {
                throw Definitions.error(
                        label, "@JsonFalseAsNull needs a type that can be null and is not a boolean; remove it");
            }
            codec = new FalseAsNull(codec);
        }
        return codec;
    }

    /** Returns the class of the value, looking into an Optional or a Patch. */
    private static Class<?> held(Type type) {
        Class<?> raw = Types.raw(type);
        return Containers.holdsOne(raw) ? held(Containers.contentOf(type)) : raw;
    }

    private static Codec<Object> keyed(
            String label, Type type, String key, Style style, CodecContext context, Codec<Object> plain) {
        Class<?> raw = Types.raw(type);
        if (!(plain instanceof SequenceCodec sequence) || !(raw.isArray() || Iterable.class.isAssignableFrom(raw))) {
            throw Definitions.error(label, "@JsonKeyedBy needs a collection or an array of objects; remove it");
        }
        Type element = Containers.contentOf(type);
        Codec<Object> elements = through(label, () -> context.codec(element, Style.PLAIN.in(style.context()), key));
        context.afterwards(() -> {
            if (KeyedCodec.objectCodec(elements) == null) {
                throw Definitions.error(label, "@JsonKeyedBy needs elements that are written as objects; remove it");
            }
        });
        return new KeyedCodec(sequence, elements);
    }

    private static final class InString extends ForwardingCodec.Around {
        InString(Codec<Object> codec) {
            super(codec);
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            if (in.peek() != '"') {
                return inner.read(in);
            }
            if (inner.absent() == null && in.takeEmptyStringAsNull()) {
                return null;
            }
            int start = in.pos;
            JsonInput text = Inputs.of(StringScanner.read(in), in.options);
            // Each level holds its own copy of all the levels inside it.
            if (!in.allowance().covers(text.limit)) {
                throw in.overLimit(start, "too much JSON is nested in strings");
            }
            try {
                text.nestIn(in);
                Object value = inner.read(text);
                text.requireEnd();
                return value;
            } catch (JsonReadException e) {
                in.metOtherCase |= text.metOtherCase;
                return readAsPlainString(in, start, e);
            }
        }

        /** A type that is itself written as a string, such as a date, has to read back what was written plainly. */
        private @Nullable Object readAsPlainString(JsonInput in, int start, JsonReadException inside) {
            in.pos = start;
            try {
                return inner.read(in);
            } catch (JsonReadException notThatEither) {
                Place place = in.place(start);
                String path = place.path() + inside.path().substring(JsonPath.ROOT.length());
                throw new JsonReadException(inside.reason(), path, place.line(), place.column(), inside.getCause());
            }
        }
    }

    private static final class FalseAsNull extends ForwardingCodec.Around {
        FalseAsNull(Codec<Object> codec) {
            super(codec);
        }

        @Override
        public Shape shape() {
            return new Shape.OrFalse(inner);
        }

        @Override
        public @Nullable Object read(JsonInput in) {
            if (in.peek() == 'f' && in.takeFalse()) {
                return inner.absent() instanceof Patch<?> ? Patch.of(null) : inner.absent();
            }
            return inner.read(in);
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value) {
            if (inner.isNull(value)) {
                out.putBoolean(false);
            } else {
                inner.write(out, value);
            }
        }
    }
}
