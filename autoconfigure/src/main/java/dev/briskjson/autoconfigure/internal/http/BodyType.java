package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.autoconfigure.internal.metrics.JsonMeters.BodyMeter;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a request needs to know about the type of its body, worked out once.
 *
 * @param type the declared type, with the controller's type variables filled in
 * @param element the type of the elements of a {@code Stream}, or null for any other body
 * @param leftToJackson null if the body is ours, and otherwise what counts it as Jackson's
 */
public record BodyType(
        Type type,
        Class<?> raw,
        @Nullable Type element,
        @Nullable Runnable leftToJackson,
        Supplier<BodyMeter> reading,
        Supplier<BodyMeter> writing) {}
