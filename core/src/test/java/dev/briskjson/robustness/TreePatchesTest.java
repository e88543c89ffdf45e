package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTreeException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.tree.JsonPatch;
import dev.briskjson.tree.JsonText;
import jakarta.json.Json;
import jakarta.json.JsonStructure;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.erdtman.jcs.JsonCanonicalizer;
import org.junit.jupiter.api.Test;

/** Holds the tree patches to Parsson, and the canonical text to the implementation that RFC 8785 names. */
class TreePatchesTest {
    private final Random random = new Random(1);

    private static JsonNode tree(String singleQuoted) {
        return JsonNode.parse(singleQuoted.replace('\'', '"'));
    }

    private static jakarta.json.JsonValue theirs(JsonNode node) {
        return Json.createReader(new StringReader(node.toString())).readValue();
    }

    private JsonNode value(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 -> tree("null");
            case 1 -> tree(String.valueOf(random.nextInt(3)));
            case 2 -> tree("'s'");
            case 3 -> new JsonArray().add(value(depth - 1)).add(value(depth - 1));
            default -> object(depth);
        };
    }

    private JsonObject object(int depth) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < 3; i++) {
            object.set(pick("a", "b", "c/~"), value(depth - 1));
        }
        return object;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String pointer() {
        return pick("/a", "/b", "/c~1~0") + pick("", "", "/a", "/b", "/0", "/1", "/2", "/a/b", "/0/a");
    }

    @Test
    void mergingAgreesWithParsson() {
        for (int i = 0; i < 2000; i++) {
            JsonNode target = value(3);
            JsonNode patch = value(3);
            String before = target + " " + patch;
            assertThat(JsonPatch.merge(
                            target, JsonDocument.parse(patch.toBytes()).root()))
                    .as(before)
                    .isEqualTo(JsonNode.parse(Json.createMergePatch(theirs(patch))
                            .apply(theirs(target))
                            .toString()));
            assertThat(target + " " + patch).isEqualTo(before);
        }
    }

    @Test
    void operationsAgreeWithParsson() {
        int applied = 0;
        for (int i = 0; i < 5000; i++) {
            JsonNode target = object(3);
            JsonArray operations = new JsonArray()
                    .add(new JsonObject()
                            .set("op", pick("add", "remove", "replace", "move", "copy", "test"))
                            .set("path", pointer())
                            .set("from", pointer())
                            .set("value", value(1)));
            String before = target.toString();
            JsonNode expected;
            try {
                expected = JsonNode.parse(Json.createPatch(theirs(operations).asJsonArray())
                        .apply((JsonStructure) theirs(target))
                        .toString());
            } catch (jakarta.json.JsonException refused) {
                assertThatThrownBy(() -> JsonPatch.apply(target, operations), "%s %s", target, operations)
                        .isInstanceOf(JsonTreeException.class);
                continue;
            }
            assertThat(JsonPatch.apply(target, operations))
                    .as("%s %s", target, operations)
                    .isEqualTo(expected);
            assertThat(target).hasToString(before);
            applied++;
        }
        assertThat(applied).isGreaterThan(500);
    }

    @Test
    void aFailureNamesItsOperation() {
        assertThatThrownBy(
                        () -> JsonPatch.apply(
                                tree("{'a':[]}"),
                                tree(
                                        "[{'op':'add','path':'/a/-','value':1.0},{'op':'test','path':'/a/0','value':1},{'op':'remove','path':'/a/01'}]")))
                .hasMessage("the operation \"remove\" on \"/a/01\" fails: \"path\" leads to no value at $[2]");
        assertThatThrownBy(() -> JsonPatch.apply(tree("{}"), tree("[{'op':'add','path':''}]")))
                .hasMessageContaining("\"value\" is missing at $[0]");
    }

    @Test
    void copiesCannotOutgrowTheSizeLimit() {
        JsonNode doubling =
                tree("[" + "{'op':'copy','from':'','path':'/-'},".repeat(60) + "{'op':'test','path':'/0','value':1}]");
        JsonOptions small =
                JsonOptions.general().toBuilder().maxDocumentSize(100_000).build();
        assertThatThrownBy(() -> JsonPatch.apply(tree("[1]"), doubling, small))
                .isInstanceOf(JsonTreeException.class)
                .hasMessageContaining("limits.max-document-size");
    }

    @Test
    void canonicalTextAgreesWithTheReference() throws IOException {
        List<String> texts = new ArrayList<>(
                List.of(
                        "[1E30,4.50,2e-3,1e-27,-0,1e21,1e20,1e-6,1e-7,5e-324,9007199254740992,295147905179352830000,333333333.33333329]",
                        "{\"\\u20ac\":1,\"\\r\":2,\"\\ufb33\":3,\"1\":[true, null],\"\\ud83d\\ude00\":{},\"\\u0080\":\"\\u000F\\/\\\\\\b\\u007f\"}"));
        for (int i = 0; i < 20_000; i++) {
            double number = i % 2 == 0
                    ? Double.longBitsToDouble(random.nextLong())
                    : random.nextDouble() * Math.pow(10, random.nextInt(34) - 10);
            texts.add("[" + (Double.isFinite(number) ? number : 0) + "]");
        }
        for (String text : texts) {
            assertThat(JsonText.canonical(text)).isEqualTo(new JsonCanonicalizer(text).getEncodedString());
        }
    }

    @Test
    void whatHasNoCanonicalFormIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> JsonText.canonical("{\"id\":9007199254740993}"))
                .hasMessageContaining("a double cannot hold the integer")
                .hasMessageContaining("$.id");
        assertThatThrownBy(() -> JsonText.canonical("{\"a\":1,\"\\u0061\":1}")).hasMessageContaining("appears twice");
        assertThatThrownBy(() -> JsonText.canonical("[\"\\ud83d\"]")).isInstanceOf(JsonReadException.class);
        assertThatThrownBy(() -> JsonText.canonical("[1e400]")).isInstanceOf(JsonReadException.class);
    }
}
