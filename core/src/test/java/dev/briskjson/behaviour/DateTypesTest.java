package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import java.sql.Time;
import java.sql.Timestamp;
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
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SimpleTimeZone;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;

/** The default form of each date and time type, and what else it is read from. */
@SuppressWarnings({"JavaUtilDate", "UndefinedEquals"})
class DateTypesTest extends OnEveryEngine {
    private static final Instant INSTANT = Instant.parse("2024-03-05T10:15:30.120Z");
    private static final ZonedDateTime PARIS = INSTANT.atZone(ZoneId.of("Europe/Paris"));

    record Due(LocalDate due) {}

    record Stamped(Date at) {}

    record Named(@JsonEnumFormat(EnumFormat.NAME) Month month) {}

    @Test
    void javaTimeIsWrittenAsSpringBootWritesIt() {
        roundTrips(INSTANT, "\"2024-03-05T10:15:30.120Z\"");
        roundTrips(INSTANT.plusNanos(1_000), "\"2024-03-05T10:15:30.120001Z\"");
        roundTrips(Instant.EPOCH, "\"1970-01-01T00:00:00Z\"");
        roundTrips(PARIS.toOffsetDateTime(), "\"2024-03-05T11:15:30.12+01:00\"");
        roundTrips(LocalDate.of(2024, 3, 5), "\"2024-03-05\"");
        roundTrips(LocalDateTime.of(2024, 3, 5, 10, 15), "\"2024-03-05T10:15:00\"");
        roundTrips(LocalTime.of(10, 15, 30, 120_000_000), "\"10:15:30.12\"");
        roundTrips(OffsetTime.of(11, 15, 0, 0, ZoneOffset.ofHours(1)), "\"11:15+01:00\"");
        roundTrips(Year.of(2024), "2024");
        roundTrips(Month.MARCH, "3");
        roundTrips(new Named(Month.MARCH), "{\"month\":\"MARCH\"}");
        roundTrips(DayOfWeek.TUESDAY, "\"TUESDAY\"");
        roundTrips(YearMonth.of(2024, 3), "\"2024-03\"");
        roundTrips(MonthDay.of(3, 5), "\"--03-05\"");
        roundTrips(Duration.ofMillis(5_400_500), "\"PT1H30M0.5S\"");
        roundTrips(Period.of(1, 2, 3), "\"P1Y2M3D\"");
        roundTrips(ZoneOffset.ofHours(1), "\"+01:00\"");
    }

    @Test
    void theExtremesSurviveARoundTrip() {
        roundTrips(Instant.MAX, "\"+1000000000-12-31T23:59:59.999999999Z\"");
        roundTrips(Instant.MIN, "\"-1000000000-01-01T00:00:00Z\"");
        roundTrips(OffsetDateTime.MAX, "\"+999999999-12-31T23:59:59.999999999-18:00\"");
        roundTrips(OffsetDateTime.MIN, "\"-999999999-01-01T00:00:00+18:00\"");
        roundTrips(LocalDate.of(-5, 1, 1), "\"-0005-01-01\"");
        roundTrips(YearMonth.of(12345, 3), "\"12345-03\"");
        roundTrips(new Date(Long.MAX_VALUE), "\"+292278994-08-17T07:12:55.807Z\"");
        roundTrips(PARIS.withYear(1800).toOffsetDateTime(), "\"1800-03-05T11:15:30.12+00:09:21\"");
    }

    @Test
    void aZonedDateTimeIsWrittenWithItsOffsetAndKeepsWhatItIsSent() {
        assertThat(web().serialize(PARIS)).isEqualTo("\"2024-03-05T11:15:30.12+01:00\"");
        reads("\"2024-03-05T11:15:30.12+01:00\"", PARIS.withFixedOffsetZone());
        reads("\"2024-03-05T11:15:30.12+01:00[Europe/Paris]\"", PARIS);
    }

    @Test
    void zonesAreTheirIds() {
        assertThat(web().serialize(List.of(PARIS.getZone(), TimeZone.getTimeZone("Asia/Tokyo"))))
                .isEqualTo("[\"Europe/Paris\",\"Asia/Tokyo\"]");
        assertThat(web().deserialize("\"Europe/Paris\"", ZoneId.class)).isEqualTo(PARIS.getZone());
        for (String id : List.of("Asia/Tokyo", "GMT", "UTC", "GMT+01:00")) {
            assertThat(web().deserialize('"' + id + '"', TimeZone.class).getID())
                    .isEqualTo(id);
        }
        assertThat(web().deserialize("\"+01:00\"", TimeZone.class).getID()).isEqualTo("GMT+01:00");
        refuses("\"Mars/Olympus\"", ZoneId.class, "one that does not exist");
        refuses("\"Mars/Olympus\"", TimeZone.class, "one that does not exist");
    }

