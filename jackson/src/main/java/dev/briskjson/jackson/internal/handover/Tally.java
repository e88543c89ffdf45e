package dev.briskjson.jackson.internal.handover;

import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the values of one member or type that go to Jackson. It reports nothing until the first one does. */
final class Tally {
    private final Supplier<Runnable> source;
    private volatile @Nullable Runnable counter;

    Tally(HandoverListener listener, String subject, Type type, Reason reason) {
        source = () -> listener.valuesLeft(subject, type, reason);
    }

    void count() {
        Runnable known = counter;
        if (known == null) {
            known = source.get();
            counter = known;
        }
        known.run();
    }
}
