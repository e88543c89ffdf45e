package dev.briskjson.internal.codec.time;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** Chooses the codec for a date, time, amount of time or zone. */
public final class TimeCodecs {
    /** The classes whose instances may be of a subclass. */
    private static final List<Class<?>> OPEN_CLASSES =
            List.of(ZoneId.class, TimeZone.class, Calendar.class, Date.class);

    private TimeCodecs() {}

    /**
     * Returns the codec for a type, or null if it is not one of these. Ask before treating a type as an enum: Month
     * always belongs here, and DayOfWeek does when it has a pattern.
     *
     * @throws JsonDefinitionException if the style's pattern, locale or zone is wrong or cannot serve the type
     */
    public static @Nullable JsonConverter<?> create(Class<?> type, Style style, JsonOptions options) {
        JsonConverter<?> codec = forExactly(type, style, options);
        if (codec != null) {
            return style.format().byJackson()
                    ? new TextPatternCodec(
                            (Codec<?>) codec, (Codec<?>) Objects.requireNonNull(forExactly(type, Style.PLAIN, options)))
                    : codec;
        }
        for (Class<?> base : OPEN_CLASSES) {
            if (base.isAssignableFrom(type)) {
                return new SubclassCodec(
                        type, base, (Codec<?>) Objects.requireNonNull(forExactly(base, style, options)));
            }
        }
        return null;
    }

    // Types are told by name, which loads none of the others and does not need the module java.sql.
    private static @Nullable JsonConverter<?> forExactly(Class<?> type, Style style, JsonOptions options) {
        JsonConverter<?> moment = forMoment(type, style, options);
        JsonConverter<?> patterned =
                moment != null || style.format().pattern().isEmpty() ? moment : forPattern(type, style);
        JsonConverter<?> codec = patterned != null ? patterned : forDefault(type, style, options);
        if (codec == null) {
            return null;
        }
        if (patterned == null && !style.format().pattern().isEmpty()) {
            throw useless("pattern", "on " + type.getSimpleName());
        }
        if (moment == null && !style.format().zone().isEmpty()) {
            throw useless("zone", "on " + type.getSimpleName() + ", which is not a point in time");
        }
        if (style.format().pattern().isEmpty() && !style.format().locale().isEmpty()) {
            throw useless("locale", "on a date or time without a pattern");
        }
        return codec;
    }

    private static @Nullable JsonConverter<?> forMoment(Class<?> type, Style style, JsonOptions options) {
        return switch (type.getName()) {
            case "java.time.Instant" -> new MomentCodecs.OfInstant(MomentFormat.of(type, style, options));
            case "java.time.OffsetDateTime" -> new MomentCodecs.OfOffsetDateTime(MomentFormat.of(type, style, options));
            case "java.time.ZonedDateTime" -> new MomentCodecs.OfZonedDateTime(MomentFormat.of(type, style, options));
            case "java.util.Date" -> LegacyCodec.ofDate(MomentFormat.of(type, style, options));
            case "java.util.Calendar", "java.util.GregorianCalendar" ->
                LegacyCodec.ofCalendar(MomentFormat.of(type, style, options));
            case "java.sql.Date" -> SqlCodecs.ofDate(MomentFormat.of(type, style, options));
            case "java.sql.Timestamp" -> SqlCodecs.ofTimestamp(MomentFormat.of(type, style, options));
            default -> null;
        };
    }

    private static @Nullable JsonConverter<?> forDefault(Class<?> type, Style style, JsonOptions options) {
        return switch (type.getName()) {
            case "java.time.LocalDate" -> new LocalCodecs.OfDate();
            case "java.time.LocalTime" -> new LocalCodecs.OfTime();
            case "java.time.LocalDateTime" -> new LocalCodecs.OfDateTime();
            case "java.time.OffsetTime" -> new PartCodecs.OfOffsetTime();
            case "java.time.Year" -> new PartCodecs.OfYear(NumberRules.of(options, false));
            case "java.time.Month" ->
                new PartCodecs.OfMonth(NumberRules.of(options, false), style.enums() == EnumFormat.NAME);
            case "java.time.YearMonth" -> new PartCodecs.OfYearMonth();
            case "java.time.MonthDay" -> new PartCodecs.OfMonthDay();
            case "java.time.Duration" -> new AmountCodecs.OfDuration();
            case "java.time.Period" -> new AmountCodecs.OfPeriod();
            case "java.time.ZoneId" -> new ZoneCodecs.OfZoneId();
            case "java.time.ZoneOffset" -> new ZoneCodecs.OfOffset();
            case "java.util.TimeZone" -> new ZoneCodecs.OfTimeZone();
            case "java.sql.Time" -> SqlCodecs.ofTime(new LocalCodecs.OfTime());
            default -> null;
        };
    }

    private static @Nullable JsonConverter<?> forPattern(Class<?> type, Style style) {
        return switch (type.getName()) {
            case "java.time.LocalDate" -> PatternCodec.of(type, style, LocalDate::from);
            case "java.time.LocalTime" -> PatternCodec.of(type, style, LocalTime::from);
            case "java.time.LocalDateTime" -> PatternCodec.of(type, style, PatternCodec::dateTimeFrom);
            case "java.time.OffsetTime" -> PatternCodec.of(type, style, OffsetTime::from);
            case "java.time.Year" -> PatternCodec.of(type, style, Year::from);
            case "java.time.Month" -> PatternCodec.of(type, style, Month::from);
            case "java.time.YearMonth" -> PatternCodec.of(type, style, YearMonth::from);
            case "java.time.MonthDay" -> PatternCodec.of(type, style, MonthDay::from);
            case "java.time.DayOfWeek" -> PatternCodec.of(type, style, DayOfWeek::from);
            case "java.sql.Time" -> SqlCodecs.ofTime(PatternCodec.of(type, style, LocalTime::from));
            default -> null;
        };
    }

    private static JsonDefinitionException useless(String element, String where) {
        return new JsonDefinitionException("the " + element + " in @JsonFormat has no effect " + where + "; remove it");
    }
}
