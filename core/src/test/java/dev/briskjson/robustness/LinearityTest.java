package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.annotation.JsonInString;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Input that would make a careless reader quadratic or worse, at sizes where that would take many minutes. The timeout only
 * turns such a hang into a failure.
 */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinearityTest {
    private static final JsonSerializer JSON = AllEngines.WEB.generated();
    private static final JsonSerializer REFUSING_DUPLICATES = JsonSerializer.of(JsonOptions.web().toBuilder()
            .duplicateMembers(DuplicateMembers.FAIL)
            .build());
    private static final int MANY = 1 << 16;
    private static final String COLLIDING = "too many keys or elements have the same hash code";

    record Cell(int x, int y) {}

    @JsonValue
    record Code(String text) {}

    record Item(Code code) {}

    record Catalogue(@JsonKeyedBy("code") List<Item> items) {}

    record Open(@JsonExtensionData Map<String, Integer> rest) {}

    record Quoted(@JsonInString Quoted inner, String text) {}

    record QuotedSets(@JsonInString Set<Cell> cells) {}

    @JsonPolymorphic
    sealed interface Part {}

    record Box(Part inner, List<Part> parts) implements Part {}

    /** "Aa" and "BB" have one hash code, and so has every string of as many of them. */
    private static String collidingName(int index) {
        return Integer.toBinaryString(MANY | index)
                .substring(1)
                .replace("0", "Aa")
                .replace("1", "BB");
    }

    private static String collidingMembers(String value) {
        return list(MANY, "{", index -> '"' + collidingName(index) + "\":" + value, "}");
    }

    static String collidingCells(int count) {
        return list(count, "[", x -> "{\"x\":" + x + ",\"y\":" + -31 * x + "}", "]");
    }

    private static String list(int count, String open, IntFunction<String> element, String close) {
        return IntStream.range(0, count).mapToObj(element).collect(joining(",", open, close));
    }

    @Test
    void collidingStringsAreRead() {
        String object = collidingMembers("1");
        assertThat(REFUSING_DUPLICATES.deserialize(object, Object.class))
                .isInstanceOfSatisfying(Map.class, map -> assertThat(map.size()).isEqualTo(MANY));
        assertThat(JSON.deserialize(object, Properties.class).size()).isEqualTo(MANY);
        assertThat(REFUSING_DUPLICATES.deserialize(object, Open.class).rest().size())
                .isEqualTo(MANY);
        assertThat(REFUSING_DUPLICATES.deserialize(object, Cell.class)).isEqualTo(new Cell(0, 0));
    }

    @Test
    void collidingKeysThatCannotBeOrderedAreRefused() {
        String object = collidingMembers("{}");
        assertRefused(object, new TypeRef<Map<Code, Cell>>() {}.type(), COLLIDING);
        assertRefused(object, new TypeRef<ConcurrentMap<Code, Cell>>() {}.type(), COLLIDING);
        assertRefused(object, new TypeRef<Map.Entry<Code, Cell>>() {}.type(), COLLIDING);
        assertRefused(object, new TypeRef<Hashtable<String, Cell>>() {}.type(), COLLIDING);
        assertRefused("{\"items\":" + object + "}", Catalogue.class, COLLIDING);
    }

    @Test
    void collidingElementsAreRefused() {
        String cells = collidingCells(MANY);
        assertRefused(cells, new TypeRef<Set<Cell>>() {}.type(), COLLIDING);
        assertRefused(cells, new TypeRef<ConcurrentHashMap.KeySetView<Cell, Boolean>>() {}.type(), COLLIDING);
        assertRefused(
                list(MANY, "[", x -> "[" + x + "," + -31 * x + "]", "]"),
                new TypeRef<HashSet<Object>>() {}.type(),
                COLLIDING);
        assertRefused(
                list(MANY, "[", String::valueOf, "]"),
                new TypeRef<CopyOnWriteArraySet<Integer>>() {}.type(),
                "too long for a set");
    }

    @Test
    void theAllowanceIsSharedByAllOfADocument() {
        String cells = collidingCells(1500);
        assertThat(JSON.deserialize(cells, new TypeRef<Set<Cell>>() {})).hasSize(1500);
        assertRefused(list(20, "[", i -> cells, "]"), new TypeRef<List<Set<Cell>>>() {}.type(), COLLIDING);
        String quoted = JSON.serialize(Map.of("cells", cells));
        assertRefused(list(20, "[", i -> quoted, "]"), QuotedSets[].class, COLLIDING);
        String oneRepeated = cells.replace("]", ",{\"x\":700,\"y\":-21700}".repeat(MANY) + "]");
        assertRefused(oneRepeated, new TypeRef<Set<Cell>>() {}.type(), COLLIDING);
    }

    @Test
    void honestSetsAreReadHoweverLargeOrRepetitive() {
        TypeRef<Set<Cell>> cells = new TypeRef<>() {};
        String grid = list(400 * 400, "[", i -> "{\"x\":" + i / 400 + ",\"y\":" + i % 400 + "}", "]");
        assertThat(JSON.deserialize(grid, cells)).hasSize(400 * 400);
        assertThat(JSON.deserialize(list(MANY, "[", i -> "{\"x\":" + i % 100 + "}", "]"), cells))
                .containsExactlyElementsOf(
                        IntStream.range(0, 100).mapToObj(x -> new Cell(x, 0)).toList());
    }

    @Test
    void lateDiscriminatorsAreFoundOnceAtAnyDepth() {
        JsonSerializer deep =
                JsonSerializer.of(JsonOptions.web().toBuilder().maxDepth(1000).build());
        String late = ",\"$type\":\"Box\"}";
        String core = "{\"parts\":" + list(MANY, "[", i -> "{\"parts\":[]" + late, "]") + late;
        Box box = (Box) deep.deserialize("{\"inner\":".repeat(400) + core + late.repeat(400), Part.class);
        assertThat(Stream.iterate(box, each -> (Box) each.inner())
                        .skip(400)
                        .findFirst()
                        .orElseThrow()
                        .parts())
                .hasSize(MANY);
    }

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Untagged {}

    record Left(List<Untagged> parts, int left) implements Untagged {}

    record Right(List<Untagged> parts, int right) implements Untagged {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.BESIDE)
    sealed interface Beside {}

    @JsonValue
    record Group(List<Beside> parts) implements Beside {}

    @Test
    void unionsAreChosenOnceAtAnyDepth() {
        JsonSerializer deep = JsonSerializer.of(
                JsonOptions.web().toBuilder().maxDepth(1000).maxErrors(5).build());
        Map.of(
                        Untagged.class,
                        List.of("{\"parts\":[", "],\"right\":1}"),
                        Beside.class,
                        List.of("{\"data\":[", "],\"$type\":\"Group\"}"))
                .forEach((type, around) -> {
                    String core = list(MANY, "", i -> around.get(0) + around.get(1), "");
                    String open = around.get(0).repeat(200);
                    String close = around.get(1).repeat(200);
                    assertThat(deep.deserialize(open + core + close, type)).isInstanceOf(type);
                    assertThatThrownBy(() -> deep.deserialize(open + core + ",1" + close, type))
                            .hasMessageContaining("[" + MANY + "]");
                });
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Deep(
            Deep inner,
            int[] values,
            String name,
            @JsonExtensionData Map<String, Object> rest) {}

    @Test
    void everyElementMayBeAMistakeAtAnyDepth() {
        JsonSerializer json = JsonSerializer.of(
                JsonOptions.web().toBuilder().maxErrors(Integer.MAX_VALUE).build());
        String values = list(10_000, "[", i -> "[" + "0,".repeat(500) + "0]", "]");
        assertThatThrownBy(() -> json.deserialize(
                        "{\"inner\":".repeat(100) + "{\"values\":" + values + "}".repeat(101), Deep.class))
                .isInstanceOfSatisfying(
                        JsonReadException.class,
                        error -> assertThat(error.errors().size()).isEqualTo(10_000));
    }

    @Test
    void namesInAnotherCaseAreLookedPastOnce() {
        String core = list(MANY * 4, "{", i -> "\"NAME\":\"a\"", "}");
        assertThat(JSON.deserialize("{\"NAME\":\"b\",\"inner\":".repeat(300) + core + "}".repeat(300), Deep.class)
                        .name())
                .isEqualTo("b");
    }

    @Test
    void aConverterMayCatchAnErrorForEveryElement() {
        int count = 15_000;
        String padding = " ".repeat(2000);
        JsonReader reader =
                REFUSING_DUPLICATES.reader(list(count, "[", i -> "\n{\"other\":[" + padding + "],\"x\":true}", "]"));
        reader.beginArray();
        int index = 0;
        for (; reader.hasNext(); index++) {
            String message = "read";
            try {
                reader.readValue(Cell.class);
            } catch (JsonReadException e) {
                message = e.getMessage();
                reader.skipValue();
            }
            assertThat(message).endsWith("at $[" + index + "].x (line " + (index + 2) + ", column 2017)");
        }
        assertThat(index).isEqualTo(count);
    }

    @Test
    void jsonInStringsNestsOnlyAsFarAsItsCopiesStaySmall() {
        assertThat(JSON.deserialize(nestedInStrings(3, "x".repeat(2_000_000)), Quoted.class)
                        .inner()
                        .inner()
                        .inner()
                        .text())
                .hasSize(2_000_000);
        assertRefused(nestedInStrings(12, "x".repeat(2_000_000)), Quoted.class, "too much JSON is nested in strings");
        assertRefused(nestedInStrings(100, "\\q"), Quoted.class, "escape");
    }

    /** These escapes grow by five bytes at each level, where a backslash for each would double. */
    private static String nestedInStrings(int levels, String text) {
        String document = "{\"text\":\"" + text + "\"}";
        for (int i = 0; i < levels; i++) {
            document = "{\"inner\":\"" + document.replace("\\", "\\u005c").replace("\"", "\\u0022") + "\"}";
        }
        return document;
    }

    @Test
    void exponentsAddOnlySoManyDigitsToADocument() {
        assertThat(JSON.deserialize("1e999", BigInteger.class)).isEqualTo(BigInteger.TEN.pow(999));
        assertThat(JSON.deserialize(list(MANY, "[", i -> "1e18", "]"), long[].class))
                .hasSize(MANY)
                .containsOnly(1_000_000_000_000_000_000L);
        assertRefused(list(MANY, "[", i -> "1e999", "]"), BigInteger[].class, "large exponents");
    }

    @Test
    void aRegularExpressionIsRefusedBeforeItCostsTooMuch() {
        assertThat(JSON.deserialize('"' + "a".repeat(10_000) + '"', Pattern.class)
                        .pattern())
                .hasSize(10_000);
        assertRefused('"' + "a".repeat(4_000_000) + '"', Pattern.class, "the regular expression is too large");
        assertRefused('"' + "(".repeat(5000) + '"', Pattern.class, "the regular expression is too large");
    }

    @Test
    void noMemberIsSlowOverAVeryLongToken() {
        String digits = "1".repeat(1_000_000);
        List<String> tokens = new ArrayList<>(
                List.of(digits, "0." + digits, "1e" + digits, "1e999999999", "1e-999999999", "0e-999999999"));
        Stream.of(
                        digits,
                        "1e999999999",
                        "1E99999999",
                        "1E-99999999",
                        "PT" + digits + "S",
                        "P" + digits + "D",
                        "1" + ".111".repeat(250_000),
                        "en" + "-abcde".repeat(150_000),
                        "2024-03-05T10:15:30." + digits + "Z")
                .forEach(text -> tokens.add('"' + text + '"'));
        Set<String> accepting = new TreeSet<>();
        for (String token : tokens) {
            for (Field member : Everything.class.getFields()) {
                try {
                    JSON.deserialize(
                            ReadingPath.wrap("{\"" + member.getName() + "\":", token.getBytes(UTF_8), "}"),
                            Everything.class);
                    accepting.add(member.getName());
                } catch (JsonReadException e) {
                    assertThat(e.getMessage()).hasSizeLessThan(400).doesNotContain("stack");
                }
            }
        }
        // Those that take any text, a number that rounds to zero, or a name that is not known.
        assertThat(accepting)
                .containsExactlyInAnyOrder(
                        "text", "any", "node", "element", "maybe", "either", "binary", "uri", "locale", "regex",
                        "ratio", "real", "number", "flat");
    }

    private static void assertRefused(String document, Type type, String reason) {
        assertThatThrownBy(() -> JSON.deserialize(document, type))
                .isInstanceOf(JsonReadException.class)
                .hasMessageContaining(reason);
    }
}
