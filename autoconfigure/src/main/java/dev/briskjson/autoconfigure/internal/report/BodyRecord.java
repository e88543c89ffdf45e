package dev.briskjson.autoconfigure.internal.report;

import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** One type of body in one direction. */
public final class BodyRecord {

    private final Type type;
    private final boolean reading;
    private final Map<String, Reason> parts = new ConcurrentHashMap<>();
    private final Supplier<ShadowRecord> shadow = SingletonSupplier.of(ShadowRecord::new);
    private volatile @Nullable Reason leftWhole;

    BodyRecord(Type type, boolean reading) {
        this.type = type;
        this.reading = reading;
    }

    public Type type() {
        return type;
    }

    /** Returns {@code read} or {@code write}. */
    public String direction() {
        return reading ? "read" : "write";
    }

    public ShadowRecord shadow() {
        return shadow.get();
    }

    /** Notes why the latest body was Jackson's as a whole, or with null that it was ours. */
    @SuppressWarnings("ReferenceEquality")
    public void noteLeftWhole(@Nullable Reason reason) {
        // All threads share this, so it is written only when it changes.
        if (leftWhole != reason) {
            leftWhole = reason;
        }
    }

    void notePart(String subject, Reason reason) {
        if (!parts.containsKey(subject)) {
            parts.put(subject, reason);
        }
    }

    @Nullable
    Reason leftWhole() {
        return leftWhole;
    }

    SortedMap<String, Reason> parts() {
        return new TreeMap<>(parts);
    }
}
