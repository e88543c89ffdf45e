package dev.briskjson.autoconfigure.internal.prepare;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.AskedMapper;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;

/** Prepares the bodies of all handler methods at the time that {@code briskjson.prepare} names. */
public final class Preparation implements SmartInitializingSingleton, ApplicationListener<ApplicationEvent> {
    private static final Log LOG = LogFactory.getLog(Preparation.class);

    /** How long a closing context waits for the thread, which stops at the next class. */
    private static final long PATIENCE_MILLIS = 1000;

    private final When when;
    private final Routes routes;
    private final ApplicationContext context;
    private volatile @Nullable Thread background;
    private volatile boolean closed;

    /** The values of {@code briskjson.prepare}. */
    public enum When {
        /** Once the application is ready, on a daemon thread. Definition errors are logged. */
        BACKGROUND,
        /** Before traffic is taken. Definition errors fail the start-up. */
        AT_START_UP,
        /** At the first use of each class. */
        ON_DEMAND
    }

    /** Loads the code that any body runs. */
    record Sample(String text, int number, List<Map<String, Object>> parts) {}

    public Preparation(When when, Routes routes, ApplicationContext context) {
        this.when = when;
        this.routes = routes;
        this.context = context;
    }

    public Routes routes() {
        return routes;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<JsonDefinitionException> errors = new ArrayList<>();
        if (when == When.AT_START_UP) {
            prepare(errors::add);
        }
        if (!errors.isEmpty()) {
            throw new FaultyBodiesException(errors);
        }
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (event instanceof ApplicationReadyEvent ready
                && ready.getApplicationContext().equals(context)
                && when == When.BACKGROUND
                && hasServer()) {
            Thread thread = new Thread(null, this::prepareAndLog, "briskjson-prepare", 0, false);
            thread.setDaemon(true);
            background = thread;
            thread.start();
        } else if (event instanceof ContextClosedEvent closing
                && closing.getApplicationContext().equals(context)) {
            stop();
        }
    }

    /** A test slice has none, and gains nothing by a thread that calls its mocks. The interface's package depends on Boot's line. */
    private boolean hasServer() {
        return Types.hierarchy(context.getClass()).stream()
                .anyMatch(each -> each.getSimpleName().equals("WebServerApplicationContext"));
    }

    private void stop() {
        closed = true;
        Thread thread = background;
        if (thread != null) {
            thread.interrupt();
            try {
                thread.join(PATIENCE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void prepareAndLog() {
        try {
            prepare(error -> LOG.warn(
                    "A request or response will fail if its body holds a value of this type: " + error.getMessage()));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            if (!closed) {
                LOG.warn(
                        "Not every body type of the handler methods could be prepared at startup. The remaining types are prepared at their first use.",
                        e);
            }
        }
    }

    /** Reports each fault once, with the first handler that leads to it. */
    private void prepare(Consumer<JsonDefinitionException> report) {
        long start = System.nanoTime();
        Set<JsonBodies> used = new HashSet<>();
        Set<String> faults = new HashSet<>();
        routes.forEachBody((body, bodies) -> {
            if (!closed && used.add(bodies) && used.size() == 1) {
                JsonSerializer plain = JsonSerializer.of(JsonOptions.web());
                Sample unused =
                        plain.deserialize(plain.serializeToBytes(new Sample("", 1, List.of(Map.of()))), Sample.class);
            }
            for (JsonDefinitionException error : closed
                    ? List.<JsonDefinitionException>of()
                    : bodies.prepare(body.type(), body.reading(), body.view())) {
                String message = String.valueOf(error.getMessage());
                if (!closed && faults.add(message.lines().findFirst().orElse(""))) {
                    report.accept(new JsonDefinitionException(
                            message + "\n\treached through " + body.place(), error.getCause()));
                }
            }
        });
        for (JsonBodies bodies : used) {
            Optional.ofNullable(bodies.json().jackson()).ifPresent(AskedMapper::forgetResolved);
        }
        LOG.debug("Prepared the bodies of the handler methods in " + (System.nanoTime() - start) / 1_000_000 + " ms");
    }
}
