package dev.briskjson.processor;

import static dev.briskjson.processor.Compilation.LOMBOK;
import static dev.briskjson.processor.Compilation.OURS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.spi.generated.GeneratedType;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test compiles a class {@code Use} whose {@code get} uses the types, and runs it where ASM is absent. */
class GeneratedCodeTest {
    private static final String ORDER = """
            @JsonSerializable
            public record Order(long orderId, @JsonName("state") Status status, List<Line> lines, Payment payment) {
                public enum Status { NEW, @JsonName("paid") PAID }
                public record Line(String sku, @JsonDefault("1") int quantity) {}
                @JsonPolymorphic(property = "by") public sealed interface Payment {}
                public record Card(String lastDigits) implements Payment {}
            }""";

    @TempDir
    Path folder;

    private final Set<String> straight = new TreeSet<>();

    @Test
    void convertsAllThatATypeReachesThroughItsStaticMethods() throws Exception {
        String json = "{'orderId':7,'state':'paid','lines':[{'sku':'a'}],'payment':{'by':'Card','lastDigits':'42'}}";
        Compilation compilation = Compilation.of(folder, ORDER, use("Order_Json.toJson(Order_Json.fromJson(json))"));

        assertThat(run(compilation, json)).isEqualTo(json.replace("'a'", "'a','quantity':1"));
        assertThat(straight)
                .containsExactly(
                        "Order_Card_Json$Reader",
                        "Order_Card_Json$Writer",
                        "Order_Json$Reader",
                        "Order_Json$Writer",
                        "Order_Line_Json$Reader",
                        "Order_Line_Json$Writer");
    }

    @Test
    void takesNamesAndOmissionFromTheSerializer() throws Exception {
        Compilation compilation = Compilation.of(folder, ORDER, use("""
                JsonSerializer.of(JsonOptions.web().toBuilder().propertyNaming(NamingPolicy.SNAKE_CASE).omit(Omit.NULLS).build())
                        .serialize(Order_Json.fromJson(json))"""));

        assertThat(run(compilation, "{'orderId':7}")).isEqualTo("{'order_id':7}");
        assertThat(straight).contains("Order_Json$Writer");
    }

    @Test
    void followsACustomizerThatChangesTheOrder() throws Exception {
        Compilation compilation = Compilation.of(folder, "@JsonSerializable record Point(int x, int y) {}", use("""
                JsonSerializer.builder().contract(Point.class, type -> type.member("y").order(-1)).build()
                        .serialize(new Point(1, 2))"""));

        assertThat(run(compilation, "")).isEqualTo("{'y':2,'x':1}");
        assertThat(straight).isEmpty();
    }

    @Test
    void readsAndWritesNamesOfEveryLength() throws Exception {
        List<String> names = IntStream.rangeClosed(1, 40).mapToObj("n"::repeat).toList();
        String json = names.stream()
                .map(name -> "'" + name + "':" + name.length())
                .collect(Collectors.joining(",", "{", "}"));
        String wide = names.stream()
                .map(name -> "int " + name)
                .collect(Collectors.joining(",", "@JsonSerializable record Wide(", ") {}"));

        assertThat(run(Compilation.of(folder, wide, use("Wide_Json.toJson(Wide_Json.fromJson(json))")), json))
                .isEqualTo(json);
    }

    @Test
    void servesAGenericTypeAndItsSuperclass() throws Exception {
        Compilation compilation = Compilation.of(
                folder,
                "abstract class Base<I> { public I id; }",
                "@JsonSerializable class Box<T> extends Base<UUID> { public List<? extends T> items; }",
                use("Box_Json.fromJson(json, new TypeRef<Box<Long>>() {}).items.get(0).getClass().getName()"));

        assertThat(run(compilation, "{'items':[1]}")).isEqualTo("java.lang.Long");
    }

