package dev.briskjson.internal.codec;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.options.Coercion;
import java.lang.reflect.Type;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a built-in factory can reach while it makes a codec. */
public interface CodecContext extends ConverterContext {
    /** Returns the canonical type that was asked for. */
    Type type();

    Style style();

    /** Returns whether the codec is wanted for reading, or else for writing. */
    boolean isReading();

    /** Returns the same for the other direction. */
    CodecContext reversed();

    @Override
    default boolean hasFormat() {
        return style().hasFormat() || (style().enums() != null && rawType().isEnum());
    }

    default boolean coerces(Coercion coercion) {
        return style().coerces(coercion, options());
    }

    @Override
    default boolean hasNumberHandling() {
        return style().numbers() != null;
    }

    /** Returns the member that the key of a {@code @JsonKeyedBy} collection stands for, or null. */
    @Nullable
    String keyedBy();

    /** Returns the codec of a type. Like any codec from here, it may be a stand-in until the factory has returned. */
    Codec<Object> codec(Type type, Style style, @Nullable String keyedBy);

    /** Like {@link #codec}, but nothing is made until the codec is first used. */
    default Codec<Object> later(Type type, Style style, @Nullable String keyedBy) {
        return new ForwardingCodec.StandIn(() -> codec(type, style, keyedBy));
    }

    /** Returns a codec for the empty values of a container. It makes nothing for the elements, unless one comes after all. */
    Codec<Object> whileEmpty(Type container, Style style);

    /** Returns the codec of a value inside this one, to which the style passes on. */
    Codec<Object> inner(Type type);

    /** Returns the same for a container whose elements or values have this codec, whatever their type. */
    CodecContext withContents(Codec<Object> codec);

    /** Returns whether a converter of the application has asked for this codec as the next in the chain. */
    boolean isBehindConverter();

    /** Returns whether a converter that is registered for some type asks for nulls. */
    boolean convertsNulls();

    /** Returns whether a converter of the application serves a type. */
    boolean isConverted(Type type, Style style);

    /** Returns the codec for the elements or values of this container, given that of their type. */
    default Codec<Object> asContents(Codec<Object> codec) {
        return (style().nonNullContents() & 1) == 0 ? codec : new NonNullCodec(codec, NonNullCodec.REASON);
    }

    /** Returns the codec that a member's own factory makes. */
    Codec<Object> converted(Type type, Style style, JsonConverterFactory factory);

    /** Returns the codec of this very type in a plainer style, so that a class is not generated once for each. */
    Codec<Object> restyled(Style style);

    /** Returns what finds the codec for a value whose class is a subclass of this type. */
    Function<Class<?>, Codec<Object>> subclasses();

    /** Like {@link #subclasses}, for a value of any class that is written in the place of this type. */
    Function<Class<?>, Codec<Object>> anyClass();

    /** Runs a check once every stand-in is resolved, and before anything is cached. */
    void afterwards(Runnable check);

    /** Builds a codec. If that fails, the look-up is left as it was, so that another way can be tried. */
    Codec<Object> attempt(Supplier<Codec<Object>> building);

    /** Builds a codec whose definition error is put off until it is used. */
    Codec<Object> leniently(Supplier<Codec<Object>> building);

    /** Returns whether the latest failure came from the codec of another type, which this one holds. */
    boolean failedInAPart();
}
