package dev.briskjson.autoconfigure.internal.metrics;

import java.lang.reflect.Type;
import java.util.function.IntConsumer;

/** Hands out meters. Looking one up is slow, so callers keep what they get. */
public interface JsonMeters {
    /** Returns the meter for reading bodies of this type. */
    BodyMeter reading(Type type);

    /** Returns the meter for writing bodies of this type. */
    BodyMeter writing(Type type);

    /** Returns what counts the bodies or values, as {@code scope} says, that are left to Jackson. */
    IntConsumer fallbackCounter(Type type, String reason, String scope);

    /** Counts one sampled body of shadow mode. */
    void countShadow(Type type, String direction, String outcome);

    /** Returns meters that record nothing. */
    static JsonMeters none() {
        return new JsonMeters() {
            @Override
            public BodyMeter reading(Type type) {
                return BodyMeter.NONE;
            }

            @Override
            public BodyMeter writing(Type type) {
                return BodyMeter.NONE;
            }

            @Override
            public IntConsumer fallbackCounter(Type type, String reason, String scope) {
                return count -> {};
            }

            @Override
            public void countShadow(Type type, String direction, String outcome) {}
        };
    }

    /** Records the bodies of one type in one direction. */
    @FunctionalInterface
    interface BodyMeter {
        /** Records nothing. */
        BodyMeter NONE = (succeeded, nanos, bytes) -> {};

        /** Records one body. */
        void record(boolean succeeded, long nanos, long bytes);
    }
}
