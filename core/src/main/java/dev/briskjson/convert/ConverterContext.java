package dev.briskjson.convert;

import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a factory can reach while it makes a converter. The converters that it hands out may be kept, but not called
 * before the factory has returned; they all accept null. This interface is not for users to implement.
 */
public interface ConverterContext {
    /** Returns the serializer's options. */
    JsonOptions options();

    /** Returns the class of the type that was asked for, without its type arguments. */
    Class<?> rawType();

    /**
     * Returns whether the member that holds the value has a {@code @JsonFormat} or, for an enum, a {@code @JsonEnumFormat}.
     * Only built-in converters follow those, so a factory may want to leave such a value to them.
     */
    boolean hasFormat();

    /** Like {@link #hasFormat()}, for a {@code @JsonNumberHandling} on the member or its class. */
    boolean hasNumberHandling();

    /** Returns the converter for another type, from the top of the chain. Recursive types are fine. */
    <T> JsonConverter<@Nullable T> converter(Type type);

    /** Returns the converter that the rest of the chain has for the type that was asked for. */
    <T> JsonConverter<@Nullable T> next();
}
