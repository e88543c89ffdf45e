package dev.briskjson.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonTreeException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.options.JsonOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonNodeTest {
    @Test
    void buildsFluently() {
        JsonObject object = new JsonObject()
                .set("s", "x")
                .set("l", 1)
                .set("f", 0.1f)
                .set("d", 2.5)
                .set("m", new BigDecimal("1.50"))
                .set("b", true)
                .setNull("n")
                .set(
                        "a",
                        new JsonArray()
                                .add("x")
                                .add(1)
                                .add(0.1f)
                                .add(2.5)
                                .add(BigDecimal.TEN)
                                .add(false)
                                .addNull())
                .set("s", (String) null);

        assertThat(object).hasToString("""
                {"s":null,"l":1,"f":0.1,"d":2.5,"m":1.50,"b":true,"n":null,"a":["x",1,0.1,2.5,10,false,null]}""");
        assertThat(object.get("a").tryArray()).isPresent();
        assertThat(object.get("a").tryObject()).isEmpty();
        assertThatThrownBy(() -> object.get("a").asObject()).hasMessage("expected an object but found an array at $.a");
        assertThatThrownBy(() -> JsonValue.of(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void editsAnArray() {
        JsonArray array = JsonNode.parse("[0,1,2,3]").asArray();
        JsonNode replaced = array.get(1);

        array.set(1, JsonValue.of("one")).insert(0, JsonValue.of(true)).insert(5, JsonValue.of(4));
        assertThat(array).hasToString("[true,0,\"one\",2,3,4]");
        assertThat(replaced.parent()).isEmpty();
        assertThat(array.remove(3).parent()).isEmpty();
        assertThat(array.removeIf(node -> node.kind() != JsonKind.NUMBER)).isTrue();
        assertThat(array.stream().map(JsonNode::asInt)).containsExactly(0, 3, 4);
        assertThat(array.get(2).path()).isEqualTo("$[2]");
        assertThatThrownBy(() -> array.insert(4, JsonValue.ofNull())).isInstanceOf(JsonTreeException.class);

        JsonArray other = new JsonArray();
        for (JsonNode node : array) {
            other.add(node.detach());
        }
        assertThat(List.of(array, other)).hasToString("[[], [0,3,4]]");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 64, 65, 200})
    void editsAnObjectOfAnySize(int size) {
        JsonObject object = new JsonObject();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            names.add("m" + i);
            object.set("m" + i, i);
        }
        JsonNode replaced = object.get("m1");

        object.set("m1", "one").set("m2", object.get("m2"));
        assertThat(replaced.parent()).isEmpty();
        assertThat(object.remove("m0").orElseThrow().parent()).isEmpty();
        assertThat(object.remove("m0")).isEmpty();
        object.set("m0", 0);

        Collections.rotate(names, -1);
        assertThat(object.members().keySet()).containsExactlyElementsOf(names);
        assertThat(object.get("m2").path()).isEqualTo("$.m2");
        assertThat(object.deepCopy().toString()).isEqualTo(object.toString()).startsWith("{\"m1\":\"one\",\"m2\":2,");
    }

    @Test
    void aNodeHasOneParent() {
        JsonObject root = JsonNode.parse("{\"a\":{\"b\":[1]}}").asObject();
        JsonNode list = root.at("/a/b");

        assertThat(list.parent()).containsSame(root.get("a"));
        assertThat(list.root()).isSameAs(root);
        assertThatThrownBy(() -> root.set("c", list))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("the node already stands at $.a.b; add its deepCopy(), or detach() it first");

        root.set("copy", list.deepCopy()).set("moved", list.detach());
        list.asArray().add(2);
        assertThat(root).hasToString("{\"a\":{},\"copy\":[1],\"moved\":[1,2]}");
    }

    @Test
    void aTreeCannotContainItself() {
        JsonArray inner = new JsonArray();
        JsonObject outer = new JsonObject().set("inner", inner);
        JsonArray lone = new JsonArray();

        assertThatThrownBy(() -> inner.add(outer)).hasMessage("a tree cannot contain itself; add a deepCopy()");
        assertThatThrownBy(() -> lone.add(lone)).hasMessage("a tree cannot contain itself; add a deepCopy()");
        assertThat(outer).hasToString("{\"inner\":[]}");
    }

    @Test
    void aTreeBuiltToAnyDepthCanBeCopiedButNotWrittenPastTheLimit() {
        JsonObject root = new JsonObject();
        JsonObject innermost = root;
        for (int i = 0; i < 100_000; i++) {
            innermost = innermost.set("a", new JsonObject()).get("a").asObject();
        }
        JsonObject copy = root.deepCopy();
        JsonSerializer shallow =
                JsonSerializer.of(JsonOptions.web().toBuilder().maxDepth(3).build());

        assertThat(copy.equals(root)).isTrue();
        innermost.set("b", 1);
        assertThat(copy.equals(root)).isFalse();
        assertThatThrownBy(() -> shallow.serialize(List.of(root)))
                .isInstanceOf(JsonWriteException.class)
                .hasMessage("the value is nested deeper than 3 levels (limits.max-depth) at $[0].a.a");
    }
}
