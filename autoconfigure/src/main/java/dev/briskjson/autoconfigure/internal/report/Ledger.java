package dev.briskjson.autoconfigure.internal.report;

import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The types of body that were met, and which of their parts went to Jackson. */
public final class Ledger {

    private final Map<Key, BodyRecord> records = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // One for each application, and empty between bodies.
    private final ThreadLocal<@Nullable BodyRecord> current = new ThreadLocal<>();

    private record Key(Type type, boolean reading) {}

    public BodyRecord of(Type type, boolean reading) {
        return records.computeIfAbsent(new Key(type, reading), key -> new BodyRecord(type, reading));
    }

    /**
     * Attributes the parts that go to Jackson on this thread to a body, until {@link #backTo} is called. Returns the body that they
     * were attributed to before, as when a getter uses an HTTP client.
     */
    public @Nullable BodyRecord enter(BodyRecord body) {
        BodyRecord outer = current.get();
        current.set(body);
        return outer;
    }

    /** Takes what {@link #enter} has returned. */
    public void backTo(@Nullable BodyRecord outer) {
        current.set(outer);
    }

    /** Returns what to run each time that this part goes to Jackson. */
    public Runnable part(String subject, Reason reason) {
        return () -> {
            BodyRecord body = current.get();
            if (body != null) {
                body.notePart(subject, reason);
            }
        };
    }

    Collection<BodyRecord> records() {
        return records.values();
    }
}
