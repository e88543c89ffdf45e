package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;

/**
 * A type other than a point in time under a {@code @JsonFormat} pattern.
 *
 * @param <T> the type converted
 */
final class PatternCodec<T extends TemporalAccessor> extends TimeCodec<T> {
    private final TimePattern pattern;
    private final TemporalQuery<T> from;

    private PatternCodec(TimePattern pattern, TemporalQuery<T> from) {
        super(pattern.expected());
        this.pattern = pattern;
        this.from = from;
    }

    static <T extends TemporalAccessor> PatternCodec<T> of(Class<?> type, Style style, TemporalQuery<T> from) {
        return new PatternCodec<>(new TimePattern(style, type, from.queryFrom(TimePattern.SAMPLE), from), from);
    }

    /** Takes a date-time from fields, where a pattern without a time means midnight. */
    static LocalDateTime dateTimeFrom(TemporalAccessor fields) {
        LocalTime time = fields.query(TemporalQueries.localTime());
        return LocalDate.from(fields).atTime(time == null ? LocalTime.MIDNIGHT : time);
    }

    @Override
    public boolean follows(StylePart part) {
        return part == StylePart.FORMAT;
    }

    @Override
    protected void writeValue(JsonOutput out, T value) {
        try {
            StringPrinter.write(out, pattern.format(value));
        } catch (DateTimeException e) {
            throw unwritable(e);
        }
    }

    @Override
    T parse(String text) {

        TemporalAccessor parsed = pattern.parse(text);
        T value = from.queryFrom(parsed);
        // An optional section may bring an offset to a local type. Only UTC is let through, as a trailing Z is.
        ZoneId zone = parsed.query(TemporalQueries.zone());
        if (zone != null && !(value instanceof OffsetTime) && !zone.normalized().equals(ZoneOffset.UTC)) {
            throw Refusal.offset();
        }
        return value;
    }
}
