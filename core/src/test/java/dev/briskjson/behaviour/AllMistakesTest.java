package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonKeyedBy;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.tree.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AllMistakesTest extends OnEveryEngine {
    record Line(@JsonRequired String sku, int quantity) {}

    record Range(int from, int to) {
        Range {
            if (from > to) {
                throw new IllegalArgumentException();
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Order(UUID id, List<Line> lines, Map<Integer, Boolean> flags, int[] counts, Optional<Range> range) {}

    static class Bean {
        public int a;
        public Set<Integer> b;
        public Bean next;
    }

    @JsonPolymorphic
    sealed interface Pet {}

    record Dog(int tricks, int age) implements Pet {}

    record Named(String name, int size) {}

    record Shapes(
            @JsonFlatten Line line,
            @JsonAt("/a/b") int b,
            @JsonAt("/a/c") int c,
            @JsonKeyedBy("name") List<Named> keyed,
            List<Pet> pets) {}

    record Either(Object value) {}

    private List<String> paths(JsonSerializer json, String text, Class<?> type) {
        return errors(json, text, type).stream().map(JsonReadException::path).toList();
    }

    private List<JsonReadException> errors(JsonSerializer json, String text, Class<?> type) {
        JsonReadException error =
                catchThrowableOfType(JsonReadException.class, () -> json.deserialize(json(text), type));
        assertThat(error.errors().get(0)).isSameAs(error);
        assertThatThrownBy(() -> json.toBuilder()
                        .options(json.options().toBuilder().maxErrors(1).build())
                        .build()
                        .deserialize(json(text), type))
                .hasMessage(error.getMessage());
        return error.errors();
    }

    private JsonSerializer all() {
        return web(options -> options.maxErrors(100));
    }

    @Test
    void listsThemInTheOrderOfTheInputWithTheirPlaces() {
        assertThat(errors(
                        all(),
                        "{'id':5,\n'lines':[{'quantity':'x'},{'sku':'a'},7],'flags':{'k':true,'1':[]},'counts':[1,{},null],'range':{'from':2,'to':1}}",
                        Order.class))
                .extracting(Throwable::getMessage)
                .containsExactly(
                        "expected a UUID such as 123e4567-e89b-12d3-a456-426614174000 but found a number at $.id (line 1, column 7)",
                        "expected an integer but found a string at $.lines[0].quantity (line 2, column 22)",
                        "the required member \"sku\" is missing at $.lines[0] (line 2, column 10)",
                        "expected an object but found a number at $.lines[2] (line 2, column 39)",
                        "expected an integer but found a string at $.flags.k (line 2, column 51)",
                        "expected a boolean but found an array at $.flags.1 (line 2, column 64)",
                        "expected an integer but found an object at $.counts[1] (line 2, column 80)",
                        "expected an integer but found null at $.counts[2] (line 2, column 83)",
                        "the value is not valid at $.range (line 2, column 97)");
    }

    @Test
    void theDefaultIsOneAndTheLimitHolds() {
        String text = "['a','b','c','d']";
        assertThat(paths(web(), text, int[].class)).containsExactly("$[0]");
        assertThat(paths(web(options -> options.maxErrors(3)), text, int[].class))
                .containsExactly("$[0]", "$[1]", "$[2]");
        assertThatThrownBy(() -> web(options -> options.maxErrors(0))).hasMessageContaining("read.max-errors");
    }

    @Test
    void aSyntaxErrorEndsTheList() {
        assertThat(errors(all(), "{'a':'x','b':[1 2],'next':5}", Bean.class))
                .extracting(JsonReadException::reason)
                .containsExactly("expected an integer but found a string", "expected ',' or ']' but found a number");
        assertThat(paths(all(), "{'a':oops,'next':5}", Bean.class)).containsExactly("$.a");
        assertThat(paths(all(), "{'a':[1,oops],'next':5}", Bean.class)).containsExactly("$.a", "$.a[1]");
        assertThat(paths(all(), "{'a':'x'} 1", Bean.class)).containsExactly("$.a", "$");
    }

    @Test
    void nothingIsMadeFromFaultyParts() {
        assertThat(paths(all(), "[{'from':2,'to':'x'},{'from':2,'to':1}]", Range[].class))
                .containsExactly("$[0].to", "$[1]");
    }

    @Test
    void unknownAndRepeatedMembersCount() {
        assertThat(paths(
                        with(JsonOptions.strict().toBuilder().maxErrors(9).build()),
                        "{'x':{},'a':1,'a':2,'next':{'y':1,'b':['1']}}",
                        Bean.class))
                .containsExactly("$.x", "$.a", "$.next.y", "$.next.b[0]");
    }

    @Test
    void reachesIntoEveryShape() {
        assertThat(paths(
                        all(),
                        "{'quantity':[],'a':{'b':[],'c':[]},'keyed':{'k':{'size':[]},'l':1},'pets':[{'tricks':[],'age':[],'$type':'Dog'},{'$type':'Fox'}]}",
                        Shapes.class))
                .containsExactly(
                        "$.quantity",
                        "$.a.b",
                        "$.a.c",
                        "$.keyed.k.size",
                        "$.keyed.l",
                        "$.pets[0].tricks",
                        "$.pets[0].age",
                        "$.pets[1].$type",
                        "$");
    }

    @Test
    void whatAConverterCatchesIsNoMistake() {
        JsonSerializer json = all().toBuilder()
                .converter(Either.class, new JsonConverter<Either>() {
                    @Override
                    public Either read(JsonReader reader) {
                        try {
                            return new Either(reader.readValue(int[].class));
                        } catch (JsonReadException e) {
                            return new Either(reader.readValue(String[].class));
                        }
                    }

                    @Override
                    public void write(JsonWriter writer, Either value) {
                        writer.writeValue(value.value(), Object.class);
                    }
                })
                .build();
        assertThat(paths(json, "[1,['a','b'],2]", Either[].class)).containsExactly("$[0]", "$[2]");
    }

    @Test
    void aTreeAndAnElementOfAStreamListTheirsToo() {
        JsonNode tree = JsonNode.parse(json("{'x':['a','b']}")).get("x");
        assertThat(catchThrowableOfType(JsonReadException.class, () -> all().deserialize(tree, int[].class))
                        .errors())
                .extracting(JsonReadException::path)
                .containsExactly("$.x[0]", "$.x[1]");
        InputStream stream = new ByteArrayInputStream(json("[[1],['a','b']]").getBytes(StandardCharsets.UTF_8));
        assertThat(catchThrowableOfType(
                                JsonReadException.class,
                                () -> all().deserializeArray(stream, int[].class)
                                        .toList())
                        .errors())
                .extracting(JsonReadException::path)
                .containsExactly("$[1][0]", "$[1][1]");
    }
}
