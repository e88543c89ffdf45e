package dev.briskjson.robustness;

import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonInString;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonSerializable;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;

/** A member of every kind that has reading code of its own. */
@JsonSerializable(Everything.class)
final class Everything {
    /** Each is valid, and together they reach every member. */
    static final List<String> SAMPLES = """
            {"flag":true,"tiny":-128,"small":32767,"letter":"x","count":2147483647,"big":-9223372036854775808}
            {"ratio":3.4028235e38,"real":-2.2250738585072014E-308,"price":1234.50,"huge":123456789012345678901234567890}
            {"COUNT":"007","big":1e3,"real":"NaN","flag":"TRUE","text":12.5,"number":"1.5","local":"1.234,5"}
            {"text":"a\\n\\u00e9\\ud83d\\ude00 é語😀 and some plain text","id":"123e4567-e89b-12d3-a456-426614174000"}
            {"any":{"a":[1,2.5e-3,"x",null,true,false,{}],"b":[]},"unknown":[{"x":"\\\\"},-0.0]}
            {"node":{"a":[1,{"b":null}],"a":2},"element":[1e2,"two",{"three":3}]}
            {"instant":"2024-03-05T10:15:30.120Z","day":"2024-02-29","time":"10:15:30.12","stamp":"2024-03-05 10:15"}
            {"instant":1709633730.12,"day":[2024,3,5],"duration":90.5,"date":1709633730120,"year":2024}
            {"offset":"2024-03-05T11:15:30.12+01:00","zoned":"2024-03-05T11:15:30+01:00[Europe/Paris]","zone":"UTC"}
            {"duration":"PT1H30M0.5S","period":"P1Y2M3D","month":"2024-03","birthday":"--03-05","patterned":"05/03/2024"}
            {"date":"2024-03-05T10:15:30.120+00:00","calendar":"2024-03-05T10:15:30Z","sqlStamp":"2024-03-05 10:15:30.1"}
            {"uri":"https://example.com/a?b#c","locale":"en_US","currency":"EUR","regex":"(a|b)+[c-d]","version":"17.0.2"}
            {"binary":"AQID/w==","ints":[1,-22,333],"grid":[[1.5,-2.25],[]],"bits":[true,false],"state":"TIMED_WAITING"}
            {"$words":3,"words":["a","b",null],"sorted":[3,1,2],"states":["NEW"],"queue":[1],"points":[{"x":1,"y":2}]}
            {"byDay":{"2024-03-05":1},"byNumber":{"-1":"a","2":null},"entry":{"a":1},"maybe":"x","patch":null}
            {"shapes":[{"$type":"Dot","at":{"x":1,"y":2}},{"parts":[{"at":null,"$type":"Dot"}],"$type":"Group"}]}
            {"union":[1,{"around":{"Word":"w"},"left":1},{"right":2,"around":{"Nest":{"beside":{"t":"Ping"}}}}]}
            {"union":{"around":{"Nest":{"beside":{"v":{"held":[]},"t":"Holder"}}},"left":1}}
            {"keyed":{"1":{"y":2},"3":{"x":3,"y":4}},"flatx":1,"flaty":2,"either":{"x":1},"orFalse":false}
            {"quoted":"{\\"count\\":1,\\"quoted\\":\\"{}\\"}","next":{"next":{"text":"deep"}},"open":{"name":"a","other":[1]}}
            { "text" : "spaced" ,\t"words" : [ "a" , "b" ] , "next" : { } }
            """.lines().toList();

    record Point(int x, @JsonDefault("7") int y) {}

    @JsonPolymorphic
    sealed interface Shape {}

    record Dot(Point at) implements Shape {}

    record Group(String $type, List<Shape> parts) implements Shape {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    sealed interface Around {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE, property = "t", content = "v")
    sealed interface Beside {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Untagged {}

    @JsonValue
    record Word(String word) implements Around {}

    record Nest(Beside beside) implements Around {}

    record Ping() implements Beside {}

    record Holder(String t, Untagged held) implements Beside {}

    @JsonValue
    record Many(List<Untagged> all) implements Untagged {}

    @JsonValue
    record Count(int count) implements Untagged {}

    record Left(@JsonRequired int left, Around around) implements Untagged {}

    record Right(@JsonRequired int right, Around around) implements Untagged {}

    record Open(
            @JsonRequired @JsonName(aliases = "title") String name,
            @JsonExtensionData Map<String, Object> rest) {}

    public Untagged union;
    public boolean flag;
    public byte tiny;
    public short small;
    public char letter;
    public int count;
    public long big;
    public float ratio;
    public double real;
    public BigDecimal price;
    public BigInteger huge;
    public Number number;
    public String text;
    public UUID id;
    public Object any;
    public JsonNode node;
    public JsonElement element;
    public Instant instant;
    public LocalDate day;
    public LocalTime time;
    public LocalDateTime stamp;
    public OffsetDateTime offset;
    public ZonedDateTime zoned;
    public ZoneId zone;
    public Duration duration;
    public Period period;
    public Year year;
    public YearMonth month;
    public MonthDay birthday;
    public Date date;
    public Calendar calendar;
    public java.sql.Timestamp sqlStamp;
    public URI uri;
    public Locale locale;
    public Currency currency;
    public Pattern regex;
    public Runtime.Version version;
    public byte[] binary;
    public int[] ints;
    public double[][] grid;
    public BitSet bits;
    public Thread.State state;
    public List<String> words;
    public SortedSet<Integer> sorted;
    public EnumSet<Thread.State> states;
    public ArrayDeque<Long> queue;
    public Set<Point> points;
    public Map<LocalDate, Integer> byDay;
    public TreeMap<Long, String> byNumber;
    public Map.Entry<String, Integer> entry;
    public Optional<String> maybe;
    public Patch<Integer> patch;
    public StringOr<Point> either;
    public List<Shape> shapes;
    public Open open;
    public Everything next;

    @JsonFormat(locale = "es-ES")
    public BigDecimal local;

    @JsonFormat(pattern = "dd/MM/yyyy")
    public LocalDate patterned;

    @JsonKeyedBy("x")
    public List<Point> keyed;

    @JsonFlatten(prefix = "flat")
    public Point flat;

    @JsonInString
    public Everything quoted;

    @JsonFalseAsNull
    public Point orFalse;
}
