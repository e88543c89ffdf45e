package dev.briskjson.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.error.JsonTreeException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What nodes and elements have in common. */
@ParameterizedClass(name = "{0}")
@EnumSource(ReadingTreesTest.Model.class)
class ReadingTreesTest {
    enum Model {
        NODE,
        ELEMENT
    }

    private static final String ORDER =
            "{'id':7,'lines':[{'sku':'a','price':1.50},{'sku':'é\\n'}],'paid':true,'note':null,'a/b':{'~':{'':1}}}";

    @Parameter
    Model model;

    @Test
    void navigatesByNameIndexAndPointer() {
        JsonTree<?> order = parse(ORDER);

        assertThat(order.get("id").asInt()).isEqualTo(7);
        assertThat(order.get("lines").get(1).get("sku").asString()).isEqualTo("é\n");
        assertThat(order.at("/lines/0/price").asBigDecimal()).isEqualTo("1.50");
        assertThat(order.at("/a~1b/~0/").asLong()).isEqualTo(1);
        assertThat(order.at("")).isSameAs(order);
        assertThat(order.get("paid").asBoolean()).isTrue();
        assertThat(order.get("note").isNull()).isTrue();
        assertThat(order.size()).isEqualTo(5);
        assertThat(order.members().keySet()).containsExactly("id", "lines", "paid", "note", "a/b");
        assertThat(order.get("lines").elements().stream().map(JsonTree::path))
                .containsExactly("$.lines[0]", "$.lines[1]");
        assertThat(order.at("/a~1b/~0").path()).isEqualTo("$['a/b']['~']");
    }

