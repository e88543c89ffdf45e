package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TimeTextTest {
    private interface Parser {
        Object parse(byte[] from, int start, int end);
    }

    @Test
    void printsAndParsesEveryDayOfTheFirstAndLastYearsAndSeveralCenturies() {
        for (int year : new int[] {0, 1, 99, 100, 400, 1899, 1900, 1969, 1970, 2000, 2023, 2024, 2100, 9999}) {
            for (int day = 1; day <= Year.of(year).length(); day++) {
                check(LocalDate.ofYearDay(year, day).atTime(23, 59, 59).atOffset(ZoneOffset.UTC));
            }
        }
    }

    @Test
    void printsAndParsesRandomTimesWithEveryLengthOfFraction() {
        Random random = new Random(7);
        for (int i = 0; i < 5_000; i++) {
            long unit = (long) Math.pow(10, random.nextInt(10));
            Instant instant = Instant.ofEpochSecond(
                    random.nextLong(-62_000_000_000L, 253_000_000_000L), random.nextInt(1_000_000_000) / unit * unit);
            check(instant.atOffset(ZoneOffset.ofTotalSeconds(60 * random.nextInt(-18 * 60, 18 * 60 + 1))));
        }
    }

    @Test
    void printsTheExtremes() {
        for (Instant instant : List.of(Instant.MIN, Instant.MAX)) {
            assertThat(Printed.by((to, at) -> TimePrinter.print(instant, to, at)))
                    .isEqualTo(instant.toString());
        }
        ZoneOffset offset = ZoneOffset.of("-17:59:59");
        assertThat(Printed.by((to, at) -> TimePrinter.print(LocalDateTime.MAX, offset, to, at)))
                .isEqualTo("+999999999-12-31T23:59:59.999999999-17:59:59");
    }

    @Test
    void acceptsNoChangedOrShortenedTextThatJavaTimeReadsOtherwise() {
        for (String text : List.of("2023-02-28T19:15:30.123456789+17:30", "1900-12-31T23:59:59.5Z")) {
            mutate(text, TimeParser::offsetDateTime, OffsetDateTime::parse);
            mutate(
                    text,
                    TimeParser::instant,
                    changed -> OffsetDateTime.parse(changed).toInstant());
        }
        mutate("2024-04-30T10:15:30.12", TimeParser::localDateTime, LocalDateTime::parse);
        mutate("2100-02-20", TimeParser::localDate, LocalDate::parse);
        mutate("20:00:00.1", TimeParser::localTime, LocalTime::parse);
    }

    private static void mutate(String text, Parser parser, Function<String, Object> reference) {
        for (int place = 0; place < text.length(); place++) {
            String before = text.substring(0, place);
            List<String> variants = new ArrayList<>(List.of(before, before + text.substring(place + 1)));
            for (char c = 0; c < 256; c++) {
                variants.add(before + c + text.substring(place + 1));
                variants.add(before + c + text.substring(place));
            }
            for (String variant : variants) {
                Object parsed = parse(variant, parser);
                if (parsed != null) {
                    assertThat(parsed).as(variant).isEqualTo(reference.apply(variant));
                }
            }
        }
    }

    private static void check(OffsetDateTime value) {
        String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(value);
        assertThat(Printed.by((to, at) -> TimePrinter.print(value.toLocalDateTime(), value.getOffset(), to, at)))
                .isEqualTo(text);
        assertThat(Printed.by((to, at) -> TimePrinter.print(value.toInstant(), to, at)))
                .isEqualTo(value.toInstant().toString());
        assertThat(parse(text, TimeParser::offsetDateTime)).isEqualTo(value);
        assertThat(parse(text, TimeParser::instant)).isEqualTo(value.toInstant());
    }

    private static Object parse(String text, Parser parser) {
        return parser.parse(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }
}
