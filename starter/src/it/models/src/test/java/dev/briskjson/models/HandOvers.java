package dev.briskjson.models;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Tells from the meters what went to Jackson. */
final class HandOvers {
    enum Extent {
        NONE,
        VALUES,
        WHOLE
    }

    /** How much of some bodies went to Jackson, and the scopes and reasons that were counted. */
    record Summary(Extent extent, Set<String> reasons) {}

    private final MeterRegistry registry;
    private final Map<Counter, Double> counts = new IdentityHashMap<>();
    private long timed;

    HandOvers(MeterRegistry registry) {
        this.registry = registry;
    }

    /** Sums up the bodies since the last call, of which there were so many. */
    Summary since(int bodies) {
        Set<String> reasons = new TreeSet<>();
        long timedBefore = timed;
        timed = 0;
        for (Meter meter : registry.getMeters()) {
            Meter.Id id = meter.getId();
            if (meter instanceof Timer timer && id.getName().startsWith("briskjson.")) {
                timed += timer.count();
            } else if (meter instanceof Counter counter && id.getName().equals("briskjson.fallback")) {
                Double before = counts.put(counter, counter.count());
                if (counter.count() > Objects.requireNonNullElse(before, 0.0)) {
                    reasons.add(Objects.requireNonNullElse(id.getTag("scope"), "body") + ": " + id.getTag("reason"));
                }
            }
        }
        // Each body of ours is timed, so one that slips past the counter still shows.
        if (timed - timedBefore < bodies && !hasWholeBody(reasons)) {
            reasons.add("body: neither timed nor counted");
        }
        return new Summary(
                hasWholeBody(reasons) ? Extent.WHOLE : reasons.isEmpty() ? Extent.NONE : Extent.VALUES, reasons);
    }

    private static boolean hasWholeBody(Set<String> reasons) {
        return reasons.stream().anyMatch(reason -> reason.startsWith("body:"));
    }
}
