package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;

/** The date types of {@code java.sql}. That module may be absent, so no other class names them. */
@SuppressWarnings("JavaUtilDate")
final class SqlCodecs {
    private SqlCodecs() {}

    static Codec<?> ofDate(MomentFormat format) {
        return new LegacyCodec<Date>(format, LegacyCodec::instantOf, moment -> new Date(moment.exactMillis()));
    }

    static Codec<?> ofTimestamp(MomentFormat format) {
        return new LegacyCodec<Timestamp>(format, Timestamp::toInstant, moment -> {
            // Timestamp.from() overflows silently on Java 17.
            Timestamp timestamp = new Timestamp(moment.instant().toEpochMilli());
            timestamp.setNanos(moment.instant().get(ChronoField.NANO_OF_SECOND));
            return timestamp;
        });
    }

    static Codec<?> ofTime(TimeCodec<LocalTime> times) {
        return new OfTime(times);
    }

    /** By JDBC's definition a Time is what a wall clock shows, so it is converted as a LocalTime. */
    private static final class OfTime extends ScalarCodec<Time> {
        private final TimeCodec<LocalTime> times;

        OfTime(TimeCodec<LocalTime> times) {
            this.times = times;
        }

        @Override
        public boolean follows(StylePart part) {
            return times.follows(part);
        }

        @Override
        protected Time readValue(JsonInput in) {
            int start = in.pos;
            LocalTime time = times.readValue(in);
            if (!time.truncatedTo(ChronoUnit.MILLIS).equals(time)) {
                throw times.error(
                        in,
                        start,
                        Refusal.finerThan("milliseconds", "send no more than three decimals, or declare a LocalTime"));
            }
            return new Time(Time.valueOf(time).getTime() + time.get(ChronoField.MILLI_OF_SECOND));
        }

        @Override
        protected void writeValue(JsonOutput out, Time value) {
            int millis = Math.floorMod(value.getTime(), 1000);
            times.writeValue(out, value.toLocalTime().with(ChronoField.MILLI_OF_SECOND, millis));
        }
    }
}