    @Test
    void theOlderTypesAreWrittenInUtcWithMilliseconds() {
        roundTrips(Date.from(INSTANT), "\"2024-03-05T10:15:30.120Z\"");
        roundTrips(new Date(0), "\"1970-01-01T00:00:00.000Z\"");
        roundTrips(new java.sql.Date(1_709_596_800_000L), "\"2024-03-05T00:00:00.000Z\"");
        roundTrips(Timestamp.from(INSTANT), "\"2024-03-05T10:15:30.120Z\"");
        roundTrips(Timestamp.from(INSTANT.plusNanos(456_000)), "\"2024-03-05T10:15:30.120456Z\"");
        roundTrips(Timestamp.from(Instant.ofEpochSecond(-1, 5)), "\"1969-12-31T23:59:59.000000005Z\"");
        roundTrips(Time.valueOf("10:15:30"), "\"10:15:30\"");
        roundTrips(new Time(Time.valueOf("10:15:30").getTime() + 120), "\"10:15:30.12\"");
        assertThat(web().serialize(GregorianCalendar.from(PARIS))).isEqualTo("\"2024-03-05T10:15:30.120Z\"");

        Calendar calendar = web().deserialize("\"2024-03-05T11:15:30.120+01:00\"", Calendar.class);
        assertThat(calendar.toInstant()).isEqualTo(INSTANT);
        assertThat(calendar.getTimeZone().getID()).isEqualTo("GMT+01:00");
    }

