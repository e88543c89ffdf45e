package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.io.InputStream;
import java.io.Reader;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which bodies are compared.
 *
 * @param excluded the classes whose code must not run twice
 */
public record Sampling(double rate, List<Class<?>> excluded) {

    private static final List<Class<?>> CONSUMED_ONCE =
            List.of(BaseStream.class, Iterator.class, Enumeration.class, InputStream.class, Reader.class);

    /** Causes can form a circle. */
    private static final int MAX_CAUSES = 20;

    /** Ends the work on a body that turns out to be one to skip. */
    @SuppressWarnings("serial")
    public static final class Stop extends RuntimeException {
        public Stop() {
            super(null, null, false, false);
        }
    }

    public boolean takesNext() {
        return ThreadLocalRandom.current().nextDouble() < rate;
    }

    /** Returns whether values of this class may be touched only once. */
    public boolean spares(Class<?> type) {
        return isAmong(type, CONSUMED_ONCE) || isAmong(type, excluded);
    }

    private static boolean isAmong(Class<?> type, List<Class<?>> supertypes) {
        for (Class<?> supertype : supertypes) {
            if (supertype.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    /** Returns a serializer that stops before any such value, wherever in a body it stands. */
    public JsonSerializer guarded(JsonSerializer serializer) {
        return serializer.toBuilder()
                .converterFactory((type, context) -> spares(context.rawType()) ? new Guard() : null)
                .build();
    }

    public static boolean stopped(@Nullable Throwable failure) {
        return failure != null
                && Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .limit(MAX_CAUSES)
                        .anyMatch(Stop.class::isInstance);
    }

    private static final class Guard implements JsonConverter<Object> {
        @Override
        public Object read(JsonReader reader) {
            throw new Stop();
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            throw new Stop();
        }
    }
}
