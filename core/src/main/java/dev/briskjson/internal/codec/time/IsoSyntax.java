package dev.briskjson.internal.codec.time;

import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/**
 * The lenient reading of ISO-8601, for text that is not in the usual form: seconds are optional, a space may stand for
 * the {@code T}, letters may be lower case, and an offset may be {@code +01}, {@code +0100} or {@code +01:00}.
 */
final class IsoSyntax {
    private static final DateTimeFormatter OFFSET = new DateTimeFormatterBuilder()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .parseStrict()
            .toFormatter(Locale.ROOT);

    private static final DateTimeFormatter DATE_AND_MORE = strict(new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .append(OFFSET)
            .optionalStart()
            .parseCaseSensitive()
            .appendLiteral('[')
            .appendZoneRegionId()
            .appendLiteral(']'));

    private static final DateTimeFormatter OFFSET_TIME = strict(new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .append(OFFSET));

    private IsoSyntax() {}

    /** Parses a date, which a time, an offset and a zone may follow, each only after the one before. */
    static TemporalAccessor parse(String text) {
        return DATE_AND_MORE.parse(text.replace(' ', 'T'));
    }

    /** Does the same for a local value, where the only offset allowed is a trailing {@code Z}. */
    static TemporalAccessor parseLocal(String text) {
        TemporalAccessor parsed = parse(text);
        if (parsed.isSupported(ChronoField.OFFSET_SECONDS) && !text.endsWith("Z") && !text.endsWith("z")) {
            throw Refusal.offset();
        }
        return parsed;
    }

    static OffsetTime parseOffsetTime(String text) {
        return OFFSET_TIME.parse(text, OffsetTime::from);
    }

    private static DateTimeFormatter strict(DateTimeFormatterBuilder builder) {
        return builder.toFormatter(Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    }
}
