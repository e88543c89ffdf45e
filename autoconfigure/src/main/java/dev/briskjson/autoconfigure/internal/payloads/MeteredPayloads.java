package dev.briskjson.autoconfigure.internal.payloads;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.LimitScan;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The application's serializer for what is no HTTP body. It is fetched on first use, since an adapter may be needed early. */
public final class MeteredPayloads implements JsonPayloads, StoredClassNames.Refusing {
    private final Supplier<ApplicationJson> json;
    private final @Nullable Class<?> view;
    private final Supplier<JsonSerializer> writer;
    private final Supplier<JsonSerializer> reader;

    /** Under the preset {@code jackson}, reads what the other has refused. */
    private final Supplier<JsonSerializer> lenient;

    private final Map<Type, JsonMeters.BodyMeter> readings = new ConcurrentHashMap<>();
    private final Map<Type, JsonMeters.BodyMeter> writings = new ConcurrentHashMap<>();
    private final Map<Class<?>, JsonPayloads> views = new ConcurrentHashMap<>();

    public MeteredPayloads(Supplier<ApplicationJson> json) {
        this(SingletonSupplier.of(json), null, UnaryOperator.identity());
    }

    private MeteredPayloads(
            Supplier<ApplicationJson> json, @Nullable Class<?> view, UnaryOperator<JsonSerializer> guard) {
        this.json = json;
        this.view = view;
        writer = SingletonSupplier.of(() -> StoredForms.forWriting(
                view == null ? json.get().serializer() : json.get().underView(view), json.get()));
        reader = SingletonSupplier.of(() -> guard.apply(StoredForms.forReading(writer.get(), json.get())));
        lenient = SingletonSupplier.of(() -> guard.apply(StoredForms.forReading(
                StoredForms.forWriting(json.get().forSecondReading(view), json.get()), json.get())));
    }

    @Override
    public JsonPayloads refusingClassNames() {
        return new MeteredPayloads(json, view, StoredClassNames::refusedBy);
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
            readings.computeIfAbsent(Types.asKey(type), json.get().meters()::reading)
                    .record(succeeded, System.nanoTime() - start, bytes.length);
        }
    }

    private @Nullable Object readOrAgain(byte[] bytes, Type type) {
        try {
            return reader.get().deserialize(bytes, type);
        } catch (JsonReadException e) {
            if (!json.get().isJacksonPreset()
                    || !LimitScan.allowsSecondReading(e, bytes, reader.get().options())) {
                throw e;
            }
            json.get().fallback().readAgain(Types.asKey(type));
            return lenient.get().deserialize(bytes, type);
        }
    }

    @Override
    public byte[] write(@Nullable Object value, Type type) {
        long start = System.nanoTime();
        int size = -1;
        try {
            byte[] bytes = writer.get().serializeToBytes(value, type);
            size = bytes.length;
            return bytes;
        } finally {
            writings.computeIfAbsent(Types.asKey(type), json.get().meters()::writing)
                    .record(size >= 0, System.nanoTime() - start, Math.max(size, 0));
        }
    }

    @Override
    public JsonPayloads inView(Class<?> view) {
        if (json.get().jackson() == null) {
            throw new IllegalStateException("@JsonView needs Jackson, which is not on the class path");
        }
        return views.computeIfAbsent(view, first -> new MeteredPayloads(json, first, UnaryOperator.identity()));
    }
}
