package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonExtensionData;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.Escape;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.Omit;
import dev.briskjson.options.Untyped;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.tree.JsonTree;
import dev.briskjson.tree.JsonValue;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TreesTest extends OnEveryEngine {
    record Trees(
            JsonNode node,
            JsonObject object,
            JsonArray array,
            JsonValue value,
            JsonElement element,
            JsonDocument document) {}

    record Line(String itemName, int quantity) {}

    record Open(int id, @JsonExtensionData JsonObject rest) {}

    record OpenToElements(int id, @JsonExtensionData Map<String, JsonElement> rest) {}

    record OpenToNodes(int id, @JsonExtensionData Map<String, JsonNode> rest) {}

    static class OpenBean {
        public int id;

        @JsonExtensionData
        public final JsonObject rest = new JsonObject().set("kept", true);
    }

    record Anything(Object value) {}

    @Test
    void treesAreMembers() {
        String text =
                "{'node':{'B':1.10},'object':{'a':[]},'array':[null],'value':'x','element':[1e2,{}],'document':-0}";
        Trees trees = web().deserialize(json(text), Trees.class);

        assertRoundTrip(web(), trees, text);
        assertThat(trees.element().get(0).rawText()).isEqualTo("1e2");
        assertThat(trees.node().parent()).isEmpty();
    }

    @Test
    void nullDiffersFromAbsenceWhereTheTypeCanHoldIt() {
        String nulls = "{'node':null,'object':null,'array':null,'value':null,'element':null,'document':null}";
        JsonDocument nothing = JsonDocument.parse("null");
        Trees present = new Trees(JsonValue.ofNull(), null, null, JsonValue.ofNull(), nothing.root(), nothing);

        assertRoundTrip(web(), present, nulls);
        assertRoundTrip(
                web(o -> o.omit(Omit.NULLS)), present, "{'node':null,'value':null,'element':null,'document':null}");
        assertThat(web().deserialize("{}", Trees.class)).isEqualTo(new Trees(null, null, null, null, null, null));
    }

    @Test
    void aWrongKindIsAReadError() {
        assertReadError(
                web(),
                "{'object':[]}",
                Trees.class,
                "expected an object but found an array at $.object (line 1, column 11)");
        assertReadError(web(), "1", JsonArray.class, "expected an array but found a number at $ (line 1, column 1)");
        assertReadError(
                web(),
                "{}",
                JsonValue.class,
                "expected a string, a number, a boolean or null but found an object at $ (line 1, column 1)");
    }

    @Test
    void theDepthOfATreeAddsToThatOfItsPlace() {
        JsonSerializer json = web(o -> o.maxDepth(2));
        Anything deep = new Anything(JsonDocument.parse("[[]]").root());

        assertThatThrownBy(() -> json.deserialize(json("{'node':[[]]}"), Trees.class))
                .hasMessageContaining("limits.max-depth");
        assertThatThrownBy(() -> json.deserialize(json("{'element':[[]]}"), Trees.class))
                .hasMessageContaining("limits.max-depth");
        assertThatThrownBy(() -> json.serialize(deep))
                .hasMessage("the value is nested deeper than 2 levels (limits.max-depth) at $.value");
    }

    @Test
    void treesAreLaidOutLikeTheRest() {
        JsonSerializer json = web(o -> o.indent(1).escape(Escape.HTML));
        List<Object> trees = List.of(new JsonArray().add("<"), JsonDocument.parse("[  \"<\"]"));

        assertThat(json.serialize(trees)).isEqualTo(json.serialize(List.of(List.of("<"), List.of("<"))));
    }

    @Test
    void emptyTreesAreOmitted() {
        Trees trees = web().deserialize(
                        json("{'node':[0],'object':{},'array':[],'value':'','element':{ },'document':[]}"),
                        Trees.class);

        assertThat(web(o -> o.omit(Omit.EMPTY)).serialize(trees)).isEqualTo(json("{'node':[0]}"));
    }

    @Test
    void treesTakeUnknownMembers() {
        String text = json("{'id':1,'Z':[1.0],'a':null}");
        for (Class<?> type : List.of(Open.class, OpenToElements.class, OpenToNodes.class)) {
            assertThat(web().serialize(web().deserialize(text, type))).isEqualTo(text);
        }
        assertThat(web().deserialize(text, Open.class).rest().at("/Z/0").path()).isEqualTo("$.Z[0]");
        assertThat(web().deserialize(json("{'id':1}"), Open.class).rest().size())
                .isZero();
        assertThat(web().deserialize(text, OpenBean.class).rest).hasToString(json("{'kept':true,'Z':[1.0],'a':null}"));
        assertThatThrownBy(() -> web().serialize(new Open(1, new JsonObject().set("id", 2))))
                .isInstanceOf(JsonWriteException.class);
    }

    @Test
    void untypedValuesBecomeWhatTheOptionSays() {
        String text = "{'value':{'a':1.10}}";

        assertRoundTrip(web(o -> o.untyped(Untyped.NODE)), new Anything(JsonNode.parse("{\"a\":1.10}")), text);
        assertRoundTrip(
                web(o -> o.untyped(Untyped.ELEMENT)),
                new Anything(JsonDocument.parse("{\"a\":1.10}").root()),
                text);
        assertRoundTrip(web(o -> o.untyped(Untyped.NODE)), new Anything(null), "{'value':null}");
    }

    @Test
    void bindingGoesBothWaysUnderTheOptions() {
        JsonSerializer json = web(o -> o.propertyNaming(NamingPolicy.SNAKE_CASE));
        TypeRef<List<Line>> lines = new TypeRef<>() {};
        String text = json("{'lines':[{'item_name':'a','quantity':'2'}]}");

        assertThat(json.deserialize(JsonNode.parse(text).get("lines"), lines)).containsExactly(new Line("a", 2));
        assertThat(json.deserialize(JsonDocument.parse(text).root().at("/lines/0"), Line.class))
                .isEqualTo(new Line("a", 2));
        assertThat(json.toNode(List.of(new Line("a", 2)), lines)).hasToString(json("[{'item_name':'a','quantity':2}]"));
        assertThat(json.toNode(null).isNull()).isTrue();
    }

    @Test
    void aBindingErrorHasThePathFromTheRoot() {
        String text = json("{'lines':[{'quantity':true}]}");
        for (JsonTree<?> root :
                List.of(JsonNode.parse(text), JsonDocument.parse(text).root())) {
            assertThatThrownBy(() -> web().deserialize(root.at("/lines/0"), Line.class))
                    .isInstanceOf(JsonReadException.class)
                    .hasMessage("expected an integer but found a boolean at $.lines[0].quantity (line 1, column 13)");
        }
    }

    @Test
    void treesPassThroughReadersAndWriters() {
        JsonReader reader = web().reader(json("[{'a':1}, [2]]"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        reader.beginArray();
        try (JsonWriter writer = web().writer(out)) {
            JsonNode.read(reader).writeTo(writer.beginObject().name("node"));
            JsonDocument.read(reader).root().writeTo(writer.name("element"));
            writer.endObject();
        }
        reader.endArray();

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(json("{'node':{'a':1},'element':[2]}"));
    }
}
