package dev.briskjson.autoconfigure.internal;

import dev.briskjson.autoconfigure.internal.metrics.JsonMeters;
import dev.briskjson.autoconfigure.internal.report.Ledger;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.function.SingletonSupplier;

/** Logs each body, member or type that is left to Jackson once, and counts it each time. */
public final class Fallback implements HandoverListener {
    private static final Log LOG = LogFactory.getLog(Fallback.class);
    private static final Reason OWN_MAPPER =
            new Reason(Reason.Kind.FRAMEWORK_TYPE, "it comes with filters or a mapper of its own");

    private static final Reason REFUSED =
            new Reason(Reason.Kind.REFUSED, "Brisk JSON has refused it, and the preset is jackson");

    private final JsonMeters meters;
    private final Ledger ledger;
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final Map<Type, Left> withOwnMapper = new ConcurrentHashMap<>();
    private final Map<Type, IntConsumer> refused = new ConcurrentHashMap<>();

    /** Bodies that are left whole, and what to run for each. */
    public record Left(Reason reason, Runnable tally) {}

    Fallback(JsonMeters meters, Ledger ledger) {
        this.ledger = ledger;
        this.meters = meters;
    }

    /** Describes the bodies of a type that is left whole. It neither logs nor registers a meter until one is. */
    public Left bodiesLeft(Type type, Reason reason) {
        Supplier<IntConsumer> counter = SingletonSupplier.of(() -> counter(type.getTypeName(), type, reason, "body"));
        return new Left(reason, () -> counter.get().accept(1));
    }

    /** Returns the same for bodies that come with filters or a mapper of their own. */
    public Left bodiesWithOwnMapper(Type type) {
        return withOwnMapper.computeIfAbsent(type, first -> bodiesLeft(type, OWN_MAPPER));
    }

    /** Counts a body that Jackson reads after us. */
    public void readAgain(Type type) {
        refused.computeIfAbsent(type, first -> part("A body of " + type.getTypeName(), type, REFUSED, "body"))
                .accept(1);
    }

    @Override
    public IntConsumer valuesLeft(String subject, Type type, Reason reason) {
        return part(subject, type, reason, "value");
    }

    private IntConsumer part(String subject, Type type, Reason reason, String scope) {
        IntConsumer counter = counter(subject, type, reason, scope);
        Runnable entry = ledger.part(subject, reason);
        return count -> {
            counter.accept(count);
            entry.run();
        };
    }

    @Override
    public void warn(String message) {
        if (logged.add(message)) {
            LOG.warn(message);
        }
    }

    private IntConsumer counter(String subject, Type type, Reason reason, String scope) {
        String message = subject + " is left to Jackson, because " + reason.explanation()
                + ". The values inside it still follow briskjson.* and your converters and contracts.";
        if (logged.add(message)) {
            LOG.info(message);
        }
        return meters.fallbackCounter(type, reason.tag(), scope);
    }
}
