package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Contracts;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Another library that is asked about each type before the built-in codecs get it. It is registered as a factory, but
 * stands behind the user's converters and a type's {@code @JsonConvert}.
 */
public interface Authority extends JsonConverterFactory {
    /** Returns the codec for a type: one of ours, one that hands it to the library, or a mix. */
    Codec<Object> codec(CodecContext context, OwnCodecs own);

    /** Returns what the library has decided about a class or an enum, or null if it serves that by itself. */
    @Nullable
    Binding binding(Type type);

    /** Returns whether the library has no say about this class. */
    boolean leavesToUs(Class<?> type, Contracts contracts);

    /** Returns the {@link Style#context} for the type of a whole document. */
    @Nullable
    Object contextOfRoot(Type type);

    /** Returns the {@link Style#context} for a value of the class {@code actual} that stands where another type was declared. */
    @Nullable
    Object contextOfValue(Class<?> actual, Type declared, @Nullable Object context);

    /** Returns whether a proxy is asked about as its own class, and not as its first interface. */
    boolean tellsProxiesApart();

    @Override
    default @Nullable JsonConverter<?> create(Type type, ConverterContext context) {
        return null;
    }

    /** What we can make of the type that is being asked about. */
    interface OwnCodecs {
        Contracts contracts();

        /** Returns the codec that we have without the library. */
        Codec<Object> builtIn(CodecContext context);

        /** Returns the codec that executes a contract, which holds for this member only, unless that is null. */
        Codec<Object> executing(CodecContext context, Contract contract, @Nullable Object member);
    }
}
