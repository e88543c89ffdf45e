package dev.briskjson.internal.codec;

import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.TokenReader;
import dev.briskjson.internal.io.TokenWriter;
import dev.briskjson.internal.io.WriteFailure;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A converter that works on the bare cursors. Built-in and generated converters extend this, and a user's converter is
 * wrapped in one. A codec is looked up for one direction, and need not serve the other. It deals with null itself, and with a value of a subclass.
 *
 * @param <T> the type converted
 */
public abstract class Codec<T> extends GeneratedFace implements JsonKeyConverter<@Nullable T> {
    /** The class of the values that {@link #write} takes. Both fields are set before the codec is shared. */
    private Class<?> declared = Object.class;

    private @Nullable Function<Class<?>, Codec<Object>> byClass;

    /** Consumes one value, and any white space before it. */
    public abstract @Nullable T read(JsonInput in);

    /** Writes one value. A failure is a {@link WriteFailure}. */
    public abstract void write(JsonOutput out, @Nullable T value);

    /** Describes the JSON. */
    public abstract Shape shape();

    /** Returns the class for which this codec was looked up, or Object. */
    public final Class<?> declaredClass() {
        return declared;
    }

    /** Tells a new codec its class, and where to find the codec for a value of any other. */
    public final void declare(Class<?> type, Function<Class<?>, Codec<Object>> others) {
        if (byClass == null) {
            declared = type;
            byClass = others;
        }
    }

    /** Returns a codec that reads, or writes, just as this one does, and is faster in one place of generated code. */
    public Codec<Object> specialised(Specialiser specialiser) {
        return erased();
    }

    /** Declares a specialised form of this codec as this one was declared. */
    protected final Codec<Object> declaredAlike(Codec<Object> special) {
        if (byClass != null) {
            special.declare(declared, byClass);
        }
        return special;
    }

    /**
     * Returns the codec for a value that a type argument describes. That is this one, unless an unchecked cast has made the
     * argument untrue.
     */
    public final Codec<Object> forArgument(@Nullable Object value) {
        return value == null || value.getClass() == declared || declared == Object.class
                ? erased()
                : forOtherClass(value);
    }

    private Codec<Object> forOtherClass(Object value) {
        return byClass == null || declared.isInstance(value) ? erased() : byClass.apply(value.getClass());
    }

    /** Returns the value of a member that the input does not have. */
    public @Nullable T absent() {
        return null;
    }

    /** Returns whether a value counts as null for {@code write.omit}. */
    public boolean isNull(@Nullable T value) {
        return value == null;
    }

    /** Returns whether a value loops back to one that is being written. */
    public boolean loops(JsonOutput out, @Nullable T value) {
        return out.isAncestor(value);
    }

    /** Returns whether this part of a {@link Style} has any effect here; if not, the annotation is refused. */
    public boolean follows(StylePart part) {
        return false;
    }

    /** Returns whether a String, as a value or a key, is written as it is. */
    public boolean writesPlainStrings() {
        return false;
    }

    /** Returns whether a user's converter does the work. */
    public boolean isCustom() {
        return false;
    }

    /** Returns whether reading any value but null is a definition error. */
    public boolean isWriteOnly() {
        return false;
    }

    /** Returns whether the type can be the key of a map. */
    public boolean supportsKeys() {
        return false;
    }

    /** Consumes the key whose opening quote is at the cursor. Null means that the entry is to be skipped. */
    public @Nullable T readKey(JsonInput in) {
        throw new UnsupportedOperationException("this type cannot be a map key");
    }

    /** Writes a key with its quotes. */
    public void writeKey(JsonOutput out, T key) {
        throw new UnsupportedOperationException("this type cannot be a map key");
    }

    // Generated code calls these for primitive members. The built-in codecs override them so that nothing is boxed.

    public boolean readBoolean(JsonInput in) {
        return (Boolean) Objects.requireNonNull(read(in));
    }

    public int readInt(JsonInput in) {
        return (Integer) Objects.requireNonNull(read(in));
    }

    public long readLong(JsonInput in) {
        return (Long) Objects.requireNonNull(read(in));
    }

    public float readFloat(JsonInput in) {
        return (Float) Objects.requireNonNull(read(in));
    }

    public double readDouble(JsonInput in) {
        return (Double) Objects.requireNonNull(read(in));
    }

    public void writeBoolean(JsonOutput out, boolean value) {
        erased().write(out, value);
    }

    public void writeInt(JsonOutput out, int value) {
        erased().write(out, value);
    }

    public void writeLong(JsonOutput out, long value) {
        erased().write(out, value);
    }

    public void writeFloat(JsonOutput out, float value) {
        erased().write(out, value);
    }

    public void writeDouble(JsonOutput out, double value) {
        erased().write(out, value);
    }

    /** Returns this codec for use on values whose type is only known at run time. */
    @Override
    @SuppressWarnings("unchecked")
    public final Codec<Object> erased() {
        return (Codec<Object>) this;
    }

    // The public face, for converters that delegate to this one.

    @Override
    public final @Nullable T read(JsonReader reader) {
        return TokenReader.of(reader).<@Nullable T>consume(this::read);
    }

    @Override
    public final void write(JsonWriter writer, @Nullable T value) {
        TokenWriter.of(writer).produce(out -> write(out, value));
    }

    @Override
    public final T readKey(JsonReader reader) {
        T key = TokenReader.of(reader).<@Nullable T>consumeName(this::readKey);
        if (key == null) {
            throw reader.error("the key is not one of those allowed");
        }
        return key;
    }

    @Override
    public final void writeKey(JsonWriter writer, @Nullable T key) {
        T present = Objects.requireNonNull(key, "key");
        TokenWriter.of(writer).produceName(present.toString(), out -> writeKey(out, present));
    }

    @Override
    public final boolean handlesNull() {
        return true;
    }
}
