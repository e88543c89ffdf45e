package dev.briskjson.internal.codec;

import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A built-in link of the chain, which is given the richer context. Most answer with a {@link Codec}, but the
 * families declare the interface: to verify a method that returns a class, the JVM would load every codec that it names.
 */
@FunctionalInterface
public interface CodecFactory extends JsonConverterFactory {
    @Nullable
    JsonConverter<?> create(CodecContext context);

    @Override
    default @Nullable JsonConverter<?> create(Type type, ConverterContext context) {
        return create((CodecContext) context);
    }
}
