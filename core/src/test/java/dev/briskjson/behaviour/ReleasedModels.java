package dev.briskjson.behaviour;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonSubtype;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.TransferQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.regex.Pattern;

/** The classes of the recorded JSON. What they hold is fixed by the recording. */
@SuppressWarnings({"ArrayRecordComponent", "JavaUtilDate", "JdkObsolete", "NonApiType"})
final class ReleasedModels {
    private static final UUID ID = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");
    private static final LocalDate DAY = LocalDate.of(2024, 3, 5);

    private ReleasedModels() {}

    record Primitives(
            boolean flag, byte tiny, short small, int medium, long large, float single, double precise, char letter) {
        static Primitives sample() {
            return new Primitives(
                    true, Byte.MIN_VALUE, Short.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE, 0.1f, 1.0E-7, 'é');
        }
    }

    record Boxes(
            Boolean flag,
            Byte tiny,
            Short small,
            Integer medium,
            Long large,
            Float single,
            Double precise,
            Character letter,
            Integer missing,
            Void nothing) {
        static Boxes sample() {
            return new Boxes(false, (byte) 7, (short) -7, 1234567, Long.MIN_VALUE, 1.0E10f, -0.0, '<', null, null);
        }
    }

    record Numbers(
            BigInteger huge,
            BigDecimal scaled,
            AtomicBoolean flag,
            AtomicInteger counter,
            AtomicLong total,
            LongAdder longSum,
            DoubleAdder doubleSum,
            Number open) {
        static Numbers sample() {
            return new Numbers(
                    new BigInteger("123456789012345678901234567890"),
                    new BigDecimal("1234.50"),
                    new AtomicBoolean(true),
                    new AtomicInteger(7),
                    new AtomicLong(9007199254740993L),
                    sumOf(8L),
                    sumOf(0.25),
                    7);
        }
    }

    record Texts(
            String text,
            String loneSurrogate,
            CharSequence sequence,
            StringBuilder builder,
            StringBuffer buffer,
            char[] letters,
            byte[] bytes,
            ByteBuffer byteBuffer,
            UUID id,
            URI uri,
            URL url,
            Locale locale,
            Locale script,
            Locale root,
            Currency currency,
            Charset charset,
            Runtime.Version version,
            Pattern pattern,
            BitSet bits) {
        static Texts sample() {
            return new Texts(
                    "q\"\\/\n\t\u0001<a href='x'>&é€\u2028😀",
                    "\ud800",
                    "text",
                    new StringBuilder("built"),
                    new StringBuffer("buffered"),
                    new char[] {'a', 'b'},
                    new byte[] {-5, -1, 0, 1},
                    ByteBuffer.wrap(new byte[] {1, 2, 3}),
                    ID,
                    URI.create("https://example.com/a?b=c"),
                    urlOf("https://example.com/a"),
                    Locale.US,
                    Locale.forLanguageTag("zh-Hans-CN"),
                    Locale.ROOT,
                    Currency.getInstance("EUR"),
                    StandardCharsets.UTF_8,
                    Runtime.Version.parse("17.0.2"),
                    Pattern.compile("(?i)a+"),
                    BitSet.valueOf(new long[] {5}));
        }
    }

    record Enums(
            State plain,
            State renamed,
            @JsonEnumFormat(EnumFormat.NUMBER) State numbered,
            Grade valued,
            DayOfWeek day,
            EnumSet<State> states,
            EnumMap<State, Integer> byState) {
        static Enums sample() {
            return new Enums(
                    State.IN_PROGRESS,
                    State.FINISHED,
                    State.FINISHED,
                    Grade.GOOD,
                    DayOfWeek.TUESDAY,
                    EnumSet.allOf(State.class),
                    new EnumMap<>(Map.of(State.IN_PROGRESS, 1, State.FINISHED, 2)));
        }
    }

