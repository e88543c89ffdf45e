package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.JsonSerializer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.json.JsonMapper;

/** Members that go to Jackson one after another share its parser and its generator. */
class HandedMembersTest {

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withBean(MeterRegistry.class, () -> meters)
            .withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class, JacksonAutoConfiguration.class));

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Row(JsonNode a, JsonNode bB, JsonNode c, List<Row> rows, JsonNode d) {}

    static final class Lazy extends ValueDeserializer<String> {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            return "unread";
        }
    }

    static final class Greedy extends ValueDeserializer<String> {
        @Override
        public String deserialize(JsonParser parser, DeserializationContext context) {
            String text = parser.getString();
            parser.nextToken();
            return text;
        }
    }

    record Careless(
            @JsonDeserialize(using = Lazy.class) String lazy,
            @JsonDeserialize(using = Greedy.class) String greedy,
            JsonNode next) {}

    record Sparse(JsonNode handed, int own) {}

    @Test
    void whatIsReadAheadDoesNotCountTowardsJacksonsLimit() {
        JsonFactory limited = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxDocumentLength(100_000)
                        .build())
                .build();
        runner.withBean(JsonMapper.class, () -> JsonMapper.builder(limited).build())
                .run(context -> {
                    String text = "[" + String.join(",", Collections.nCopies(1000, "{\"handed\":1,\"own\":2}")) + "]";
                    assertThat(context.getBean(JsonSerializer.class).deserialize(text, Sparse[].class))
                            .isEqualTo(context.getBean(JsonMapper.class).readValue(text, Sparse[].class));
                });
    }

    /** Has a row for each choice of members, inside the first of them. */
    private static String rows(String second) {
        List<String> all = new ArrayList<>();
        for (int choice = 15; choice >= 0; choice--) {
            List<String> members = new ArrayList<>(List.of(
                    "\"a\":1", "\"" + second + "\":{\"a\":[]}", "\"c\":\"" + "x".repeat(9000) + "\"", "\"d\":true"));
            for (int bit = 3; bit >= 0; bit--) {
                if ((choice >> bit & 1) == 0) {
                    members.remove(bit);
                }
            }
            all.add("{" + String.join(",", members) + "}");
        }
        return "{\"a\":1,\"rows\":[" + String.join(",", all) + "],\"d\":2}";
    }

    @ParameterizedTest
    @CsvSource({
        "briskjson.preset=web, bB",
        "briskjson.naming.properties=snake-case, b_b",
        "spring.jackson.read.strict-duplicate-detection=true, bB",
        "spring.jackson.write.strict-duplicate-detection=true, bB"
    })
    void anyOfThemMayBeLeftOut(String property, String name) {
        runner.withPropertyValues(property).run(context -> {
            JsonSerializer json = context.getBean(JsonSerializer.class);

            Row row = json.deserialize(rows(name), Row.class);

            assertThat(row).isEqualTo(context.getBean(JsonMapper.class).readValue(rows("bB"), Row.class));
            assertThat(meters.get("briskjson.fallback")
                            .tag("scope", "value")
                            .counter()
                            .count())
                    .isEqualTo(34);
            assertThat(json.serialize(row)).isEqualTo(rows(name));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,[2]]", "\"text\"", "7"})
    void aDeserializerThatReadsTooLittleOrTooMuchDisturbsNoOther(String value) {
        runner.run(context -> {
            String text = "{\"lazy\":" + value.replace("text", "x".repeat(9000)) + ",\"greedy\":\"g\",\"next\":5}";

            Careless read = context.getBean(JsonSerializer.class).deserialize(text, Careless.class);

            assertThat(List.<Object>of(read.lazy(), read.greedy(), read.next().intValue()))
                    .containsExactly("unread", "g", 5);
        });
    }
}
