package dev.briskjson.internal.codec.time;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Set;

/** The dates of mail and HTTP headers: {@code Tue, 05 Mar 2024 10:15:30 GMT}. */
final class Rfc1123Syntax {
    private static final DateTimeFormatter READER =
            DateTimeFormatter.RFC_1123_DATE_TIME.withResolverStyle(ResolverStyle.STRICT);

    /** The JDK's formatter writes days with one digit, which HTTP does not allow. */
    private static final DateTimeFormatter WRITER = new DateTimeFormatterBuilder()
            .appendPattern("EEE, dd MMM ")
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern(" HH:mm:ss ")
            .appendOffset("+HHMM", "GMT")
            .toFormatter(Locale.US);

    private static final Set<String> UNIVERSAL = Set.of("UTC", "UT", "Z");

    private Rfc1123Syntax() {}

    /** Tells it from ISO-8601, which has at most one space. */
    static boolean resembles(String text) {
        return text.indexOf(' ') != text.lastIndexOf(' ');
    }

    static Moment parse(String text) {
        // The JDK's formatter knows the zone only by one of its names.
        int zone = text.lastIndexOf(' ') + 1;
        boolean universal = UNIVERSAL.contains(text.substring(zone).toUpperCase(Locale.ROOT));
        return Moment.of(READER.parse(universal ? text.substring(0, zone) + "GMT" : text), ZoneOffset.UTC);
    }

    static String format(Moment moment) {
        return WRITER.format(
                moment.instant().atOffset(moment.withWholeMinuteOffset().offset()));
    }
}