    record ArrayKinds(
            boolean[] flags,
            short[] shorts,
            int[][] grid,
            long[] longs,
            float[] floats,
            double[] doubles,
            String[] texts,
            AtomicIntegerArray atomicInts,
            AtomicLongArray atomicLongs,
            AtomicReferenceArray<String> atomicTexts) {
        static ArrayKinds sample() {
            return new ArrayKinds(
                    new boolean[] {true, false},
                    new short[] {1},
                    new int[][] {{1, 2}, {}},
                    new long[] {Long.MAX_VALUE},
                    new float[] {0.1f},
                    new double[] {0.1, 1.0E21},
                    new String[] {"a", null},
                    new AtomicIntegerArray(new int[] {1, 2}),
                    new AtomicLongArray(new long[] {3}),
                    new AtomicReferenceArray<>(new String[] {"a"}));
        }
    }

    record CollectionInterfaces(
            List<Integer> list,
            Collection<Integer> collection,
            Iterable<Integer> iterable,
            Set<Integer> set,
            SortedSet<Integer> sortedSet,
            NavigableSet<Integer> navigableSet,
            Queue<Integer> queue,
            Deque<Integer> deque,
            BlockingQueue<Integer> blockingQueue,
            BlockingDeque<Integer> blockingDeque,
            TransferQueue<Integer> transferQueue) {
        static CollectionInterfaces sample() {
            return new CollectionInterfaces(
                    new ArrayList<>(List.of(2, 1)),
                    new ArrayList<>(List.of(2, 1)),
                    new ArrayList<>(List.of(2, 1)),
                    new LinkedHashSet<>(List.of(2, 1)),
                    new TreeSet<>(List.of(2, 1)),
                    new TreeSet<>(List.of(2, 1)),
                    new LinkedList<>(List.of(2, 1)),
                    new LinkedList<>(List.of(2, 1)),
                    new LinkedBlockingQueue<>(List.of(2, 1)),
                    new LinkedBlockingDeque<>(List.of(2, 1)),
                    new LinkedTransferQueue<>(List.of(2, 1)));
        }
    }

    record CollectionClasses(
            ArrayList<Integer> arrayList,
            LinkedList<Integer> linkedList,
            ArrayDeque<Integer> arrayDeque,
            Vector<Integer> vector,
            PriorityQueue<Integer> priorityQueue,
            HashSet<Integer> hashSet,
            LinkedHashSet<Integer> linkedHashSet,
            TreeSet<Integer> treeSet,
            CopyOnWriteArrayList<Integer> copyOnWriteArrayList,
            CopyOnWriteArraySet<Integer> copyOnWriteArraySet,
            ConcurrentLinkedQueue<Integer> concurrentLinkedQueue,
            ConcurrentLinkedDeque<Integer> concurrentLinkedDeque,
            ConcurrentSkipListSet<Integer> concurrentSkipListSet,
            PriorityBlockingQueue<Integer> priorityBlockingQueue,
            ArrayBlockingQueue<Integer> arrayBlockingQueue,
            Stack<Integer> stack,
            Tags own) {
        static CollectionClasses sample() {
            return new CollectionClasses(
                    new ArrayList<>(List.of(2, 1)),
                    new LinkedList<>(List.of(2, 1)),
                    new ArrayDeque<>(List.of(2, 1)),
                    new Vector<>(List.of(2, 1)),
                    new PriorityQueue<>(List.of(2, 1)),
                    new LinkedHashSet<>(List.of(2, 1)),
                    new LinkedHashSet<>(List.of(2, 1)),
                    new TreeSet<>(List.of(2, 1)),
                    new CopyOnWriteArrayList<>(List.of(2, 1)),
                    new CopyOnWriteArraySet<>(List.of(2, 1)),
                    new ConcurrentLinkedQueue<>(List.of(2, 1)),
                    new ConcurrentLinkedDeque<>(List.of(2, 1)),
                    new ConcurrentSkipListSet<>(List.of(2, 1)),
                    new PriorityBlockingQueue<>(List.of(2, 1)),
                    new ArrayBlockingQueue<>(2, false, List.of(2, 1)),
                    filled(new Stack<>()),
                    filled(new Tags()));
        }
    }

