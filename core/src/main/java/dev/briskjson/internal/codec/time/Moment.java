package dev.briskjson.internal.codec.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Objects;

/** A point in time with the zone or offset that it is seen from: what every such type and every form have in common. */
record Moment(Instant instant, ZoneId zone) {
    static Moment utc(Instant instant) {
        return new Moment(instant, ZoneOffset.UTC);
    }

    /** Completes parsed fields. Without a time the day's start is meant, and without an offset or zone {@code assumed}. */
    static Moment of(TemporalAccessor parsed, ZoneId assumed) {
        LocalDate date = LocalDate.from(parsed);
        LocalTime time = parsed.query(TemporalQueries.localTime());
        ZoneId zone = Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), assumed);
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        ZoneId clock = offset == null ? zone : offset;
        if (time == null) {
            return new Moment(date.atStartOfDay(clock).toInstant(), zone);
        }
        ZonedDateTime zoned = ZonedDateTime.of(date, time, clock);
        if (!zoned.toLocalDateTime().equals(date.atTime(time))) {
            throw new Refusal("a time that the clocks of its zone skip");
        }
        return new Moment(zoned.toInstant(), zone);
    }

    ZoneOffset offset() {
        return zone instanceof ZoneOffset offset ? offset : zone.getRules().getOffset(instant);
    }

    /** Moves to UTC if the offset has seconds, as zones had before about 1900; most forms cannot spell those. */
    Moment withWholeMinuteOffset() {
        return offset().getTotalSeconds() % 60 == 0 ? this : utc(instant);
    }

    /** Returns the milliseconds since 1970 for a type that can hold nothing finer. */
    long exactMillis() {
        if (!instant.truncatedTo(ChronoUnit.MILLIS).equals(instant)) {
            throw Refusal.finerThan("milliseconds", "send no more than three decimals, or declare an Instant");
        }
        return instant.toEpochMilli();
    }
}
