package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.text.TimeParser;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;

/**
 * Date, Calendar or one of their kin: a point in time that is written in UTC, with its milliseconds.
 *
 * @param <T> the type converted
 */
@SuppressWarnings("JavaUtilDate")
final class LegacyCodec<T> extends MomentCodec<T> {
    private final Function<T, Instant> toInstant;
    private final Function<Moment, T> fromMoment;

    LegacyCodec(MomentFormat format, Function<T, Instant> toInstant, Function<Moment, T> fromMoment) {
        super(format);
        this.toInstant = toInstant;
        this.fromMoment = fromMoment;
    }

    static LegacyCodec<Date> ofDate(MomentFormat format) {
        return new LegacyCodec<>(format, LegacyCodec::instantOf, moment -> new Date(moment.exactMillis()));
    }

    static LegacyCodec<Calendar> ofCalendar(MomentFormat format) {
        return new LegacyCodec<>(format, Calendar::toInstant, moment -> {
            Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone(moment.zone()), Locale.ROOT);
            calendar.setTimeInMillis(moment.exactMillis());
            return calendar;
        });
    }

    /** Avoids {@code toInstant()}, which two of the subclasses in {@code java.sql} refuse. */
    static Instant instantOf(Date date) {
        return Instant.ofEpochMilli(date.getTime());
    }

    @Override
    protected T readValue(JsonInput in) {
        int end = closingQuote(in, TimeParser.DATE_TIME_LENGTH);
        OffsetDateTime usual = plainIso ? TimeParser.offsetDateTime(in.bytes, in.pos + 1, end) : null;
        try {
            return takeOrRead(
                    in, usual == null ? null : fromMoment(new Moment(usual.toInstant(), usual.getOffset())), end);
        } catch (Refusal tooPrecise) {
            throw error(in, in.pos, tooPrecise);
        }
    }

    @Override
    Moment toMoment(T value) {
        return Moment.utc(toInstant.apply(value));
    }

    @Override
    T fromMoment(Moment moment) {
        return fromMoment.apply(moment);
    }
}