    record Maps(
            Map<Integer, String> map,
            SortedMap<Integer, String> sortedMap,
            NavigableMap<Integer, String> navigableMap,
            ConcurrentMap<Integer, String> concurrentMap,
            ConcurrentNavigableMap<Integer, String> concurrentNavigableMap,
            HashMap<Integer, String> hashMap,
            Hashtable<Integer, String> hashtable,
            Map.Entry<Integer, String> entry) {
        static Maps sample() {
            return new Maps(
                    new LinkedHashMap<>(Map.of(1, "a")),
                    new TreeMap<>(Map.of(1, "a")),
                    new TreeMap<>(Map.of(1, "a")),
                    new ConcurrentHashMap<>(Map.of(1, "a")),
                    new ConcurrentSkipListMap<>(Map.of(1, "a")),
                    new LinkedHashMap<>(Map.of(1, "a")),
                    new Hashtable<>(Map.of(1, "a")),
                    Map.entry(1, "a"));
        }
    }

    record ScalarKeys(
            Map<Boolean, Integer> flag,
            Map<Byte, Integer> tiny,
            Map<Short, Integer> small,
            Map<Integer, Integer> medium,
            Map<Long, Integer> large,
            Map<Float, Integer> single,
            Map<Double, Integer> precise,
            Map<Character, Integer> letter,
            Map<BigInteger, Integer> huge,
            Map<BigDecimal, Integer> scaled,
            Map<UUID, Integer> id,
            Map<URI, Integer> uri,
            Map<Locale, Integer> locale,
            Map<Currency, Integer> currency,
            Map<Charset, Integer> charset,
            Map<Runtime.Version, Integer> version,
            Map<State, Integer> state,
            Map<Sku, Integer> valued) {
        static ScalarKeys sample() {
            return new ScalarKeys(
                    keyed(true),
                    keyed((byte) 1),
                    keyed((short) 2),
                    keyed(-1234),
                    keyed(Long.MAX_VALUE),
                    keyed(0.1f),
                    keyed(1.0E-7),
                    keyed('a'),
                    keyed(BigInteger.TEN),
                    keyed(new BigDecimal("1.50")),
                    keyed(ID),
                    keyed(URI.create("urn:a")),
                    keyed(Locale.US),
                    keyed(Currency.getInstance("EUR")),
                    keyed(StandardCharsets.UTF_8),
                    keyed(Runtime.Version.parse("17.0.2")),
                    keyed(State.IN_PROGRESS),
                    keyed(new Sku("1-2")));
        }
    }

    record Holders(
            Optional<String> present,
            Optional<String> empty,
            OptionalInt optionalInt,
            OptionalLong optionalLong,
            OptionalDouble optionalDouble,
            OptionalInt emptyInt,
            AtomicReference<String> reference,
            Patch<String> set,
            Patch<String> cleared,
            Patch<String> absent,
            StringOr<Circle> text,
            StringOr<Circle> object) {
        static Holders sample() {
            return new Holders(
                    Optional.of("a"),
                    Optional.empty(),
                    OptionalInt.of(1),
                    OptionalLong.of(2),
                    OptionalDouble.of(0.5),
                    OptionalInt.empty(),
                    new AtomicReference<>("a"),
                    Patch.of("a"),
                    Patch.of(null),
                    Patch.absent(),
                    StringOr.ofString("a"),
                    StringOr.ofValue(new Circle(1)));
        }
    }

    record Names(
            int baseURLPath,
            int URLPath,
            int userID,
            int created_at,
            int line2Text,
            int tagIDs,
            @JsonName("Fixed_name") int renamed) {
        static Names sample() {
            return new Names(1, 2, 3, 4, 5, 6, 7);
        }
    }