    @Test
    void aDateMemberWritesItsSubclassesInAFormThatItCanRead() {
        for (Date date : List.of(Timestamp.from(INSTANT.plusNanos(5)), new java.sql.Date(INSTANT.toEpochMilli()))) {
            assertThat(web().serialize(new Stamped(date))).isEqualTo("{\"at\":\"2024-03-05T10:15:30.120Z\"}");
        }
        assertThatThrownBy(() -> web().deserialize("\"UTC\"", SimpleTimeZone.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("declare it as java.util.TimeZone");
    }

    @Test
    void theOlderTypesAlsoReadTheirCustomaryForms() {
        reads("\"2024-03-05\"", new Date(1_709_596_800_000L));
        reads("\"2024-03-05\"", new java.sql.Date(1_709_596_800_000L));
        reads("\"2024-03-05 10:15:30.12\"", Timestamp.from(INSTANT));
        reads("\"Tue, 05 Mar 2024 10:15:30 GMT\"", new Date(1_709_633_730_000L));
        reads("1709633730120", Date.from(INSTANT));
        reads("\"1709633730120\"", Date.from(INSTANT));
    }

    @Test
    void isoTextIsReadLeniently() {
        for (String text : List.of(
                "2024-03-05T11:15+01:00",
                "2024-03-05 11:15:00+01:00",
                "2024-03-05t11:15:00.000+0100",
                " 2024-03-05T11:15+01 ",
                "2024-03-05T11:15:00\\u002B01:00")) {
            reads('"' + text + '"', OffsetDateTime.parse("2024-03-05T11:15+01:00"));
            reads('"' + text + '"', Instant.parse("2024-03-05T10:15:00Z"));
        }
        reads("\"2024-03-05T24:00:00Z\"", Instant.parse("2024-03-06T00:00:00Z"));
        reads("\"2024-03-05 10:15\"", LocalDateTime.of(2024, 3, 5, 10, 15));
        reads("\"10:15\"", LocalTime.of(10, 15));
        reads("\"10:15+0100\"", OffsetTime.parse("10:15+01:00"));
        reads("\"2024\"", Year.of(2024));
        reads("\"March\"", Month.MARCH);
    }

    @Test
    void localValuesTakeATrailingZAsWrittenAndNoOtherOffset() {
        reads("\"2024-03-05T23:15:00Z\"", LocalDateTime.of(2024, 3, 5, 23, 15));
        reads("\"2024-03-05T23:15:00Z\"", LocalDate.of(2024, 3, 5));
        reads("\"2024-03-05T23:15\"", LocalDate.of(2024, 3, 5));
        for (Class<?> type : List.of(LocalDate.class, LocalDateTime.class)) {
            refuses("\"2024-03-05T23:15:00-05:00\"", type, "one with an offset, which would be lost");
            refuses("\"2024-03-05T23:15:00+00:00\"", type, "one with an offset, which would be lost");
        }
    }

    @Test
    void numbersAreSecondsOrDays() {
        reads("1709633730.12", INSTANT);
        reads("\"1709633730.12\"", INSTANT);
        reads("-1.5", Instant.ofEpochMilli(-1_500));
        reads("1709633730.12", INSTANT.atOffset(ZoneOffset.UTC));
        reads("5400.5", Duration.ofMillis(5_400_500));
        reads("19787", LocalDate.of(2024, 3, 5));
        reads("\"3\"", Month.MARCH);
        refuses("20240305", LocalDate.class, "a number");
        refuses("1e100", Date.class, "one that is out of range");
        refuses("13", Month.class, "one that does not exist");
    }

    @Test
    void quotedNumbersAndEmptyStringsFollowTheOptions() {
        JsonSerializer general = general();
        for (Class<?> type : List.of(Instant.class, Date.class, Month.class, LocalDate.class)) {
            assertThat(web().deserialize("\"\"", type)).isNull();
            assertThat(general.deserialize("null", type)).isNull();
            for (String json : List.of("\"\"", "\"3\"")) {
                assertThatThrownBy(() -> general.deserialize(json, type))
                        .isInstanceOf(JsonReadException.class)
                        .hasMessageContaining("but found a string in another form");
            }
        }
        JsonSerializer quoting = with(JsonOptions.general().toBuilder()
                .writeNumbersAsString(NumberQuoting.ALWAYS)
                .build());
        assertThat(quoting.serialize(List.of(Year.of(2024), Month.MARCH))).isEqualTo("[\"2024\",\"3\"]");
        assertThat(quoting.deserialize("\"3\"", Month.class)).isEqualTo(Month.MARCH);
    }

    @Test
    void arraysOfFieldsAreRead() {
        reads("[2024, 3, 5]", LocalDate.of(2024, 3, 5));
        reads("[2024,3,5,10,15]", LocalDateTime.of(2024, 3, 5, 10, 15));
        reads("[10,15,30,120]", LocalTime.of(10, 15, 30, 120));
        reads("[10,15,\"+01:00\"]", OffsetTime.parse("10:15+01:00"));
        reads("[2024,3]", YearMonth.of(2024, 3));
        reads("[3,5]", MonthDay.of(3, 5));
        refuses("[2024,3]", LocalDate.class, "an array of the wrong length");
        refuses("[2024,3,5,10]", LocalDate.class, "an array of the wrong length");
        refuses("[10,15]", OffsetTime.class, "an array of the wrong length");
        refuses("[2024,3,5]", Instant.class, "an array");
    }

    @Test
    void whatCannotBeReadExactlyIsRefused() {
        refuses("\"2023-02-29\"", LocalDate.class, "one that does not exist");
        refuses("\"2023-02-29T10:15:30Z\"", Instant.class, "one that does not exist");
        refuses("\"2016-12-31T23:59:60Z\"", Instant.class, "a leap second");
        refuses("\"2024-03-05T10:15:30\"", Instant.class, "one without an offset");
        refuses("\"2024-03-05\"", LocalDateTime.class, "a date without a time");
        refuses("\"2024-03-05T10:15:30.1234567891Z\"", Instant.class, "a string in another form");
        String finer = "one that is more precise than the %s that can be kept; %s";
        String fewer = "send no more than three decimals, or declare ";
        refuses("0.0000000001", Duration.class, finer.formatted("nanoseconds", "send fewer decimals"));
        refuses("\"2024-03-05T10:15:30.1234Z\"", Date.class, finer.formatted("milliseconds", fewer + "an Instant"));
        refuses("\"2024-03-05 10:15:30.1234\"", Calendar.class, finer.formatted("milliseconds", fewer + "an Instant"));
        refuses("\"10:15:30.1234\"", Time.class, finer.formatted("milliseconds", fewer + "a LocalTime"));
    }

    @Test
    void anErrorNamesTheFormAndThePlaceButNotTheInput() {
        assertThatThrownBy(() -> web().deserialize("{\"due\":\"03/04/2026\"}", Due.class))
                .isInstanceOf(JsonReadException.class)
                .hasNoCause()
                .hasMessage("expected an ISO-8601 date (yyyy-MM-dd) but found a string in another form"
                        + " at $.due (line 1, column 8)");
        assertThatThrownBy(() -> web().deserialize("{\"due\":true}", Due.class))
                .hasMessage("expected an ISO-8601 date (yyyy-MM-dd) but found a boolean at $.due (line 1, column 8)");
    }

    @Test
    void everyCutOffValueIsAReadError() {
        String json = "\"2024-03-05T11:15:30.12+01:00\"";
        for (int length = 0; length < json.length(); length++) {
            String cut = json.substring(0, length);
            for (Class<?> type : List.of(Instant.class, Date.class, LocalDate.class, LocalDateTime.class)) {
                assertThatThrownBy(() -> web().deserialize(cut, type)).isInstanceOf(JsonReadException.class);
            }
        }
    }

    @Test
    void datesAndTimesAreMapKeys() {
        key(new TypeRef<Map<Instant, Integer>>() {}, INSTANT, "2024-03-05T10:15:30.120Z");
        key(new TypeRef<Map<Date, Integer>>() {}, new Date(0), "1970-01-01T00:00:00.000Z");
        key(new TypeRef<Map<LocalDate, Integer>>() {}, PARIS.toLocalDate(), "2024-03-05");
        key(new TypeRef<Map<LocalTime, Integer>>() {}, LocalTime.NOON, "12:00");
        key(new TypeRef<Map<LocalDateTime, Integer>>() {}, LocalDateTime.of(2024, 3, 5, 0, 0), "2024-03-05T00:00");
        key(
                new TypeRef<Map<OffsetDateTime, Integer>>() {},
                OffsetDateTime.of(2024, 3, 5, 0, 0, 0, 0, ZoneOffset.UTC),
                "2024-03-05T00:00Z");
        key(new TypeRef<Map<Year, Integer>>() {}, Year.of(2024), "2024");
        key(new TypeRef<Map<Month, Integer>>() {}, Month.MARCH, "MARCH");
        key(new TypeRef<Map<Duration, Integer>>() {}, Duration.ofHours(1), "PT1H");
        key(new TypeRef<Map<ZoneId, Integer>>() {}, PARIS.getZone(), "Europe/Paris");
    }

    @Test
    void randomValuesAgreeWithJavaTime() {
        JsonSerializer json = web();
        Random random = new Random(11);
        for (int i = 0; i < 1_000; i++) {
            long unit = (long) Math.pow(10, random.nextInt(10));
            // A fifth of these have a year that four digits cannot spell.
            long second = random.nextLong(-100_000_000_000L, 300_000_000_000L);
            Instant instant = Instant.ofEpochSecond(second, random.nextInt(1_000_000_000) / unit * unit);
            OffsetDateTime time = instant.atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-72, 73)));

            assertRoundTrip(json, instant, "\"" + instant + '"');
            assertRoundTrip(json, time, '"' + DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time) + '"');
            assertRoundTrip(
                    json, time.toLocalDateTime(), '"' + DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + '"');
            assertRoundTrip(json, time.toLocalDate(), '"' + DateTimeFormatter.ISO_LOCAL_DATE.format(time) + '"');
            assertRoundTrip(json, time.toLocalTime(), '"' + DateTimeFormatter.ISO_LOCAL_TIME.format(time) + '"');
            assertThat(json.deserialize("\"" + time + '"', Instant.class)).isEqualTo(instant);
        }
    }

    private void roundTrips(Object value, String json) {
        assertRoundTrip(web(), value, json);
    }

    private void reads(String json, Object value) {
        Object read = web().deserialize(json, value.getClass());
        assertThat(read).as(json).isEqualTo(value);
    }

    private void refuses(String json, Class<?> type, String found) {
        assertThatThrownBy(() -> web().deserialize(json, type))
                .isInstanceOf(JsonReadException.class)
                .hasMessageEndingWith(" but found " + found + " at $ (line 1, column 1)");
    }

    private <K> void key(TypeRef<Map<K, Integer>> type, K key, String text) {
        String json = "{\"" + text + "\":1}";
        assertThat(web().serialize(Map.of(key, 1), type)).isEqualTo(json);
        assertThat(web().deserialize(json, type)).isEqualTo(Map.of(key, 1));
    }
}
