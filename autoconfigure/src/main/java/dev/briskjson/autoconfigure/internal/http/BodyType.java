package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.Fallback;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.autoconfigure.internal.report.BodyRecord;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a request needs to know about the type of its body, worked out once.
 *
 * @param type the declared type, with the controller's type variables filled in
 * @param element the type of the elements of a {@code Stream}, or null for any other body
 * @param writtenAs the type that the serializer is given
 */
public record BodyType(
        Type type,
        Class<?> raw,
        @Nullable Type element,
        Supplier<Type> writtenAs,
        Direction reading,
        Direction writing) {
    /**
     * Reading or writing.
     *
     * @param leftToJackson gives why the body is Jackson's, if it is. Finding that out makes this direction's codec.
     */
    public record Direction(
            Supplier<Optional<Fallback.Left>> leftToJackson,
            Supplier<JsonMeters.BodyMeter> meter,
            Supplier<BodyRecord> record) {
        public boolean isOurs() {
            return leftToJackson.get().isEmpty();
        }
    }
}
