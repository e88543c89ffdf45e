package dev.briskjson.autoconfigure.internal;

import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.function.SingletonSupplier;

/** Logs each body, member or type that is left to Jackson once, and counts it each time. */
public final class Fallback implements HandoverListener {
    private static final Log LOG = LogFactory.getLog(Fallback.class);
    private static final Reason OWN_MAPPER =
            new Reason(Reason.Kind.FRAMEWORK_TYPE, "it comes with filters or a mapper of its own");

    private final JsonMeters meters;
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final Map<Type, Runnable> withOwnMapper = new ConcurrentHashMap<>();

    Fallback(JsonMeters meters) {
        this.meters = meters;
    }

    /** Returns what to run for each body that is left whole. It neither logs nor registers a meter until one is. */
    public Runnable bodiesLeft(Type type, Reason reason) {
        Supplier<Runnable> counter = SingletonSupplier.of(() -> counter(type.getTypeName(), type, reason, "body"));
        return () -> counter.get().run();
    }

    /** Returns the same for bodies that come with filters or a mapper of their own. */
    public Runnable bodiesWithOwnMapper(Type type) {
        return withOwnMapper.computeIfAbsent(type, first -> bodiesLeft(type, OWN_MAPPER));
    }

    @Override
    public Runnable valuesLeft(String subject, Type type, Reason reason) {
        return counter(subject, type, reason, "value");
    }

    @Override
    public void warn(String message) {
        if (logged.add(message)) {
            LOG.warn(message);
        }
    }

    private Runnable counter(String subject, Type type, Reason reason, String scope) {
        String message = subject + " is left to Jackson, because " + reason.explanation()
                + ". It follows Jackson's settings, not briskjson.* or Brisk JSON's converters and contracts.";
        if (logged.add(message)) {
            LOG.info(message);
        }
        return meters.fallbackCounter(type, reason.tag(), scope);
    }
}
