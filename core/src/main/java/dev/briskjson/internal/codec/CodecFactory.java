package dev.briskjson.internal.codec;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A built-in link of the chain. It answers with codecs and is given the richer context. */
@FunctionalInterface
public interface CodecFactory extends JsonConverterFactory {
    @Nullable
    Codec<?> create(CodecContext context);

    @Override
    default @Nullable JsonConverter<?> create(Type type, ConverterContext context) {
        return create((CodecContext) context);
    }
}
