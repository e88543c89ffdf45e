package dev.briskjson.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonDocumentTest {
    @Test
    void keepsTheRawText() {
        JsonElement root =
                JsonDocument.parse("\uFEFF {\"a\": [ 1.0, \"\\u0041\" ] } ").root();

        assertThat(root.rawText()).isEqualTo("{\"a\": [ 1.0, \"\\u0041\" ] }");
        assertThat(root.get("a").rawText()).isEqualTo("[ 1.0, \"\\u0041\" ]");
        assertThat(root.at("/a/1").rawText()).isEqualTo("\"\\u0041\"");
    }

    @Test
    void anElementLeavesItsDocumentAsARootOrAsANode() {
        JsonElement element = JsonDocument.parse("[0,{\"a\":[1.0]},2]").root().get(1);

        assertThat(element.detach()).isEqualTo(element);
        assertThat(element.detach().at("/a/0").path()).isEqualTo("$.a[0]");
        assertThat(element.toNode().asObject().set("b", 2)).hasToString("{\"a\":[1.0],\"b\":2}");
    }

    @Test
    void threadsShareAnElement() {
        JsonElement numbers = JsonDocument.parse(
                        IntStream.range(0, 10_000).boxed().toList().toString())
                .root();

        assertThat(IntStream.range(0, 10_000)
                        .parallel()
                        .filter(i -> numbers.get(i).asInt() != i))
                .isEmpty();
        assertThat(numbers.find(10_000)).isEmpty();
    }
}
