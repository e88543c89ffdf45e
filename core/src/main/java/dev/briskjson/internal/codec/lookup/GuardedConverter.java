package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Mistakes;
import dev.briskjson.internal.io.TokenReader;
import dev.briskjson.internal.io.TokenWriter;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.internal.types.Types;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.value.Patch;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a user's converter: spares it nulls, and holds it to exactly one value of the right type. */
final class GuardedConverter extends Codec<Object> {
    private static final long[] NO_WORDS = {};

    private final JsonConverter<@Nullable Object> converter;
    private final String name;
    private final Type type;
    private final Class<?> boxed;
    private final @Nullable Object zero;
    private final boolean handlesNull;
    private final Binder binder;
    private final @Nullable Object absent;

    /** Looked up on first use. It also serves map keys, unless the converter does. */
    private final Codec<Object> next;

    /** The next converter, if the factory took it; the member's annotations then act through that. */
    private final @Nullable Codec<Object> wrapped;

    @SuppressWarnings("unchecked")
    GuardedConverter(
            JsonConverter<?> converter,
            Type type,
            Binder serializer,
            Codec<Object> next,
            @Nullable Codec<Object> wrapped) {
        this.converter = (JsonConverter<@Nullable Object>) converter;
        this.type = type;
        this.next = next;
        this.wrapped = wrapped;
        name = "the converter " + converter.getClass().getName();
        boxed = Types.boxed(Types.raw(type));
        zero = Types.zero(Types.raw(type));
        absent = zero != null ? zero : HolderCodecs.absent(boxed);
        handlesNull = handlesNull(converter, type);
        binder = new Delegation(serializer);
    }

    static boolean handlesNull(JsonConverter<?> converter, Type type) {
        try {
            return converter.handlesNull();
        } catch (RuntimeException e) {
            throw Definitions.failure(
                    type.getTypeName(), "the converter " + converter.getClass().getName(), e);
        }
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int start = in.tokenStart();
        Object value = !handlesNull && in.takeNull() ? null : run(in, TokenReader.Scope.VALUE, converter::read);
        if (value == null && zero != null && !in.options.coerceNullAsDefault()) {
            throw in.error(start, NonNullCodec.REASON);
        }
        return value != null ? value : boxed == Patch.class ? Patch.of(null) : absent;
    }

    @Override
    public @Nullable Object absent() {
        return absent;
    }

    @Override
    public boolean isNull(@Nullable Object value) {
        return value == null || (zero == null && absent != null && absent.equals(value));
    }

    @Override
    public Shape shape() {
        return new Shape.Converted(converter);
    }

    @Override
    public boolean isCustom() {
        return true;
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        if (!convertsKeys()) {
            return next.readKey(in);
        }
        int start = in.pos;
        Object key = run(in, TokenReader.Scope.KEY, keyConverter()::readKey);
        if (key == null) {
            throw in.error(start, Rejections.REASON);
        }
        return key;
    }

    private @Nullable Object run(
            JsonInput in, TokenReader.Scope scope, Function<JsonReader, @Nullable Object> reading) {
        int start = in.pos;
        TokenReader reader = new TokenReader(in, binder, scope);
        // This value may be an element of a primitive array, whose earlier elements are in the scratch space.
        long[] scratch = in.scratchWords;
        in.scratchWords = NO_WORDS;
        // The converter may catch a mistake and try another way, so its value counts as one.
        Mistakes mistakes = in.mistakes;
        in.mistakes = null;
        Object value;
        try {
            value = reading.apply(reader);
        } catch (TokenReader.Misuse e) {
            throw fault(e.deed(), in, start, e);
        } catch (DateTimeException | ArithmeticException e) {
            throw in.error(start, Rejections.REASON, e);
        } catch (RuntimeException e) {
            throw Rejections.ofConverter(e, in, start);
        } finally {
            reader.close();
            in.scratchWords = scratch;
            in.mistakes = mistakes;
        }
        if (!reader.isDone()) {
            throw fault("read too little", in, start, null);
        }
        if (value != null && !boxed.isInstance(value)) {
            throw new JsonDefinitionException(
                    name + " returned a " + value.getClass().getName() + " for " + type.getTypeName()
                            + "; register it for the type that it returns");
        }
        return value;
    }

    private JsonDefinitionException fault(String deed, JsonInput in, int start, @Nullable Throwable cause) {
        return new JsonDefinitionException(
                name + " " + deed + " at " + in.place(start).path() + "; it must consume exactly one value", cause);
    }

    @Override
    @SuppressWarnings("NullAway") // The converter has asked for nulls.
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null && !handlesNull) {
            out.putNull();
        } else {
            run(TokenWriter.forValue(out, binder, name, value), writer -> converter.write(writer, value));
        }
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        if (convertsKeys()) {
            run(TokenWriter.forKey(out, binder, name), writer -> keyConverter().writeKey(writer, key));
        } else {
            next.writeKey(out, key);
        }
    }

    private void run(TokenWriter writer, Consumer<JsonWriter> writing) {
        try {
            writing.accept(writer);
        } catch (RuntimeException e) {
            throw WriteFailure.inStep(WriteFailure.blaming(name, e), null, writer.steps());
        }
        writer.requireComplete();
    }

    @Override
    public boolean supportsKeys() {
        try {
            return convertsKeys() || next.supportsKeys();
        } catch (JsonDefinitionException nothingElseServesTheType) {
            return false;
        }
    }

    private boolean convertsKeys() {
        return converter instanceof JsonKeyConverter<?>;
    }

    @Override
    public boolean follows(StylePart part) {
        return wrapped != null && wrapped.follows(part);
    }

    private JsonKeyConverter<@Nullable Object> keyConverter() {
        return (JsonKeyConverter<@Nullable Object>) converter;
    }

    /** Sends a converter that asks for its own job to the next in the chain, so that it cannot call itself for ever. */
    private final class Delegation implements Binder {
        private final Binder serializer;

        Delegation(Binder serializer) {
            this.serializer = serializer;
        }

        @Override
        public @Nullable Object read(JsonInput in, Type asked, boolean whole) {
            return whole && isOwn(asked) ? next.read(in) : serializer.read(in, asked, false);
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value, Type asked, boolean same) {
            if (same && (asked == Object.class || isOwn(asked))) {
                next.write(out, value);
            } else {
                serializer.write(out, value, asked, false);
            }
        }

        private boolean isOwn(Type asked) {
            return asked instanceof Class<?> plain
                    ? Types.boxed(plain) == boxed
                    : Types.canonical(asked).equals(type);
        }
    }
}
