package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.manual.CompiledSource;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A class is looked at when a value of it first comes. A customizer is shown each class that is looked at. */
class FirstUseTest extends OnEveryEngine {
    record Address(String street) {}

    record Line(int count) {}

    record Note(String text) {}

    record Order(String id, Address address, List<Line> lines, Map<String, Line> bySku, Optional<Note> note) {}

    record Clashing(int a, @JsonName("a") int b) {}

    record Parcel(String id, Clashing clashing) {}

    private final Set<Class<?>> seen = new LinkedHashSet<>();

    private JsonSerializer watched() {
        assumeTrue(engine != Engine.COMPILED, "the processor's code needs all its members at once");
        return JsonSerializer.builder()
                .options(engine.apply(JsonOptions.web()))
                .contract(type -> seen.add(type.type()))
                .build();
    }

    @Test
    void writingLooksOnlyAtTheClassesOfItsValues() {
        JsonSerializer json = watched();

        assertThat(json.serialize(new Order("a", null, List.of(), Map.of(), Optional.empty())))
                .isEqualTo(json("{'id':'a','address':null,'lines':[],'bySku':{},'note':null}"));
        assertThat(seen).containsExactly(Order.class);

        assertThat(json.serialize(new Order("a", null, List.of(new Line(2)), Map.of(), Optional.empty())))
                .isEqualTo(json("{'id':'a','address':null,'lines':[{'count':2}],'bySku':{},'note':null}"));
        assertThat(seen).containsExactly(Order.class, Line.class);
    }

    @Test
    void readingLooksOnlyAtTheClassesOfItsValues() {
        JsonSerializer json = watched();

        assertThat(json.deserialize(json("{'id':'a','address':null,'lines':[],'bySku':{}}"), Order.class))
                .isEqualTo(new Order("a", null, List.of(), Map.of(), Optional.empty()));
        assertThat(seen).containsExactly(Order.class);

        assertThat(json.deserialize(json("{'note':{'text':'t'}}"), Order.class).note())
                .contains(new Note("t"));
        assertThat(seen).containsExactly(Order.class, Note.class);
    }

    @Test
    void aMembersDefinitionErrorComesWithEachValueAndNamesTheMember() {
        JsonSerializer json = watched();

        for (int i = 0; i < 2; i++) {
            assertRoundTrip(json, new Parcel("a", null), "{'id':'a','clashing':null}");
            assertThatThrownBy(() -> json.serialize(new Parcel("a", new Clashing(1, 2))))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessageContainingAll("Clashing.b", "Parcel.clashing");
            assertThatThrownBy(() -> json.deserialize(json("{'clashing':{}}"), Parcel.class))
                    .isInstanceOf(JsonDefinitionException.class)
                    .hasMessageContainingAll("Clashing.b", "Parcel.clashing");
        }
    }

    record Email(@JsonValue String text) {}

    record Contact(Email email) {}

    @Test
    void aNullIsWrittenAlikeBeforeAndAfterTheFirstValue() {
        JsonSerializer json = web().toBuilder()
                .converter(String.class, new JsonConverter<>() {
                    @Override
                    public String read(JsonReader reader) {
                        return reader.nextString();
                    }

                    @Override
                    public void write(JsonWriter writer, String text) {
                        writer.value(text == null ? "" : text);
                    }

                    @Override
                    public boolean handlesNull() {
                        return true;
                    }
                })
                .build();

        assertThat(Stream.of(null, new Email("a"), null).map(email -> json.serialize(new Contact(email))))
                .containsExactly(json("{'email':''}"), json("{'email':'a'}"), json("{'email':''}"));
    }

    @Test
    void aLongChainOfClassesFitsTheStack() throws ClassNotFoundException {
        String source = IntStream.range(0, 300)
                .mapToObj(i -> "public static class C%d { public int v; public C%d next; }".formatted(i, i + 1))
                .collect(Collectors.joining("\n", "public class Chain {", "public record C300(int v) {} }"));
        Class<?> first = CompiledSource.load("Chain", source).loadClass("Chain$C0");
        JsonSerializer json = web(options -> options.maxDepth(400));
        String whole = json("{'v':1,'next':".repeat(300) + "{'v':1" + "}".repeat(301));

        assertThat(json.serialize(json.deserialize(json("{'v':1}"), first))).isEqualTo(json("{'v':1,'next':null}"));
        assertThat(json.serialize(json.deserialize(whole, first))).isEqualTo(whole);
    }
}