    @Test
    void aMistakeNamesItsPath() {
        JsonTree<?> order = parse(ORDER);

        assertRefused(() -> order.at("/lines/1/price"), "the member is missing at $.lines[1].price");
        assertRefused(() -> order.at("/lines/2"), "an array of size 2 has no element at $.lines[2]");
        assertRefused(() -> order.get("lines").get(-1), "an array of size 2 has no element at $.lines[-1]");
        assertRefused(() -> order.at("/lines/01"), "expected an object but found an array at $.lines");
        assertRefused(() -> order.get(0), "expected an array but found an object at $");
        assertRefused(() -> order.get("id").asString(), "expected a string but found a number at $.id");
        assertRefused(() -> order.get("note").asBoolean(), "expected a boolean but found null at $.note");
        assertRefused(() -> order.get("id").size(), "expected an object or an array but found a number at $.id");
        assertRefused(
                () -> order.at("/lines/0/price").asInt(),
                "expected an integer but found a number with a fraction or an exponent at $.lines[0].price");
        assertThatThrownBy(() -> order.findAt("id")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> order.at("/~2")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theOptionalFormsAreEmptyWhereTheOthersFail() {
        JsonTree<?> order = parse(ORDER);

        assertThat(List.<Optional<?>>of(
                        order.find("ID"),
                        order.find("i"),
                        order.find("idx"),
                        order.find(0),
                        order.findAt("/lines/-"),
                        order.findAt("/id/x"),
                        order.get("id").findIgnoringCase("x"),
                        order.get("id").tryString(),
                        order.get("id").tryBoolean(),
                        order.at("/lines/0/price").tryLong(),
                        parse("'1'").tryInt(),
                        parse("2147483648").tryInt(),
                        parse("1e999").tryDouble(),
                        parse("1e999999999").tryLong(),
                        parse("1e99999999999").tryBigDecimal()))
                .containsOnly(Optional.empty());
        assertThat(order.findAt("/lines/0/price").flatMap(JsonTree::tryDouble)).contains(1.5);
        assertThat(order.find("paid").flatMap(JsonTree::tryBoolean)).contains(true);
        assertThat(parse("2.0").tryInt()).contains(2);
        assertThat(parse("-9223372036854775808").tryLong()).contains(Long.MIN_VALUE);
        assertThat(parse("-0").tryDouble()).contains(-0.0);
    }

    @Test
    void anExactNameBeatsOneInAnotherCase() {
        JsonTree<?> tree = parse("{'id':1,'ID':2,'\\u0061é':3}");

        assertThat(tree.getIgnoringCase("id").asInt()).isEqualTo(1);
        assertThat(tree.getIgnoringCase("Id").asInt()).isEqualTo(2);
        assertThat(tree.getIgnoringCase("AÉ")).isEqualTo(tree.get("aé"));
        assertRefused(() -> tree.getIgnoringCase("x"), "the member is missing at $.x");
    }

    @Test
    void orderAndTheTextOfNumbersAreKept() {
        JsonTree<?> tree = parse(" { 'z' : [ -0 , 1.10 , 1E+400 , { } ] ,\n 'a' : ' x\\\\\\' ] ' } ");

        assertThat(tree).hasToString(json("{'z':[-0,1.10,1E+400,{}],'a':' x\\\\\\' ] '}"));
        assertThat(tree.at("/z/2").toBytes()).asString().isEqualTo("1E+400");
        assertThat(parse("{'a':[1,[]]}").toPrettyString()).isEqualTo(json("{\n  'a': [\n    1,\n    []\n  ]\n}"));
    }

    @Test
    void equalityIsByContent() {
        JsonTree<?> same = parse("{'b':[0.0,'\\u0041',100,0.012],'a':null}");
        assertThat(parse("{'a':null,'b':[-0,'A',1e2,12E-3]}")).isEqualTo(same).hasSameHashCodeAs(same);

        List<String> distinct = List.of(
                "1", "-1", "10", "0.1", "'1e0'", "null", "true", "false", "[]", "{}", "[1,2]", "[2,1]", "{'a':1}",
                "{'b':1}");
        for (String first : distinct) {
            for (String second : distinct) {
                assertThat(parse(first).equals(parse(second)))
                        .as("%s, %s", first, second)
                        .isEqualTo(first.equals(second));
            }
        }
    }

    @Test
    void aRepeatedNameFollowsTheOption() {
        assertThat(parse("{'a':1,'b':2,'\\u0061':3}").get("a").asInt()).isEqualTo(3);
        assertThat(parse("{'a':1,'b':2,'a':3}").size()).isEqualTo(2);
        assertThat(parse("{'a':{'a':1,'b':{}},'b':[{'a':1}]}", JsonOptions.strict())
                        .size())
                .isEqualTo(2);
        assertThatThrownBy(() -> parse("[{'a':{},'\\u0061':3}]", JsonOptions.strict()))
                .isInstanceOf(JsonReadException.class)
                .hasMessage("the member appears twice (read.duplicate-members) at $[0].a (line 1, column 10)");
    }

    @Test
    void commentsAndTrailingCommasFollowTheOptions() {
        JsonOptions lenient =
                options().allowComments(true).allowTrailingCommas(true).build();

        assertThat(parse("/* é */ [1, // one\n 2,]", lenient)).hasToString("[1,2]");
        assertThatThrownBy(() -> parse("[1 /**/]")).hasMessageContaining("read.comments");
        assertThatThrownBy(() -> parse("[1,]")).hasMessageContaining("read.trailing-commas");
    }

    @Test
    void theLimitsHold() {
        assertThat(parse(nested(500))).hasToString(nested(500));
        assertThatThrownBy(() -> parse(nested(501))).hasMessageContaining("limits.max-depth");
        assertThatThrownBy(() -> parse("1".repeat(1001))).hasMessageContaining("limits.max-number-length");
        assertThat(parse("1".repeat(1001), options().maxNumberLength(1001).build())
                        .asBigDecimal())
                .isEqualTo("1".repeat(1001));
        assertThatThrownBy(() -> parse("[1,2]", options().maxDocumentSize(4).build()))
                .isInstanceOf(JsonTooLargeException.class);
    }

    @Test
    void noDepthOverflowsTheStack() {
        String text = nested(100_000);
        JsonOptions deep = options().maxDepth(100_000).build();
        JsonTree<?> tree = parse(text, deep);

        assertThat(tree.toString().equals(text)).isTrue();
        assertThat(tree.equals(parse(text, deep))).isTrue();
        assertThat(tree.hashCode()).isEqualTo(parse(text, deep).hashCode());
        assertThat(tree.at("/0".repeat(99_999)).path()).contains("[...]");
        assertThat(JsonSerializer.of(deep).serialize(tree).equals(text)).isTrue();
        assertThatThrownBy(tree::toPrettyString)
                .isInstanceOf(JsonWriteException.class)
                .hasMessageContaining("limits.max-depth");
        assertThatThrownBy(() -> JsonSerializer.of(deep).deserialize(tree, Object.class))
                .isInstanceOf(JsonReadException.class)
                .hasMessageContaining("limits.max-depth");
    }

    @Test
    void namesThatAllHaveOneHashStayApart() {
        List<String> names = IntStream.range(0, 1 << 15)
                .mapToObj(i ->
                        Integer.toBinaryString(i | 1 << 15).replace("0", "Aa").replace("1", "BB"))
                .toList();
        JsonTree<?> tree = parse(
                IntStream.range(0, names.size())
                        .mapToObj(i -> "'" + names.get(i) + "':" + i)
                        .collect(Collectors.joining(",", "{", "}")),
                JsonOptions.strict());

        assertThat(List.copyOf(tree.members().keySet())).isEqualTo(names);
        assertThat(IntStream.range(0, names.size())
                        .filter(i -> tree.get(names.get(i)).asInt() != i))
                .isEmpty();
    }

    @Test
    void namesThatDifferInOneByteStayApart() {
        List<String> names = new ArrayList<>();
        for (int length = 0; length < 35; length++) {
            names.add("a".repeat(length));
            for (int at = 0; at < length; at++) {
                names.add("a".repeat(at) + "b" + "a".repeat(length - at - 1));
            }
        }
        String text = names.stream()
                .map(name -> "{'" + name + "':0},{'" + name + "':1}")
                .collect(Collectors.joining(",", "[", "]"));
        JsonTree<?> tree = parse(text);

        assertThat(tree).hasToString(json(text));
        for (int i = 0; i < 2 * names.size(); i++) {
            assertThat(tree.get(i).get(names.get(i / 2)).asInt()).isEqualTo(i % 2);
        }
    }

    @Test
    void everyPrefixIsAReadError() {
        for (int end = 0; end < ORDER.length(); end++) {
            String prefix = ORDER.substring(0, end);
            assertThatThrownBy(() -> parse(prefix)).as(prefix).isInstanceOf(JsonReadException.class);
        }
    }

    @Test
    void overlongFormsAndSurrogatesAreRefusedAmongGoodCharacters() {
        assertThat(parse("'日本語\u0800\uD7FF日本'").asString()).isEqualTo("日本語\u0800\uD7FF日本");
        for (String content : List.of("e38182e08080", "e08080e38182", "e38182eda080", "eda080e38182", "e38182e38141")) {
            byte[] bytes = HexFormat.of().parseHex("22" + content + "22");
            assertThatThrownBy(() -> parse(bytes, JsonOptions.general())).hasMessageContaining("not valid UTF-8");
        }
    }

    @Test
    void aTreeOutlivesItsInput() {
        byte[] bytes = json("['one',12]").getBytes(StandardCharsets.UTF_8);
        JsonTree<?> fromArray = parse(bytes, JsonOptions.general());
        JsonTree<?> fromStream = parse(new ByteArrayInputStream(bytes));

        Arrays.fill(bytes, (byte) '9');
        assertThat(parse(new ByteArrayInputStream(bytes))).hasToString("9999999999");

        assertThat(fromArray).hasToString(json("['one',12]"));
        assertThat(fromStream).hasToString(json("['one',12]"));
    }

    @Test
    void agreesWithTheJsonTestSuite() throws IOException {
        Path suite = Path.of(System.getProperty("briskjson.data", "../../shared/data"), "json-test-suite");
        assumeTrue(Files.isDirectory(suite), "the test suite is absent");
        try (DirectoryStream<Path> files = Files.newDirectoryStream(suite, "[yn]_*.json")) {
            for (Path file : files) {
                byte[] bytes = Files.readAllBytes(file);
                if (file.getFileName().toString().startsWith("y_")) {
                    JsonTree<?> tree = parse(bytes, JsonOptions.general());
                    assertThat(parse(tree.toBytes(), JsonOptions.general()))
                            .as("%s", file)
                            .isEqualTo(tree);
                } else {
                    assertThatThrownBy(() -> parse(bytes, JsonOptions.general()), "%s", file)
                            .isInstanceOf(JsonReadException.class);
                }
            }
        }
    }

    private JsonTree<?> parse(String singleQuoted) {
        return parse(singleQuoted, JsonOptions.general());
    }

    private JsonTree<?> parse(String singleQuoted, JsonOptions options) {
        String text = json(singleQuoted);
        return model == Model.NODE
                ? JsonNode.parse(text, options)
                : JsonDocument.parse(text, options).root();
    }

    private JsonTree<?> parse(byte[] bytes, JsonOptions options) {
        return model == Model.NODE
                ? JsonNode.parse(bytes, options)
                : JsonDocument.parse(bytes, options).root();
    }

    private JsonTree<?> parse(InputStream stream) {
        return model == Model.NODE
                ? JsonNode.parse(stream)
                : JsonDocument.parse(stream).root();
    }

    private static JsonOptions.Builder options() {
        return JsonOptions.general().toBuilder();
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    private static String nested(int depth) {
        return "[".repeat(depth) + "]".repeat(depth);
    }

    private static void assertRefused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(JsonTreeException.class).hasMessage(message);
    }
}