    @Test
    void writesATypeThatCannotBeRead() throws Exception {
        Compilation compilation = Compilation.of(folder, """
                @JsonSerializable(writeOnly = true) class Total {
                    private int cents = 5;
                    private Total() {}
                    static Total five() { return new Total(); }
                    public int getCents() { return cents; }
                }""", use("Total_Json.toJson(Total.five())"));

        assertThat(run(compilation, "")).isEqualTo("{'cents':5}");
        assertThat(compilation.sources().get("Total_Json.java")).doesNotContain("fromJson");
    }

    @Test
    void aHolderListsTypesFromALibrary() throws Exception {
        Compilation library = Compilation.of(folder.resolve("library"), List.of("-proc:none"), """
                @org.jspecify.annotations.NullMarked
                public record Tag(@JsonName("n") String name, @org.jspecify.annotations.Nullable String note) {}""");
        Compilation compilation = Compilation.of(
                folder,
                List.of("-processor", OURS, "-cp", Compilation.CLASS_PATH + File.pathSeparator + library.classes()),
                "@JsonSerializable(Tag.class) class Types {}",
                use("JsonSerializer.of(JsonOptions.strict()).deserialize(json, Tag.class).toString()"));

        assertThat(run(compilation, "{'n':'a','note':null}", library.classes())).isEqualTo("Tag[name=a, note=null]");
        assertThat(compilation.sources()).containsOnlyKeys("Tag_Json.java");
    }

    @ParameterizedTest
    @ValueSource(strings = {OURS + "," + LOMBOK, LOMBOK + "," + OURS})
    void seesWhatLombokAdds(String processors) throws Exception {
        Compilation compilation = Compilation.of(
                folder,
                List.of("-processor", processors),
                "@JsonSerializable @lombok.Data class Cart { private String owner; private boolean open; private Item item; }",
                "@lombok.Value class Item { @JsonName(\"id\") String sku; Price price; }",
                """
                @lombok.Value @lombok.Builder @tools.jackson.databind.annotation.JsonDeserialize(builder = Price.PriceBuilder.class)
                class Price {
                    @com.fasterxml.jackson.annotation.JsonProperty("c") int cents;
                    @tools.jackson.databind.annotation.JsonPOJOBuilder(withPrefix = "") static class PriceBuilder {}
                }""",
                use("Cart_Json.toJson(Cart_Json.fromJson(json))"));
        String json = "{'owner':'a','open':true,'item':{'id':'b','price':{'c':3}}}";

        assertThat(run(compilation, json)).isEqualTo(json);
        assertThat(straight).contains("Cart_Json$Reader", "Item_Json$Reader", "Price_Json$Writer");
    }

    @Test
    void theSameInputGivesTheSameSource() throws IOException {
        String other = "@JsonSerializable record Other(Order.Line line) {}";

        assertThat(Compilation.of(folder.resolve("one"), ORDER, other).sources())
                .containsKey("Order_Line_Json.java")
                .isEqualTo(Compilation.of(folder.resolve("two"), other, ORDER).sources());
    }

    @Test
    void statesItsFormatAsANumber() throws IOException {
        assertThat(Compilation.of(folder, ORDER).sources().get("Order_Json.java"))
                .contains("super(/* format= */ " + GeneratedType.FORMAT + ", Order.class);");
    }

    private static String use(String expression) {
        return "import dev.briskjson.*; import dev.briskjson.options.*;"
                + " public class Use { public static String get(String json) { return " + expression + "; } }";
    }

    private String run(Compilation compilation, String singleQuoted, Path... libraries) throws Exception {
        assertThat(compilation.messages()).isEmpty();
        Path[] classes = Stream.concat(Stream.of(compilation.classes()), Stream.of(libraries))
                .toArray(Path[]::new);
        try (WatchingLoader loader = new WatchingLoader(true, classes)) {
            Object result = loader.loadClass("shop.Use")
                    .getMethod("get", String.class)
                    .invoke(null, singleQuoted.replace('\'', '"'));
            assertThat(loader.reflected).isEmpty();
            loader.straight.forEach(name -> straight.add(name.substring("shop.".length())));
            return result.toString().replace('"', '\'');
        }
    }
}
