package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.JsonOptions;
import java.sql.Time;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

/** {@code dates.format} and {@code @JsonFormat}. */
@SuppressWarnings("JavaUtilDate")
class DateFormatsTest extends OnEveryEngine {
    private static final Instant INSTANT = Instant.parse("2024-03-05T10:15:30Z");
    private static final OffsetDateTime IN_PARIS = INSTANT.atOffset(ZoneOffset.ofHours(1));
    private static final LocalDate DAY = LocalDate.of(2024, 3, 5);

    @Test
    void rfc1123() {
        JsonSerializer json = under(DateStyle.RFC_1123);
        assertRoundTrip(json, INSTANT, "\"Tue, 05 Mar 2024 10:15:30 GMT\"");
        assertRoundTrip(json, Date.from(INSTANT), "\"Tue, 05 Mar 2024 10:15:30 GMT\"");
        assertRoundTrip(json, IN_PARIS, "\"Tue, 05 Mar 2024 11:15:30 +0100\"");
        assertThat(json.serialize(INSTANT.plusMillis(999))).isEqualTo("\"Tue, 05 Mar 2024 10:15:30 GMT\"");
        refuses(json, "\"Wed, 05 Mar 2024 10:15:30 GMT\"", Instant.class, "one that does not exist");
        refuses(json, "\"31 Apr 2024 10:15:30 GMT\"", Instant.class, "one that does not exist");
        refuses(json, "1709633730", Instant.class, "(EEE, dd MMM yyyy HH:mm:ss GMT) but found a number");
    }

    @Test
    void epochMillis() {
        JsonSerializer json = under(DateStyle.EPOCH_MILLIS);
        assertRoundTrip(json, INSTANT.plusMillis(120), "1709633730120");
        assertRoundTrip(json, Instant.ofEpochMilli(-1), "-1");
        assertRoundTrip(json, Date.from(INSTANT), "1709633730000");
        assertRoundTrip(json, INSTANT.atOffset(ZoneOffset.UTC), "1709633730000");
        assertThat(json.deserialize("0.5", Instant.class)).isEqualTo(Instant.EPOCH.plusNanos(500_000));
        refuses(json, "\"1709633730000\"", Instant.class, "milliseconds since 1970 but found a string");

        TypeRef<Map<Instant, Integer>> map = new TypeRef<>() {};
        assertThat(json.serialize(Map.of(INSTANT, 1), map)).isEqualTo("{\"1709633730000\":1}");
        assertThat(json.deserialize("{\"1709633730000\":1}", map)).isEqualTo(Map.of(INSTANT, 1));
    }

    @Test
    void microsoft() {
        JsonSerializer json = under(DateStyle.MICROSOFT);
        assertRoundTrip(json, INSTANT, "\"/Date(1709633730000)/\"");
        assertRoundTrip(json, new Date(-5), "\"/Date(-5)/\"");
        assertRoundTrip(json, IN_PARIS, "\"/Date(1709633730000+0100)/\"");
        assertThat(json.deserialize("\"\\/Date(1709633730000-0500)\\/\"", Instant.class))
                .isEqualTo(INSTANT);
        refuses(json, "\"/Date(soon)/\"", Instant.class, "/Date(milliseconds)/ but found a string in another form");
        refuses(json, "\"/Date(9999999999999999999)/\"", Instant.class, "one that is out of range");
    }

    @Test
    void everyFormatReadsIsoLeavesLocalTypesAloneAndRefusesWhatItCannotWrite() {
        for (DateStyle style : List.of(DateStyle.RFC_1123, DateStyle.EPOCH_MILLIS, DateStyle.MICROSOFT)) {
            JsonSerializer json = under(style);
            assertThat(json.deserialize("\"2024-03-05T10:15:30Z\"", Instant.class))
                    .isEqualTo(INSTANT);
            assertRoundTrip(json, DAY, "\"2024-03-05\"");
            assertThatThrownBy(() -> json.serialize(Instant.MAX))
                    .isInstanceOf(JsonWriteException.class)
                    .hasMessageStartingWith("the date or time does not fit its format");
        }
    }

    record Booking(
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate arrival,

            @JsonFormat(pattern = "d MMMM yyyy", locale = "es-ES")
            LocalDate issued,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm", zone = "Asia/Tokyo")
            Instant paid,

            @JsonFormat(zone = "Europe/Paris") Instant created) {}

    private static final Booking BOOKING = new Booking(DAY, DAY, INSTANT.minusSeconds(30), INSTANT);
    private static final String BOOKING_JSON = """
            {"arrival":"05/03/2024","issued":"5 marzo 2024","paid":"2024-03-05 19:15",\
            "created":"2024-03-05T11:15:30+01:00"}""";

    @Test
    void patternLocaleAndZone() {
        assertRoundTrip(web(), BOOKING, BOOKING_JSON);
        assertThat(under(DateStyle.EPOCH_MILLIS).serialize(BOOKING))
                .isEqualTo(BOOKING_JSON.replace("\"2024-03-05T11:15:30+01:00\"", "1709633730000"));
    }

