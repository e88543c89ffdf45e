package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.ProblemDetail;
import org.springframework.util.StringUtils;

/** Under the preset {@code jackson}, every type meets every odd spelling, and stock Boot says what has to come of it. */
@EnabledIfSystemProperty(named = "preset", matches = "jackson")
class ExactValuesTest {

    enum Size {
        SMALL,
        @JsonEnumDefaultValue
        LARGE
    }

    enum Level {
        LOW,
        HIGH;

        @JsonValue
        int code() {
            return ordinal() * 10 + 1;
        }
    }

    static final class Code {
        private final String text;

        Code(String text) {
            this.text = text;
        }

        @JsonValue
        String text() {
            return text;
        }
    }

    static final class Serial {
        private final long number;

        Serial(long number) {
            this.number = number;
        }

        @JsonValue
        long number() {
            return number;
        }
    }

    record Count(@JsonValue int value) {
        @JsonCreator
        Count {}
    }

    record Pair(int a, String b) {}

    static class Plain {
        public int a;
        public String b;
    }

    static class Empty {}

    interface Named {
        String getB();
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Dog.class, name = "dog"))
    interface Animal {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Void.class)
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Cat.class, name = "cat"),
        @JsonSubTypes.Type(value = Hound.class, name = "dog")
    })
    interface Pet {}

    record Cat(String b) implements Pet {}

    record Hound(String b) implements Pet {}

    record Dog(String b) implements Animal, Named {
        @Override
        public String getB() {
            return b;
        }
    }

    record Box<T>(T value) {}

    record Kennel(
            Object any, Named named, Animal animal, List<Object> all, Box<Animal> boxed, Map<String, Named> byName) {}

    record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

    /** Its fields are the types that are read. */
    @SuppressWarnings("unused")
    private static final class Read {
        Box<Boolean> a1;
        Box<Byte> a2;
        Box<Short> a3;
        Box<Character> a4;
        Box<Integer> a5;
        Box<Long> a6;
        Box<Float> a7;
        Box<Double> a8;
        Box<BigDecimal> b1;
        Box<BigInteger> b2;
        Box<Number> b3;
        Box<Object> b4;
        Box<String> b5;
        Box<CharSequence> b6;
        Box<Serializable> b7;
        Box<Void> b8;
        Box<UUID> c1;
        Box<URI> c2;
        Box<Currency> c3;
        Box<Locale> c4;
        Box<byte[]> c5;
        Box<char[]> c6;
        Box<int[]> c7;
        Box<double[]> c8;
        Box<boolean[]> c9;
        Box<Instant> d1;
        Box<OffsetDateTime> d2;
        Box<ZonedDateTime> d3;
        Box<LocalDate> d4;
        Box<LocalDateTime> d5;
        Box<LocalTime> d6;
        Box<Date> d7;
        Box<Timestamp> e1;
        Box<Duration> e2;
        Box<YearMonth> e3;
        Box<DayOfWeek> e4;
        Box<Month> e5;
        Box<Year> e6;
        Box<Size> f1;
        Box<Level> f2;
        Box<Code> f3;
        Box<Serial> f4;
        Box<Count> f5;
        Box<Pair> f6;
        Box<Plain> f7;
        Box<Named> f8;
        Box<Animal> f9;
        Box<List<Integer>> g1;
        Box<Set<String>> g2;
        Box<HashSet<Integer>> g3;
        Box<SortedSet<String>> g4;
        Box<Queue<String>> g5;
        Box<BlockingQueue<String>> g6;
        Box<Iterable<String>> h1;
        Box<Iterator<String>> h2;
        Box<Stream<String>> h3;
        Box<EnumSet<Size>> h4;
        Box<Set<Size>> h8;
        Box<Cat> h9;
        Box<String[]> h5;
        Box<Optional<Integer>> h6;
        Box<OptionalInt> h7;
        Box<Map<String, Integer>> i1;
        Box<HashMap<String, Integer>> i2;
        Box<Map<Integer, Integer>> i3;
        Box<Map<Size, Integer>> i4;
        Box<Map<LocalDate, Integer>> i5;
        Box<Map.Entry<String, Integer>> j1;
        Box<Properties> j2;
        Box<AtomicReference<String>> j3;
        Box<ConcurrentMap<String, Integer>> j4;
        Box<Map<Long, Integer>> j5;
        Box<EnumMap<Size, Integer>> j6;
    }

    private static final List<String> SPELLINGS = Stream.of("""
            null true false 0 1 -0 2 11 65 127 200 -129 70000 3000000000 9007199254740993 9007199254740993.0 99999999999999999999 1709633730120
            1.0 1.9 -0.0 0.1 1e2 1E+2 1e999 1e-999 3.5e38 1.50 0.30000001192092896 16777217 1152921573326323713
            "" "null" "true" "True" "tRUE" "0" "1" "-0" "007" "+1" ".5" "1.0" "1e2" "1.50" "-007.5" "200" "11" "NaN" "Infinity" "-Infinity" "INF"
            "a" "é" "\\n" "ab" "SMALL" "small" "LOW" "other" "MONDAY" "monday" "MARCH" "EUR" "eur" "en_US" "https://example.com/a?b" "a%zz"
            "123e4567-e89b-12d3-a456-426614174000" "123E4567-E89B-12D3-A456-426614174000" "123e4567-e89b-12d3-a456-42661417400g" "Ej5FZ+ibEtOkVkJmFBdAAA=="
            "+/8AAQ==" "+/8AAQ" "-_8AAQ==" "AAA=" "AAB=" "A===" "AA==AA==" "====" "AA=A"
            "2024-03" "2024-13" "2024-03-05" "2024-02-30" "0000-01-01" "10:15" "24:00" "10:15:30.120" "23:59:60" "10:15:30." "2024-03-05T10:15"
            "2024-03-05T10:15:30" "2024-03-05T24:00:00" "2024-03-05t10:15:30z" "2024-03-05T10:15Z" "2024-03-05T10:15:30Z" "2024-03-05T24:00:00Z" "2016-12-31T23:59:60Z"
            "2024-03-05T10:15:30.1Z" "2024-03-05T10:15:30.123456789Z" "2024-03-05T10:15:30.120000Z" "2024-03-05T10:15:30+01:00" "2024-03-05T10:15:30-00:00"
            "2024-03-05T10:15:30+0100" "2024-03-05T10:15:30+19:00" "2024-03-05T10:15:30+01:00[Europe/Paris]" "1500-03-05T10:15:30Z" "2024-02-30T10:15:30Z"
            "PT1H30M0.5S" "pt1h" "P1D" "P1Y" "PT1,5S"
            [] [1] [1,null] [1.9,"2"] [2024,3,5] ["b","a","zz","b"] ["SMALL"] [true,1] [[1]] [17,1,33,2]
            {} {"a":1} {"a":null} {"b":"x"} {"A":1,"a":2} {"a":1,"b":"x","a":2} {"a":1,"b":2,"b":null} {"zz":1,"b":2,"a":3} {"007":1} {"+1":1} {"1":1,"1.0":2} {"-0":1} {"":1}
            {"SMALL":1} {"small":1} {"0":1} {"2024-03-05":1} {"kind":"dog","b":"x"} {"b":"x","kind":"Dog"} {"Kind":"dog"} {"kind":"dog","kind":"cat"} {"kind":null}
            """.split("\\s+")).toList();

    private static final List<String> SPACED = List.of(
            "\" \"",
            "\" 1\"",
            "\"1 \"",
            "\" SMALL\"",
            "\"EUR \"",
            "\"MONDAY \"",
            "\"a:b \"",
            "\"PT1H \"",
            "\"2024-03-05 10:15:30\"",
            "{\" SMALL\":1}",
            "{\" 1\":1}");

    static Stream<List<String>> settings() {
        return Stream.of(
                List.of(),
                List.of(
                        "spring.jackson.mapper.accept-case-insensitive-properties=true",
                        "spring.jackson.deserialization.use-big-decimal-for-floats=true",
                        "spring.jackson.deserialization.fail-on-null-for-primitives=" + (BootLine.JACKSON == 2),
                        BootLine.ENUM_FEATURES + "read-unknown-enum-values-using-default-value=true",
                        BootLine.JSON_WRITE_FEATURES + "escape-non-ascii=true"),
                List.of(
                        "spring.jackson.mapper.accept-case-insensitive-enums=true",
                        "spring.jackson.mapper.allow-coercion-of-scalars=false",
                        "spring.jackson.deserialization.fail-on-unknown-properties=true",
                        BootLine.JSON_WRITE_FEATURES + "write-numbers-as-strings=true"));
    }

    private static Applications start(List<String> settings) {
        return Applications.start(
                Stream.concat(settings.stream(), Stream.of("logging.level.dev.briskjson=off", "logging.level.root=off"))
                        .toList(),
                List::of);
    }

    @ParameterizedTest
    @MethodSource("settings")
    void everySpellingIsReadAsByJackson(List<String> settings) {
        List<String> differences = new ArrayList<>();
        try (Applications both = start(settings)) {
            for (String spelling :
                    Stream.concat(SPELLINGS.stream(), SPACED.stream()).toList()) {
                for (Field field : Read.class.getDeclaredFields()) {
                    compareReading(both, "{\"value\":" + spelling + "}", field.getGenericType(), differences);
                }
                for (String member : List.of("z", "b", "s", "c", "i", "l", "f", "d")) {
                    String others = "{\"z\":true,\"b\":1,\"s\":1,\"c\":\"c\",\"i\":1,\"l\":1,\"f\":1,\"d\":1}";
                    compareReading(
                            both,
                            others.replaceFirst(
                                    "(\"" + member + "\":)[^,}]+", "$1" + Matcher.quoteReplacement(spelling)),
                            Primitives.class,
                            differences);
                }
            }
            for (String document : List.of(
                    "",
                    " ",
                    "null",
                    "{\"a\":1} x",
                    "{\"a\":1}{}",
                    "{\"a\":1",
                    "\uFEFF{\"a\":1}",
                    "{\"a\":01}",
                    "{\"a\":1,}")) {
                compareReading(both, document, Plain.class, differences);
            }
            assertThat(both.ours()
                            .meters()
                            .find("briskjson.read")
                            .tag("outcome", "success")
                            .timers())
                    .as("types that the starter read")
                    .hasSizeGreaterThan(50);
            assertThat(both.ours()
                            .meters()
                            .find("briskjson.fallback")
                            .tags("reason", "refused", "scope", "value")
                            .counters())
                    .as("values of a second reading of ours")
                    .extracting(counter -> counter.getId().getTag("type"))
                    .isEmpty();
        }
        assertThat(differences).isEmpty();
    }

    private static void compareReading(Applications both, String json, Type type, List<String> differences) {
        Reading stock = Reading.of(both.stock(), json, type, null);
        Reading ours = Reading.of(both.ours(), json, type, null);
        boolean same = stock.failed()
                ? stock.failsAs(ours)
                : !ours.failed()
                        && FieldComparison.of(stock.value(), ours.value()).isEmpty();
        if (!same) {
            differences.add("\n" + type.getTypeName().replaceAll("[\\w.]+[.$]", "") + " from " + json + ": " + stock
                    + " but " + ours);
        }
    }

    @SuppressWarnings("JavaUtilDate")
    private static List<Object> values() {
        Dog dog = new Dog("Rex");
        Instant moment = Instant.parse("2024-03-05T10:15:30.120456Z");
        OffsetDateTime offset = moment.atOffset(ZoneOffset.ofHoursMinutesSeconds(1, 2, 3));
        Map<Object, Object> mixedKeys = new LinkedHashMap<>();
        Stream.of(
                        1,
                        "1",
                        2.5,
                        true,
                        Size.SMALL,
                        moment,
                        Date.from(moment),
                        offset,
                        new Code("c"),
                        Locale.US,
                        new UUID(1, 2))
                .forEach(key -> mixedKeys.put(key, 0));
        return List.of(
                "a\u0000\b\t\n\f\r\u001f\u007f\"\\/<é\u2028😀",
                "\uD83D.",
                "😀".repeat(20_000),
                'c',
                '\n',
                (byte) -1,
                Long.MIN_VALUE,
                2e23,
                0.002,
                1e7,
                9.999e-4,
                -0.0,
                3.311315058478285E16,
                Double.MIN_VALUE,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                7.9e9f,
                0.1f,
                Float.NaN,
                new Primitives(true, (byte) 1, (short) 2, 'c', 3, 4, 7.9e9f, 2e23),
                new double[] {2e23, 1},
                new float[] {7.9e9f},
                new char[] {'a'},
                new byte[] {-5, -1, 0, 1},
                new BigDecimal("1E+3"),
                new BigDecimal("0.00000000"),
                BigInteger.TEN.pow(30),
                new AtomicLong(7),
                new StringBuilder("b"),
                Pattern.compile("a", Pattern.CASE_INSENSITIVE),
                BitSet.valueOf(new long[] {5}),
                new UUID(1, 2),
                URI.create("a:b"),
                Currency.getInstance("EUR"),
                Locale.US,
                DayOfWeek.MONDAY,
                Month.MARCH,
                Year.of(2024),
                YearMonth.of(2024, 3),
                YearMonth.of(12024, 3),
                MonthDay.of(3, 5),
                moment,
                Instant.EPOCH,
                Instant.MAX,
                Instant.MIN,
                offset,
                offset.toZonedDateTime(),
                moment.atZone(ZoneId.of("Europe/Paris")),
                OffsetDateTime.MAX,
                OffsetTime.MIN,
                LocalDate.of(-1, 1, 1),
                LocalDate.MAX,
                LocalDateTime.of(2024, 3, 5, 10, 15),
                offset.toLocalDateTime(),
                LocalTime.NOON,
                LocalTime.MAX,
                Duration.ofMillis(-1500),
                Duration.ofDays(2),
                Period.ofDays(2),
                Date.from(moment),
                new Date(Long.MIN_VALUE / 1000),
                new Date(-20_000_000_000_000L),
                new Date(300_000_000_000_000L),
                Timestamp.from(moment),
                new java.sql.Date(0),
                new java.sql.Time(0),
                GregorianCalendar.from(offset.toZonedDateTime()),
                Size.SMALL,
                Level.HIGH,
                new Code("c"),
                new Serial(7),
                new Empty(),
                new Object(),
                new IllegalStateException("closed"),
                Optional.of(dog),
                Optional.empty(),
                OptionalInt.of(1),
                Map.entry("k", dog),
                mixedKeys,
                Collections.singletonMap(null, 1),
                dog,
                List.of(dog),
                new Box<>(dog),
                new Dog[] {dog},
                new Object[] {dog},
                Map.of("k", dog),
                new Kennel(dog, dog, dog, List.of(dog), new Box<>(dog), Map.of("k", dog)),
                ProblemDetail.forStatus(409));
    }

    @ParameterizedTest
    @MethodSource("settings")
    void everyValueIsWrittenAsByJackson(List<String> settings) {
        List<String> differences = new ArrayList<>();
        try (Applications both = start(settings)) {
            for (Object value : values()) {
                for (Object body : value instanceof String || value instanceof byte[]
                        ? List.of(new Box<>(value))
                        : List.of(value, new Box<>(value))) {
                    compareWriting(both, () -> body, differences);
                }
            }
            compareWriting(both, () -> Stream.of(new Dog("Rex"), List.of(new Dog("Rex"))), differences);
            compareWriting(both, () -> new Box<>(Stream.of(new Dog("Rex"))), differences);
            compareWriting(both, () -> List.of(new Dog("Rex")).iterator(), differences);
            assertThat(both.ours()
                            .meters()
                            .find("briskjson.write")
                            .tag("outcome", "success")
                            .timers())
                    .as("types that the starter wrote")
                    .hasSizeGreaterThan(30);
        }
        assertThat(differences).isEmpty();
    }

    private static void compareWriting(Applications both, Supplier<Object> body, List<String> differences) {
        String stock = written(both.stock(), body.get());
        String ours = written(both.ours(), body.get());
        if (!stock.equals(ours)) {
            differences.add("\n" + body.get().getClass().getSimpleName() + ": " + StringUtils.truncate(stock, 400)
                    + " but " + StringUtils.truncate(ours, 400));
        }
    }

    private static String written(Application side, Object body) {
        try {
            return new String(side.write(body), StandardCharsets.UTF_8);
        } catch (IOException | RuntimeException e) {
            return "a failure";
        }
    }
}
