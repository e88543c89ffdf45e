package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.text.OutOfLine;
import dev.briskjson.jackson.internal.HandoverListener;
import dev.briskjson.jackson.internal.Reason;
import java.lang.reflect.Type;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the values of one member or type that go to Jackson. It reports nothing until the first one does. */
final class Tally {
    private static final AtomicInteger MADE = new AtomicInteger();

    private final int slot = MADE.getAndIncrement() & (Batch.SLOTS - 1);
    private final Supplier<IntConsumer> source;
    private volatile @Nullable IntConsumer counter;

    Tally(HandoverListener listener, String subject, Type type, Reason reason) {
        source = () -> listener.valuesLeft(subject, type, reason);
    }

    /** Makes a tally that counts for several members at once. */
    Tally(List<Tally> members) {
        source = () -> values -> members.forEach(member -> member.count(values));
    }

    void count(int values) {
        IntConsumer known = counter;
        if (known == null) {
            known = source.get();
            counter = known;
        }
        known.accept(values);
    }

    /** Gathers the counts of one document, since a shared counter costs more than a small value does. */
    static final class Batch {

        private static final int SLOTS = 32;

        private final @Nullable Tally[] tallies = new Tally[SLOTS];
        private final int[] counts = new int[SLOTS];

        @SuppressWarnings("ReferenceEquality")
        void count(Tally tally) {
            if (tallies[tally.slot] == tally) {
                counts[tally.slot]++;
            } else {
                First.count(this, tally);
            }
        }

        void report() {
            for (int slot = 0; slot < SLOTS; slot++) {
                report(slot);
            }
        }

        private void report(int slot) {
            Tally tally = tallies[slot];
            if (tally != null && counts[slot] > 0) {
                tally.count(counts[slot]);
                counts[slot] = 0;
            }
        }

        @SuppressWarnings("serial")
        private static final class First extends OutOfLine {
            /** The first value is reported at once, and so is never lost with a document that fails. */
            static void count(Batch batch, Tally tally) {
                batch.report(tally.slot);
                batch.tallies[tally.slot] = tally;
                tally.count(1);
            }
        }
    }
}
