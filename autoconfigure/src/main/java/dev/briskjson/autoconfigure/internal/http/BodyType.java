package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a request needs to know about the type of its body, worked out once.
 *
 * @param type the declared type, with the controller's type variables filled in
 * @param element the type of the elements of a {@code Stream}, or null for any other body
 */
public record BodyType(Type type, Class<?> raw, @Nullable Type element, Direction reading, Direction writing) {
    /**
     * Reading or writing.
     *
     * @param leftToJackson null if the body is ours, and otherwise what counts it as Jackson's
     */
    public record Direction(@Nullable Runnable leftToJackson, Supplier<JsonMeters.BodyMeter> meter) {
        public boolean isOurs() {
            return leftToJackson == null;
        }
    }
}
