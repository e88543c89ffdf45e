package dev.briskjson.internal.codec.time;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * A Date or one of its kin under Jackson's {@code @JsonFormat}, which means a pattern of {@link SimpleDateFormat}, with that
 * class's calendar and zones. Unlike Jackson, it refuses a day that does not exist, and text after the value.
 */
@SuppressWarnings("JavaUtilDate")
final class SimpleDateForm implements MomentForm {
    private final String pattern;
    private final ZoneId zone;
    private final boolean hasZone;

    /** The formats are not thread-safe, so only their copies are used. */
    private final SimpleDateFormat format;

    /** For {@code hh} without {@code a}, under which Jackson also reads the hours 0 and 13 to 23. */
    private final @Nullable SimpleDateFormat allDay;

    SimpleDateForm(Style style, @Nullable ZoneId zone) {
        pattern = style.format().pattern();
        this.zone = zone == null ? ZoneOffset.UTC : zone;
        Locale locale = Objects.requireNonNullElse(style.format().parsedLocale(), Locale.ENGLISH);
        String letters = pattern.replaceAll("'[^']*'", "");
        hasZone = letters.matches(".*[zZX].*");
        format = format(pattern, locale, this.zone);
        // A letter stands outside quotes if an even number of them follows.
        allDay = letters.contains("h") && !letters.contains("a")
                ? format(pattern.replaceAll("h(?=[^']*+(?:'[^']*+'[^']*+)*+$)", "H"), locale, this.zone)
                : null;
    }

    private static SimpleDateFormat format(String pattern, Locale locale, ZoneId zone) {
        try {
            SimpleDateFormat format = new SimpleDateFormat(pattern, locale);
            format.setTimeZone(TimeZone.getTimeZone(zone));
            format.setLenient(false);
            return format;
        } catch (IllegalArgumentException e) {
            throw new JsonDefinitionException(
                    "the pattern \"" + pattern + "\" in @JsonFormat is malformed (" + e.getMessage()
                            + "); see SimpleDateFormat for the letters",
                    e);
        }
    }

    @Override
    public String expected() {
        return "a date or time in the form " + pattern;
    }

    @Override
    public Moment parse(String text) {
        Moment moment = parse(text, format, false);
        if (moment == null && allDay != null) {
            moment = parse(text, allDay, false);
        }
        if (moment == null) {
            throw parse(text, format, true) == null ? Refusal.otherForm() : new Refusal("one that does not exist");
        }
        return moment;
    }

    private @Nullable Moment parse(String text, SimpleDateFormat original, boolean lenient) {
        SimpleDateFormat copy = (SimpleDateFormat) original.clone();
        copy.setLenient(lenient);
        ParsePosition position = new ParsePosition(0);
        Date date = copy.parse(text, position);
        if (date == null || position.getIndex() < text.length()) {
            return null;
        }
        Calendar fields = copy.getCalendar();
        return new Moment(
                date.toInstant(),
                hasZone
                        ? ZoneOffset.ofTotalSeconds(
                                (fields.get(Calendar.ZONE_OFFSET) + fields.get(Calendar.DST_OFFSET)) / 1000)
                        : zone);
    }

    @Override
    public void write(JsonOutput out, Moment moment) {
        StringPrinter.write(
                out,
                ((SimpleDateFormat) format.clone())
                        .format(new Date(moment.instant().toEpochMilli())));
    }
}
