package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.TimePrinter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** A point in time in ISO-8601. The other forms of {@code dates.format} fall back on it when reading. */
final class IsoForm implements MomentForm {
    private static final BigDecimal START_OF_YEAR_0 = BigDecimal.valueOf(-62_167_219_200L);
    private static final BigDecimal END_OF_YEAR_9999 = BigDecimal.valueOf(253_402_300_800L);

    private final @Nullable ZoneId zone;
    private final boolean legacy;

    /**
     * Creates the form.
     *
     * @param zone from {@code @JsonFormat}, or null
     * @param legacy whether it is for Date and its kin, which always show milliseconds, count numbers in them, and are
     *     by custom also read from RFC 1123 and from text without an offset
     */
    IsoForm(@Nullable ZoneId zone, boolean legacy) {
        this.zone = zone;
        this.legacy = legacy;
    }

    @Override
    public String expected() {
        return "an ISO-8601 date and time with an offset (yyyy-MM-ddTHH:mm:ssZ)";
    }

    @Override
    public Moment parse(String text) {
        if (legacy && Rfc1123Syntax.resembles(text)) {
            return Rfc1123Syntax.parse(text);
        }
        TemporalAccessor parsed;
        try {
            parsed = IsoSyntax.parse(text);
        } catch (DateTimeParseException e) {
            if (!text.endsWith("Z")) {
                throw e;
            }
            return parseAsInstant(text, e);
        }
        if (!parsed.isSupported(ChronoField.OFFSET_SECONDS) && zone == null && !legacy) {
            throw new Refusal("one without an offset");
        }
        return Moment.of(parsed, assumedZone());
    }

    /** Only an Instant can be in the year ±1,000,000,000, and only its parser knows 24:00:00. */
    private static Moment parseAsInstant(String text, DateTimeParseException failure) {
        TemporalAccessor parsed;
        try {
            parsed = DateTimeFormatter.ISO_INSTANT.parse(text);
        } catch (DateTimeParseException e) {
            throw failure;
        }
        if (parsed.query(DateTimeFormatter.parsedLeapSecond())) {
            throw new Refusal("a leap second");
        }
        return Moment.utc(Instant.from(parsed));
    }

    @Override
    public Moment fromNumber(BigDecimal number) {
        if (legacy) {
            return fromMillis(number);
        }
        if (number.compareTo(START_OF_YEAR_0) < 0 || number.compareTo(END_OF_YEAR_9999) >= 0) {
            throw new Refusal("a number that as seconds since 1970 is "
                    + (number.signum() < 0 ? "before the year 0" : "beyond the year 9999")
                    + "; for milliseconds, set dates.format to epoch-millis");
        }
        return new Moment(Instant.EPOCH.plus(AmountCodecs.ofSeconds(number)), assumedZone());
    }

    Moment fromMillis(BigDecimal millis) {
        Instant instant = millis.scale() == 0
                ? Instant.ofEpochMilli(millis.longValueExact())
                : Instant.EPOCH.plus(AmountCodecs.ofSeconds(millis.movePointLeft(3)));
        return new Moment(instant, assumedZone());
    }

    /** Returns the zone of input that names none. */
    ZoneId assumedZone() {
        return zone == null ? ZoneOffset.UTC : zone;
    }

    /** Returns the moment as it is to be written. */
    Moment inZone(Moment moment) {
        return zone == null ? moment : new Moment(moment.instant(), zone);
    }

    @Override
    public void write(JsonOutput out, Moment moment) {
        ZoneOffset offset = inZone(moment).offset();
        LocalDateTime local = LocalDateTime.ofInstant(moment.instant(), offset);
        int at = Quotes.open(out);
        Quotes.close(
                out,
                legacy
                        ? TimePrinter.printWithMillis(local, offset, out.bytes, at)
                        : TimePrinter.print(local, offset, out.bytes, at));
    }
}