    record Classes(
            Bean bean,
            Immutable immutable,
            Sku valued,
            Box<List<BigDecimal>> generic,
            Shape polymorphic,
            Link recursive) {
        static Classes sample() {
            return new Classes(
                    Bean.of("Ada"),
                    new Immutable(3),
                    new Sku("TEA-1"),
                    new Box<>(new ArrayList<>(List.of(new BigDecimal("1.50")))),
                    new Circle(2),
                    new Link(new Link(null)));
        }
    }

    record Locals(
            LocalDate date,
            LocalDate farDate,
            LocalDateTime dateTime,
            LocalTime time,
            Time sqlTime,
            OffsetTime offsetTime,
            Year year,
            Month month,
            @JsonEnumFormat(EnumFormat.NAME) Month monthName,
            YearMonth yearMonth,
            MonthDay monthDay,
            Duration duration,
            Period period,
            ZoneId zone,
            TimeZone timeZone,
            ZoneOffset offset,
            ZoneOffset utc) {
        static Locals sample() {
            return new Locals(
                    DAY,
                    LocalDate.of(12024, 3, 5),
                    DAY.atTime(10, 15),
                    LocalTime.of(10, 15, 30, 120_000_000),
                    Time.valueOf("10:15:30"),
                    OffsetTime.parse("11:15+01:00"),
                    Year.of(2024),
                    Month.MARCH,
                    Month.MARCH,
                    YearMonth.of(2024, 3),
                    MonthDay.of(3, 5),
                    Duration.parse("PT1H30M0.5S"),
                    Period.of(1, 2, 3),
                    ZoneId.of("Europe/Paris"),
                    TimeZone.getTimeZone("Europe/Paris"),
                    ZoneOffset.ofHours(1),
                    ZoneOffset.UTC);
        }
    }

    record TimeKeys(
            Map<Instant, Integer> instant,
            Map<OffsetDateTime, Integer> offsetDateTime,
            Map<ZonedDateTime, Integer> zonedDateTime,
            Map<Date, Integer> legacyDate,
            Map<Calendar, Integer> calendar,
            Map<java.sql.Date, Integer> sqlDate,
            Map<Timestamp, Integer> timestamp,
            Map<LocalDate, Integer> date,
            Map<LocalDateTime, Integer> dateTime,
            Map<LocalTime, Integer> time,
            Map<Time, Integer> sqlTime,
            Map<OffsetTime, Integer> offsetTime,
            Map<Year, Integer> year,
            Map<Month, Integer> month,
            Map<DayOfWeek, Integer> day,
            Map<YearMonth, Integer> yearMonth,
            Map<MonthDay, Integer> monthDay,
            Map<Duration, Integer> duration,
            Map<Period, Integer> period,
            Map<ZoneId, Integer> zone,
            Map<TimeZone, Integer> timeZone,
            Map<ZoneOffset, Integer> offset) {
        static TimeKeys sample() {
            return new TimeKeys(
                    keyed(Instant.parse("2024-03-05T10:15:30Z")),
                    keyed(OffsetDateTime.parse("2024-03-05T10:15Z")),
                    keyed(ZonedDateTime.parse("2024-03-05T10:15Z")),
                    keyed(new Date(1709633730000L)),
                    keyed(calendarAt(Instant.parse("2024-03-05T10:15:30Z"))),
                    keyed(new java.sql.Date(1709633730000L)),
                    keyed(new Timestamp(1709633730000L)),
                    keyed(DAY),
                    keyed(DAY.atTime(10, 15)),
                    keyed(LocalTime.NOON),
                    keyed(Time.valueOf("10:15:30")),
                    keyed(OffsetTime.parse("11:15+01:00")),
                    keyed(Year.of(2024)),
                    keyed(Month.MARCH),
                    keyed(DayOfWeek.TUESDAY),
                    keyed(YearMonth.of(2024, 3)),
                    keyed(MonthDay.of(3, 5)),
                    keyed(Duration.ofMinutes(90)),
                    keyed(Period.ofDays(3)),
                    keyed(ZoneId.of("Europe/Paris")),
                    keyed(TimeZone.getTimeZone("Europe/Paris")),
                    keyed(ZoneOffset.ofHours(1)));
        }
    }

