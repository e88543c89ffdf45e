package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.io.Reader;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Jackson behind Spring's own converter, whichever major version that is. Its failures arrive as ours:
 * {@link JsonReadException}, {@link JsonWriteException} and {@link JsonDefinitionException}.
 */
public interface FallbackMapper {
    /** Sets the options in which this version of Jackson, as Boot configures it, differs from our presets. */
    void applyStockDefaults(JsonOptions.Builder options);

    /** Adds converters for the types that this version of Jackson spells otherwise than the built-in ones do. */
    void addStockForms(JsonSerializer.Builder serializer);

    /** Returns how the mapper differs from the one that Boot builds by default. */
    MapperSettings settings();

    /** Returns the names of the members that Jackson would write for this class. */
    List<String> writtenNames(Class<?> type);

    /** Returns whether Jackson has a mixin for exactly this class. */
    boolean hasMixin(Class<?> type);

    /** Returns whether a module or an override told Jackson how to read or write this class. */
    boolean hasCustomSerializer(Class<?> type);

    /** Returns whether a module told Jackson how to read or write this class as a map key. */
    boolean hasCustomKeySerializer(Class<?> type);

    /** Reads one value, under a {@code @JsonView} if there is one. */
    @Nullable
    Object read(Reader json, Type type, @Nullable Class<?> view);

    /** Writes one value, under a {@code @JsonView} if there is one. */
    String write(Object value, Type declared, @Nullable Class<?> view);

    /** Returns Jackson's complaint about its input in our form, or null if {@code failure} is no such thing. */
    @Nullable
    JsonReadException asReadError(Throwable failure);
}
