package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonKey;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever state the mapper is in, each value is written and read as stock Boot does it. */
class MapperStateTest {
    enum Level {
        LOW,
        @JsonEnumDefaultValue
        OTHER
    }

    enum Coded {
        A;

        @JsonKey
        public String key() {
            return "coded";
        }
    }

    record Inner(@JsonKey String key, @JsonValue String value) {}

    record Outer(@JsonKey @JsonValue Inner inner) {}

    record Nested(@JsonKey Inner inner) {}

    record Login(String name, String pin) {}

    record Counts(List<Integer> list, Map<String, String> map, Integer number, String text) {}

    record Levels(Level one, EnumSet<Level> some) {}

    record Binary(byte[] data) {}

    @SuppressWarnings("serial")
    static final class Counter extends AtomicReference<String> {
        public String label = "l";
    }

    record Counting(Counter counter) {}

    static final class Trunk {
        public Mappers.Leaf first;
        public List<Branch> list;
        public Map<String, Object> rest;
    }

    static final class Branch {
        public Map<String, Mappers.Leaf> byName;
    }

    private record Input(String json, Type type) {}

    private static List<Object> values() {
        Map<String, Object> nullKey = new HashMap<>();
        nullKey.put(null, 1);
        Counter counter = new Counter();
        counter.set("held");
        return List.of(
                new Login("ada", "1234"),
                Map.of("pin", "1234"),
                Map.of("a", List.of("x", "?", Map.of("b", "?"))),
                List.of(new Login("?", "1")),
                trunk(),
                new Binary(new byte[] {-5, -1, -2, 1}),
                nullKey,
                new Seam.Open(new EnumMap<>(Map.of(Card.State.OPEN, 1))),
                new Seam.Open(new EnumMap<>(Map.of(Coded.A, 1))),
                Map.of(new Outer(new Inner("k", "v")), 1),
                new Keyed(Map.of(new Outer(new Inner("k", "v")), 1), Map.of(new Nested(new Inner("k", "v")), 2)),
                new Counting(counter),
                Seam.Identified.of(new Login("?", "1")),
                // The names of the open levels have gone to the stream before the value comes.
                Map.of(
                        "long",
                        List.of(Map.of(
                                "q\"\\",
                                Collections.nCopies(
                                        3,
                                        Stream.concat(Collections.nCopies(20_000, 1234).stream(), Stream.of("?"))
                                                .toList())))));
    }

    record Keyed(Map<Outer, Integer> a, Map<Nested, Integer> b) {}

    private static Trunk trunk() {
        Trunk trunk = new Trunk();
        Branch branch = new Branch();
        branch.byName = Map.of("n", new Mappers.Leaf());
        trunk.first = new Mappers.Leaf();
        trunk.list = List.of(new Branch(), branch, branch);
        trunk.rest = Map.of("r", Seam.Identified.of(branch));
        return trunk;
    }

    private static final List<Input> INPUTS = List.of(
            new Input("{'text':5}", Counts.class),
            new Input("{'map':{'a':5}}", Counts.class),
            new Input("{'number':'5','list':['6']}", Counts.class),
            new Input("{'list':''}", Counts.class),
            new Input("{'map':[]}", Counts.class),
            new Input("{'a':5}", new TypeRef<Map<String, String>>() {}.type()),
            new Input("[5]", new TypeRef<List<String>>() {}.type()),
            new Input("['5']", new TypeRef<List<Integer>>() {}.type()),
            new Input("{'data':'-__-AQ'}", Binary.class),
            new Input("{'one':'','some':['LOW']}", Levels.class),
            new Input("{'one':'LOW','some':['LOW','HIGH']}", Levels.class),
            new Input("{'counter':'held'}", Counting.class),
            new Input(
                    "{'first':{'placeHere':1},'list':[{},null,{'byName':{'n':{'placeHere':1},'o':{'placeHere':2}}}]}",
                    Trunk.class),
            new Input(
                    "{'content':{'@id':1,'heldValue':{'list':[{},{'byName':{'n':{'placeHere':1}}}]}}}",
                    new TypeRef<Seam.Box<Seam.Identified<Trunk>>>() {}.type()));

    static Stream<Arguments> states() {
        return Mappers.states().keySet().stream()
                .flatMap(state -> Stream.of(Arguments.of(state, "web"), Arguments.of(state, "jackson")));
    }

    @ParameterizedTest
    @MethodSource("states")
    void isFollowed(String state, String preset) {
        Map<String, String> stock = outcomes(state, preset, "briskjson.enabled=false");
        Map<String, String> ours = outcomes(state, preset, "briskjson.preset=" + preset);

        assertSoftly(softly -> stock.forEach(
                (what, outcome) -> softly.assertThat(ours.get(what)).as(what).isEqualTo(outcome)));
    }

    private static Map<String, String> outcomes(String state, String preset, String property) {
        Map<String, String> outcomes = new LinkedHashMap<>();

        Site.visit(Mappers.states().get(state).apply(Site.runner(property)), site -> {
            for (Object value : values()) {
                outcomes.put("value " + outcomes.size(), site.write(value).replaceAll("(1234,)+", "..."));
            }
            for (Input input : INPUTS) {
                // The presets differ on purpose in what they make of these where the mapper says nothing.
                boolean isDeliberate = preset.equals("web")
                        && ((input.json().contains("'one':''") && !state.equals("a default constant"))
                                || (input.type() == Binary.class && !state.equals("a Base64 variant")));
                Object read = site.read(input.json(), input.type());
                outcomes.put(
                        input.json(),
                        isDeliberate
                                ? ""
                                : read instanceof Throwable
                                        ? "refused"
                                        : read instanceof Counting counting
                                                ? counting.counter().get()
                                                : described(read));
            }
        });
        return outcomes;
    }

    private static String described(Object read) {
        if (read instanceof Seam.Box<?> box) {
            return described(((Seam.Identified<?>) box.content()).heldValue);
        } else if (read instanceof Trunk trunk) {
            return Stream.concat(
                            Stream.ofNullable(trunk.first),
                            trunk.list.stream()
                                    .filter(branch -> branch != null && branch.byName != null)
                                    .flatMap(branch -> branch.byName.values().stream()))
                    .map(leaf -> leaf.placeHere)
                    .toList()
                    .toString();
        }
        return read instanceof Binary binary ? Arrays.toString(binary.data()) : String.valueOf(read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "jackson"})
    void aChangeToTheFactoryCounts(String preset) {
        Site.visit(Site.runner("briskjson.preset=" + preset), site -> {
            assertThat(site.write(new Login("<", null))).contains("<");
            assumeTrue(Mappers.escapeLater(site));
            assertThat(site.write(new Login("<", null)))
                    .isEqualTo(Mappers.writtenByBoots(site, new Login("<", null)))
                    .contains("\\u003C");
        });
    }

    @Test
    void aMapperThatCannotBeAskedLetsTheApplicationStart() {
        Site.visit(
                Mappers.scoped().apply(Site.runner()),
                site -> assertThat(site.write(new Login("a", "b"))).isEqualTo("{'name':'a','pin':'b'}"));
        Site.visit(
                Mappers.mocked().apply(Site.runner()),
                site -> assertThat(site.bean(JsonSerializer.class).serialize(List.of(1)))
                        .isEqualTo("[1]"));
    }
}