    record Parts(
            @JsonFormat(pattern = "h:mm a") LocalTime time,
            @JsonFormat(pattern = "HHmmXX") OffsetTime offsetTime,
            @JsonFormat(pattern = "yy") Year year,
            @JsonFormat(pattern = "MMM") Month month,
            @JsonFormat(pattern = "MM/yy") YearMonth expiry,
            @JsonFormat(pattern = "d.M.") MonthDay birthday,
            @JsonFormat(pattern = "EEEE") DayOfWeek day,
            @JsonFormat(pattern = "HH.mm") Time sqlTime,
            @JsonFormat(pattern = "yyyyMMdd") LocalDateTime midnight,
            @JsonFormat(pattern = "yyyyMMdd") Date date,
            @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss z") Instant instant) {}

    private static final Parts PARTS = new Parts(
            LocalTime.of(13, 5),
            OffsetTime.parse("11:15+01:00"),
            Year.of(2024),
            Month.APRIL,
            YearMonth.of(2024, 3),
            MonthDay.of(3, 5),
            DayOfWeek.FRIDAY,
            Time.valueOf("10:15:00"),
            DAY.atStartOfDay(),
            new Date(1_709_596_800_000L),
            INSTANT);
    private static final String PARTS_JSON = """
            {"time":"1:05 PM","offsetTime":"1115+0100","year":"24","month":"Apr","expiry":"03/24","birthday":"5.3.",\
            "day":"Friday","sqlTime":"10.15","midnight":"20240305","date":"20240305","instant":"2024-03-05 10:15:30 UTC"}""";

    @Test
    void everyTypeWithFieldsTakesAPattern() {
        assertRoundTrip(web(), PARTS, PARTS_JSON);
        assertThat(web().deserialize(PARTS_JSON.replace("Friday", "FRIDAY"), Parts.class))
                .isEqualTo(PARTS);
    }

    record Nested(
            @JsonFormat(pattern = "dd/MM/yyyy") List<LocalDate> list,
            @JsonFormat(pattern = "dd/MM/yyyy") Optional<LocalDate> optional,
            @JsonFormat(pattern = "dd/MM/yyyy") Map<String, LocalDate> map) {}

    @Test
    void aPatternReachesIntoContainers() {
        assertRoundTrip(
                web(),
                new Nested(List.of(DAY), Optional.of(DAY), Map.of("a", DAY)),
                "{\"list\":[\"05/03/2024\"],\"optional\":\"05/03/2024\",\"map\":{\"a\":\"05/03/2024\"}}");
    }

    @Test
    void aFormatOnAMapGoesToTheValuesIfTheyTakeOneAndOtherwiseToTheKeys() {
        record Totals(@JsonFormat(pattern = "dd/MM/yyyy") Map<LocalDate, String> days) {}
        record Visits(@JsonFormat(zone = "Europe/Paris") Map<LocalDate, Instant> days) {}

        assertRoundTrip(web(), new Totals(Map.of(DAY, "a")), "{\"days\":{\"05/03/2024\":\"a\"}}");
        assertRoundTrip(
                web(), new Visits(Map.of(DAY, INSTANT)), "{\"days\":{\"2024-03-05\":\"2024-03-05T11:15:30+01:00\"}}");
    }

    @Test
    void anOffsetIsKeptWhereThePatternShowsItAndOtherwiseTheValueMovesToUtc() {
        record Shown(
                @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ssXXX")
                OffsetDateTime at) {}
        record Named(
                @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss VV")
                ZonedDateTime at) {}
        record Hidden(
                @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ss'Z'")
                OffsetDateTime at) {}

        assertRoundTrip(web(), new Shown(IN_PARIS), "{\"at\":\"2024-03-05 11:15:30+01:00\"}");
        assertRoundTrip(
                web(),
                new Named(INSTANT.atZone(ZoneId.of("Asia/Tokyo"))),
                "{\"at\":\"2024-03-05 19:15:30 Asia/Tokyo\"}");
        assertThat(web().serialize(new Hidden(IN_PARIS))).isEqualTo("{\"at\":\"2024-03-05T10:15:30Z\"}");
    }

    @Test
    void aZoneCompletesTextWithoutAnOffset() {
        assertThat(web().deserialize("{\"created\":\"2024-03-05 11:15:30\"}", Booking.class)
                        .created())
                .isEqualTo(INSTANT);
        assertThat(web().deserialize("{\"created\":\"2024-10-27T02:30\"}", Booking.class)
                        .created())
                .isEqualTo("2024-10-27T00:30:00Z");
        refuses(web(), "{\"created\":\"2024-03-31T02:30\"}", Booking.class, "a time that the clocks of its zone skip");
    }

    @Test
    void patternsAreStrict() {
        record Lenient(
                @JsonFormat(pattern = "yyyy-MM-dd[ hh:mm a][ mm][XXX]")
                LocalDateTime at) {}

        refuses(web(), "{\"arrival\":\"30/02/2024\"}", Booking.class, "one that does not exist at $.arrival");
        refuses(web(), "{\"arrival\":\"2024-03-05\"}", Booking.class, "in the form dd/MM/yyyy but found a string");
        refuses(web(), "{\"paid\":20240305}", Booking.class, "but found a number at $.paid");
        refuses(web(), "{\"at\":\"2024-03-05+01:00\"}", Lenient.class, "one with an offset, which would be lost");
        refuses(web(), "{\"at\":\"2024-03-05 15\"}", Lenient.class, "only part of a time");
        assertThatThrownBy(() -> web().serialize(new Booking(DAY.withYear(-5), DAY, INSTANT, INSTANT)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessageContaining("cannot spell a year before 1");
    }

    @Test
    void aPatternThatSaysTooLittleIsOnlyWritten() {
        record Monthly(@JsonFormat(pattern = "MMMM yyyy") LocalDate at) {}
        record Ambiguous(
                @JsonFormat(pattern = "yyyy-MM-dd hh:mm") Instant at) {}

        for (Object value : List.of(new Monthly(DAY), new Ambiguous(INSTANT))) {
            String json = web().serialize(value);
            assertThat(json)
                    .isEqualTo(value instanceof Monthly ? "{\"at\":\"March 2024\"}" : "{\"at\":\"2024-03-05 10:15\"}");
            assertThatThrownBy(() -> web().deserialize(json, value.getClass()))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessageContaining("says too little to read");
        }
    }

    @Test
    void aFormatThatCannotServeIsADefinitionErrorThatNamesTheMember() {
        record Malformed(@JsonFormat(pattern = "yyyy-bb") LocalDate when) {}
        record MissingField(@JsonFormat(pattern = "yyyy HH") LocalDate when) {}
        record WeekYear(@JsonFormat(pattern = "YYYY-MM-dd") LocalDate when) {}
        record BadLocale(
                @JsonFormat(pattern = "MMM", locale = "es_ES")
                Month when) {}
        record BadZone(@JsonFormat(zone = "Mars/Olympus") Instant when) {}
        record LocalZone(@JsonFormat(zone = "UTC") LocalDateTime when) {}
        record OnlyLocale(@JsonFormat(locale = "fr") Instant when) {}
        record Amount(@JsonFormat(pattern = "HH:mm") Duration when) {}
        record OnNumbers(@JsonFormat(pattern = "dd/MM/yyyy") Map<LocalDate, Integer> when) {}

        wrong(new Malformed(null), "the pattern \"yyyy-bb\" in @JsonFormat is malformed");
        wrong(new MissingField(null), "asks for a field that LocalDate does not have");
        wrong(new WeekYear(null), "has the week-based year Y");
        wrong(new BadLocale(null), "the locale \"es_ES\" in @JsonFormat is malformed");
        wrong(new BadZone(null), "the zone \"Mars/Olympus\" in @JsonFormat is unknown");
        wrong(new LocalZone(null), "the zone in @JsonFormat has no effect on LocalDateTime");
        wrong(new OnlyLocale(null), "the locale in @JsonFormat has no effect");
        wrong(new Amount(null), "the pattern in @JsonFormat has no effect on Duration");
        wrong(new OnNumbers(null), "dd/MM/yyyy");
    }

    @Test
    void theDefaultLocaleAndZonePlayNoPart() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("th-TH-u-ca-buddhist-nu-thai"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            JsonSerializer json = under(DateStyle.ISO_8601);

            assertRoundTrip(json, BOOKING, BOOKING_JSON);
            assertRoundTrip(json, Date.from(INSTANT), "\"2024-03-05T10:15:30.000Z\"");
            assertRoundTrip(json, Time.valueOf("10:15:30"), "\"10:15:30\"");
            assertRoundTrip(under(DateStyle.RFC_1123), INSTANT, "\"Tue, 05 Mar 2024 10:15:30 GMT\"");
            Calendar calendar = json.deserialize("\"2024-03-05\"", Calendar.class);
            assertThat(calendar.get(Calendar.YEAR)).isEqualTo(2024);
            assertThat(json.serialize(calendar)).isEqualTo("\"2024-03-05T00:00:00.000Z\"");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private JsonSerializer under(DateStyle style) {
        return with(JsonOptions.general().toBuilder().dateFormat(style).build());
    }

    private static void refuses(JsonSerializer json, String text, Class<?> type, String message) {
        assertThatThrownBy(() -> json.deserialize(text, type))
                .isInstanceOf(JsonReadException.class)
                .hasMessageContaining(message);
    }

    private void wrong(Object value, String message) {
        assertThatThrownBy(() -> web().serialize(value))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContainingAll(value.getClass().getSimpleName(), "when", message);
    }
}
