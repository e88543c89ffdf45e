package dev.briskjson.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.options.JsonOptions;
import org.junit.jupiter.api.Test;

/** Objects of one input that start alike share the array of their names, which must never show. */
class SimilarObjectsTest {
    private static final String USUAL = "{\"a\":1,\"b\":2,\"c\":3}";
    private static final String MANY = (USUAL + ",").repeat(40);

    @Test
    void eachObjectKeepsItsOwnMembers() {
        String text = "[" + MANY + "{\"a\":1},{\"a\":1,\"c\":2}," + USUAL + ",{\"a\":1,\"b\":2,\"c\":3,\"d\":4},"
                + "{\"a\":{\"a\":1,\"x\":2},\"b\":{\"a\":1,\"x\":2,\"y\":3},\"c\":4}," + USUAL + "]";

        assertThat(JsonNode.parse(text)).hasToString(text);
    }

    @Test
    void aRepeatedNameIsStillNoticed() {
        String text = "[" + MANY + "{\"a\":1,\"b\":2,\"a\":3}]";

        assertThat(JsonNode.parse(text).get(40)).hasToString("{\"a\":3,\"b\":2}");
        assertThatThrownBy(() -> JsonNode.parse(text, JsonOptions.strict())).hasMessageContaining("twice");
    }

    @Test
    void changingOneLeavesTheOthersAlone() {
        JsonNode all = JsonNode.parse("[" + MANY + "{\"a\":1}]");

        all.get(36).asObject().remove("a");
        all.get(38).asObject().set("d", 4).set("a", 0);
        all.get(40).asObject().set("c", 5).set("b", 6);

        assertThat(all.elements().subList(35, 41))
                .map(JsonNode::toString)
                .containsExactly(
                        USUAL,
                        "{\"b\":2,\"c\":3}",
                        USUAL,
                        "{\"a\":0,\"b\":2,\"c\":3,\"d\":4}",
                        USUAL,
                        "{\"a\":1,\"c\":5,\"b\":6}");
    }
}
