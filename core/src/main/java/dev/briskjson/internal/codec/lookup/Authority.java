package dev.briskjson.internal.codec.lookup;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.ClassShapes;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The mapper, which is asked about each type before the built-in codecs get it. It is registered as a factory, but
 * stands behind the user's converters and a type's {@code @JsonConvert}.
 */
public interface Authority extends JsonConverterFactory {
    /** Returns the authority of one serializer, which may have been derived with other options and rules. */
    Authority serving(JsonOptions options, Supplier<OwnCodecs> own);

    /** Returns whether the mapper alone decides, so that our annotations count only as far as it knows them. */
    boolean decidesAlone();

    /** Returns the codec for a type: one of ours, one that hands it to Jackson, or a mix. */
    Codec<Object> codec(CodecContext context, OwnCodecs own);

    /** Returns what Jackson has decided about one direction of a class or an enum, or null if Jackson serves that by itself. */
    @Nullable
    Binding binding(Type type, boolean reading);

    /** Returns whether Jackson has no say about this class. */
    boolean leavesToUs(Class<?> type, ClassShapes shapes);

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
        ClassShapes shapes();

        TypeViews views();

        /** Returns whether the application has registered a converter for any type. */
        boolean hasConverters();

        /** Returns a context in which to look up any type, at any time. */
        CodecContext context(boolean reading);

        /** Returns the codec that we have without Jackson. */
        Codec<Object> builtIn(CodecContext context);

        /** Returns the codec that executes a shape, which holds for this member only, unless that is null. */
        Codec<Object> executing(CodecContext context, ClassShape shape, @Nullable Object member);
    }
}
