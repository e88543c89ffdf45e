package dev.briskjson.convert;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes converters for a family of types. Factories form one chain, and the first that answers wins: the member's
 * {@code @JsonConvert}, the registrations in their order, the type's {@code @JsonConvert}, then the built-ins.
 */
@FunctionalInterface
public interface JsonConverterFactory {
    /**
     * Returns a converter for {@code type}, or null to leave it to the rest of the chain. The answer is cached, but a
     * factory may be asked about a type more than once, on any thread.
     *
     * @param type a {@code Class}, {@code ParameterizedType} or {@code GenericArrayType}, free of variables and wildcards
     */
    @Nullable
    JsonConverter<?> create(Type type, ConverterContext context);
}
