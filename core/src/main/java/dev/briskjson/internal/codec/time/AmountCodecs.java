package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Shape;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Period;

/** Amounts of time, in their ISO forms. */
final class AmountCodecs {
    private AmountCodecs() {}

    /** Converts seconds with any fraction down to nanoseconds. */
    static Duration ofSeconds(BigDecimal seconds) {
        BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
        BigDecimal nanos = seconds.subtract(whole).movePointRight(9);
        if (nanos.compareTo(BigDecimal.valueOf(nanos.intValue())) != 0) {
            throw Refusal.finerThan("nanoseconds", "send fewer decimals");
        }
        return Duration.ofSeconds(whole.longValueExact(), nanos.intValue());
    }

    static final class OfDuration extends TimeCodec<Duration> {
        OfDuration() {
            super("an ISO-8601 duration (PnDTnHnMnS) or a number of seconds");
        }

        @Override
        public Shape shape() {
            return IsoShapes.DURATION;
        }

        @Override
        Duration parse(String text) {
            return Duration.parse(text);
        }

        @Override
        Duration fromNumber(BigDecimal number) {
            return ofSeconds(number);
        }
    }

    static final class OfPeriod extends TimeCodec<Period> {
        OfPeriod() {
            super("an ISO-8601 period (PnYnMnD)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.PERIOD;
        }

        @Override
        Period parse(String text) {
            return Period.parse(text);
        }
    }
}
