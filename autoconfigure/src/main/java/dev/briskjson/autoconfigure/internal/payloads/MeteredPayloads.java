package dev.briskjson.autoconfigure.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The application's serializer for what is no HTTP body. It is fetched on first use, since an adapter may be needed early. */
public final class MeteredPayloads implements JsonPayloads {
    private final Supplier<ApplicationJson> json;
    private final Supplier<JsonSerializer> serializer;

    /** Under the preset {@code jackson}, reads what the other has refused. */
    private final Supplier<JsonSerializer> lenient;

    private final Map<Type, JsonMeters.BodyMeter> readings = new ConcurrentHashMap<>();
    private final Map<Type, JsonMeters.BodyMeter> writings = new ConcurrentHashMap<>();
    private final Map<Class<?>, JsonPayloads> views = new ConcurrentHashMap<>();

    public MeteredPayloads(Supplier<ApplicationJson> json) {
        this(SingletonSupplier.of(json), null);
    }

    private MeteredPayloads(Supplier<ApplicationJson> json, @Nullable Class<?> view) {
        this.json = json;
        serializer = SingletonSupplier.of(
                () -> view == null ? json.get().serializer() : json.get().underView(view));
        lenient = SingletonSupplier.of(() -> json.get().forSecondReading(view));
    }

    @Override
    public @Nullable Object read(byte[] bytes, Type type) {
        long start = System.nanoTime();
        boolean succeeded = false;
        try {
            Object value = readOrAgain(bytes, type);
            succeeded = true;
            return value;
        } finally {
            readings.computeIfAbsent(type, json.get().meters()::reading)
                    .record(succeeded, System.nanoTime() - start, bytes.length);
        }
    }

    private @Nullable Object readOrAgain(byte[] bytes, Type type) {
        try {
            return serializer.get().deserialize(bytes, type);
        } catch (JsonReadException e) {
            if (!json.get().isJacksonPreset() || e instanceof JsonTooLargeException) {
                throw e;
            }
            json.get().fallback().readAgain(type);
            return lenient.get().deserialize(bytes, type);
        }
    }

    @Override
    public byte[] write(@Nullable Object value, Type type) {
        long start = System.nanoTime();
        int size = -1;
        try {
            byte[] bytes = serializer.get().serializeToBytes(value, type);
            size = bytes.length;
            return bytes;
        } finally {
            writings.computeIfAbsent(type, json.get().meters()::writing)
                    .record(size >= 0, System.nanoTime() - start, Math.max(size, 0));
        }
    }

    @Override
    public JsonPayloads inView(Class<?> view) {
        if (json.get().jackson() == null) {
            throw new IllegalStateException("@JsonView needs Jackson, which is not on the class path");
        }
        return views.computeIfAbsent(view, first -> new MeteredPayloads(json, view));
    }
}