    record Patterned(
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate arrival,

            @JsonFormat(pattern = "d MMMM yyyy", locale = "es-ES")
            LocalDate issued,

            @JsonFormat(pattern = "yyyy-MM-dd HH:mm", zone = "Asia/Tokyo")
            Instant paid,

            @JsonFormat(zone = "Europe/Paris") Instant created) {
        static Patterned sample() {
            return new Patterned(
                    DAY, DAY, Instant.parse("2024-03-05T10:15:00Z"), Instant.parse("2024-03-05T10:15:30Z"));
        }
    }

    record Moments(
            Instant instant,
            OffsetDateTime offsetDateTime,
            ZonedDateTime zonedDateTime,
            Date date,
            Calendar calendar,
            java.sql.Date sqlDate,
            Timestamp timestamp) {
        static Moments at(String text) {
            OffsetDateTime moment = OffsetDateTime.parse(text);
            Instant instant = moment.toInstant();
            return new Moments(
                    instant,
                    moment,
                    moment.toZonedDateTime(),
                    Date.from(instant),
                    calendarAt(instant),
                    new java.sql.Date(instant.toEpochMilli()),
                    Timestamp.from(instant));
        }
    }

    record Sparse(
            String nothing, int zero, @JsonDefault("5") int five, String text, List<Integer> list) {}

    enum State {
        IN_PROGRESS,
        @JsonName("done")
        FINISHED;

        @Override
        public String toString() {
            return "state " + name().toLowerCase(Locale.ROOT);
        }
    }

    enum Grade {
        GOOD;

        @JsonValue
        String letter() {
            return "A";
        }
    }

    record Sku(@JsonValue String code) {}

    record Box<T>(T value) {}

    record Link(Link next) {}

    @JsonPolymorphic
    @JsonSubtype(type = Circle.class, name = "circle")
    interface Shape {}

    record Circle(int radius) implements Shape {}

    static class Tags extends ArrayList<Integer> {}

    interface Named {
        String getName();
    }

    static class Parent {
        public int publicField;
    }

    static class Bean extends Parent {
        private String fullName;
        private boolean active;

        static Bean of(String fullName) {
            Bean bean = new Bean();
            bean.publicField = 1;
            bean.fullName = fullName;
            bean.active = true;
            return bean;
        }

        public String getFullName() {
            return fullName;
        }

        public void setFullName(String fullName) {
            this.fullName = fullName;
        }

        public boolean isActive() {
            return active;
        }

        public void setActive(boolean active) {
            this.active = active;
        }
    }

    static final class Immutable {
        private final int itemCount;

        public Immutable(int itemCount) {
            this.itemCount = itemCount;
        }

        public int getItemCount() {
            return itemCount;
        }
    }

    static class Loop {
        public int id;
        public Loop next;

        static Loop of(int id, Loop next) {
            Loop loop = new Loop();
            loop.id = id;
            loop.next = next;
            return loop;
        }

        static Loop closed() {
            Loop loop = of(1, null);
            loop.next = loop;
            return loop;
        }
    }

    static Named named(String name) {
        return new Named() {
            @Override
            public String getName() {
                return name;
            }
        };
    }

    static <K> Map<K, Integer> keyed(K key) {
        return new LinkedHashMap<>(Map.of(key, 1));
    }

    private static <C extends Collection<Integer>> C filled(C collection) {
        collection.addAll(List.of(2, 1));
        return collection;
    }

    private static LongAdder sumOf(long value) {
        LongAdder sum = new LongAdder();
        sum.add(value);
        return sum;
    }

    private static DoubleAdder sumOf(double value) {
        DoubleAdder sum = new DoubleAdder();
        sum.add(value);
        return sum;
    }

    private static Calendar calendarAt(Instant instant) {
        return GregorianCalendar.from(instant.atZone(ZoneOffset.UTC));
    }

    private static URL urlOf(String text) {
        try {
            return URI.create(text).toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
