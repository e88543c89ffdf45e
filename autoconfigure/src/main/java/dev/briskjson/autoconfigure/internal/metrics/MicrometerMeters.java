package dev.briskjson.autoconfigure.internal.metrics;

import dev.briskjson.autoconfigure.internal.metrics.JsonMeters.BodyMeter;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** The {@code briskjson.*} meters. Each appears in the registry when it first has something to show. */
public final class MicrometerMeters implements JsonMeters {
    private final Supplier<Optional<MeterRegistry>> registry;
    private final Map<List<Object>, Counter> shadowCounters = new ConcurrentHashMap<>();

    /** The registry is fetched on first use, because it may itself depend on an HTTP client and so on the serializer. */
    public MicrometerMeters(Supplier<@Nullable MeterRegistry> registry) {
        this.registry = SingletonSupplier.of(() -> Optional.ofNullable(registry.get()));
    }

    @Override
    public BodyMeter reading(Type type) {
        return bodyMeter("read", type);
    }

    @Override
    public BodyMeter writing(Type type) {
        return bodyMeter("write", type);
    }

    @Override
    public IntConsumer fallbackCounter(Type type, String reason, String scope) {
        Optional<MeterRegistry> meters = registry.get();
        if (meters.isEmpty()) {
            return count -> {};
        }
        Counter counter = Counter.builder("briskjson.fallback")
                .description("Bodies and single values that were left to Jackson")
                .tags("type", TypeNames.simple(type), "reason", reason, "scope", scope)
                .register(meters.get());
        return counter::increment;
    }

    @Override
    public void countShadow(Type type, String direction, String outcome) {
        registry.get()
                .ifPresent(meters -> shadowCounters
                        .computeIfAbsent(
                                List.of(type, direction, outcome),
                                key -> Counter.builder("briskjson.shadow")
                                        .description(
                                                "Sampled bodies, by how Brisk JSON's result compared with Jackson's")
                                        .tags(
                                                "type",
                                                TypeNames.simple(type),
                                                "direction",
                                                direction,
                                                "outcome",
                                                outcome)
                                        .register(meters))
                        .increment());
    }

    private BodyMeter bodyMeter(String direction, Type type) {
        return registry.get()
                .<BodyMeter>map(meters -> new TimedBodies(meters, direction, TypeNames.simple(type)))
                .orElse(BodyMeter.NONE);
    }

    private static final class TimedBodies implements BodyMeter {
        private final Supplier<Timer> successes;
        private final Supplier<Timer> errors;
        private final DistributionSummary payload;

        /** Spares the usual body a step. */
        private volatile @Nullable Timer ofSuccesses;

        TimedBodies(MeterRegistry registry, String direction, String type) {
            successes = () -> timer(registry, direction, type, "success");
            errors = SingletonSupplier.of(() -> timer(registry, direction, type, "error"));
            payload = DistributionSummary.builder("briskjson.payload")
                    .description("Size of the JSON bodies that were read or written in full")
                    .baseUnit("bytes")
                    .tag("direction", direction)
                    .register(registry);
        }

        private static Timer timer(MeterRegistry registry, String direction, String type, String outcome) {
            return Timer.builder("briskjson." + direction)
                    .description("Time taken to " + direction + " a JSON body")
                    .tags("type", type, "outcome", outcome)
                    .register(registry);
        }

        @Override
        public void record(boolean succeeded, long nanos, long bytes) {
            if (!succeeded) {
                errors.get().record(nanos, TimeUnit.NANOSECONDS);
                return;
            }
            Timer timer = ofSuccesses;
            if (timer == null) {
                timer = successes.get();
                ofSuccesses = timer;
            }
            timer.record(nanos, TimeUnit.NANOSECONDS);
            payload.record((double) bytes);
        }
    }
}
