package dev.briskjson.internal.codec.time;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Style;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The pattern and locale of a {@code @JsonFormat}, checked against the type that they are to serve. */
final class TimePattern {
    /** Has every field, so that each type can take its sample from it. */
    static final ZonedDateTime SAMPLE = ZonedDateTime.of(2024, 11, 23, 13, 45, 56, 0, ZoneOffset.UTC);

    private static final Pattern QUOTED_TEXT = Pattern.compile("'[^']*'");

    private final String pattern;
    private final Class<?> type;
    private final String letters;
    private final DateTimeFormatter formatter;
    private final boolean readable;

    /** {@code sample} is a value of the type, and {@code from} takes one from parsed fields. */
    TimePattern(Style style, Class<?> type, TemporalAccessor sample, TemporalQuery<?> from) {
        this.pattern = style.format().pattern();
        this.type = type;
        letters = QUOTED_TEXT.matcher(pattern).replaceAll("");
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        try {
            builder.appendPattern(pattern);
        } catch (IllegalArgumentException e) {
            throw wrong("is malformed (" + e.getMessage() + "); see DateTimeFormatter for the letters");
        }
        if (has("Y") && !has("w")) {
            throw wrong("has the week-based year Y, which is wrong around New Year; use y");
        }
        if (impliesEra()) {
            builder.parseDefaulting(ChronoField.ERA, IsoEra.CE.getValue());
        }
        // Anything less than strict would read 30 February as the 28th.
        formatter = builder.toFormatter(
                        Objects.requireNonNullElse(style.format().parsedLocale(), Locale.ENGLISH))
                .withResolverStyle(ResolverStyle.STRICT);
        readable = tryOut(sample, from);
    }

    String expected() {
        return "a date or time in the form " + pattern;
    }

    boolean hasOffsetOrZone() {
        return has("XxZOVvz");
    }

    String format(TemporalAccessor value) {
        if (impliesEra() && value.isSupported(ChronoField.YEAR) && value.get(ChronoField.YEAR) < 1) {
            throw new DateTimeException("the pattern letter y cannot spell a year before 1; use u");
        }
        return formatter.format(value);
    }

    TemporalAccessor parse(String text) {
        if (!readable) {
            throw wrong("says too little to read " + type.getSimpleName()
                    + " values; add the missing fields (hh needs a, or use HH) or change the type");
        }
        return fields(text);
    }

    /** Parses the fields. Those of a time must add up to one, so that none of them is dropped. */
    private TemporalAccessor fields(String text) {
        TemporalAccessor parsed = formatter.parse(text);
        if (parsed.query(TemporalQueries.localTime()) == null) {
            for (ChronoField field : ChronoField.values()) {
                if (field.isTimeBased() && parsed.isSupported(field)) {
                    throw new Refusal("only part of a time");
                }
            }
        }
        return parsed;
    }

    /**
     * Requires that the pattern can write the sample, and returns whether {@code from} can read that back. One that
     * cannot, such as {@code MMMM yyyy} for a date, is still good for responses.
     */
    private boolean tryOut(TemporalAccessor sample, TemporalQuery<?> from) {
        String text;
        try {
            text = format(sample);
        } catch (DateTimeException e) {
            throw wrong("asks for a field that " + type.getSimpleName() + " does not have (" + e.getMessage()
                    + "); change the pattern or the type");
        }
        try {
            return from.queryFrom(fields(text)) != null;
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Whether there is a year of an era but no era. */
    private boolean impliesEra() {
        return has("y") && !has("G");
    }

    private boolean has(String anyOfThese) {
        for (int i = 0; i < anyOfThese.length(); i++) {
            if (letters.indexOf(anyOfThese.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private JsonDefinitionException wrong(String fault) {
        return new JsonDefinitionException("the pattern \"" + pattern + "\" in @JsonFormat " + fault);
    }
}
