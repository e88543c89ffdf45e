package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonEnumFallback;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.Omit;
import dev.briskjson.tree.JsonNode;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class PartialReadingTest extends OnEveryEngine {
    enum Stage {
        NEW,
        NEW_YORK,
        @JsonEnumFallback
        OTHER
    }

    record Step(@JsonRequired String title) {
        Step {
            Objects.requireNonNull(title);
        }
    }

    record Plan(
            @JsonRequired String text,
            Integer count,
            Boolean done,
            Stage stage,
            LocalDateTime at,
            List<Step> steps,
            Object any) {}

    private String soFar(String prefix, Class<?> type) {
        JsonSerializer json = web(options -> options.omit(Omit.NULLS));
        return json.serialize(json.deserializePartial(json(prefix), type)).replace('"', '\'');
    }

    @Test
    void aStringIsGivenAsFarAsItHasComeWithoutHalfAnEscapeOrPair() {
        for (String cut : List.of("a", "a\\", "a\\u00", "a\\ud83d", "a\\ud83d\\", "a\\ud83d\\ude0", "a\ud83d")) {
            assertThat(soFar("{'text':'" + cut, Plan.class)).as(cut).isEqualTo("{'text':'a'}");
        }
        assertThat(web().deserializePartial("\"a\\ud83d\\ude00\\\\ud83d", String.class))
                .isEqualTo("a\ud83d\ude00\\ud83d");
        assertThat(soFar("{'any':{'a':['x", Plan.class)).isEqualTo("{'any':{'a':['x']}}");
        assertThat(soFar("['x", JsonNode.class)).isEqualTo("['x']");
    }

    @Test
    void whatIsNotSureYetIsLeftOut() {
        for (String cut : List.of(
                "",
                "'cou",
                "'count'",
                "'count':",
                "'count':12",
                "'count':-",
                "'count':'12",
                "'done':tru",
                "'stage':'NEW",
                "'at':'2024-03-05T10:15",
                "'other':[{'a':'b")) {
            assertThat(soFar("{'text':'a'," + cut, Plan.class)).as(cut).isEqualTo("{'text':'a'}");
        }
        assertThat(soFar("{'done':true", Plan.class)).isEqualTo("{'done':true}");
        assertThat(soFar("[1,2", int[].class)).isEqualTo("[1]");
        assertThat(soFar("12", int.class)).isEqualTo("12");
        assertThat(soFar(" ", Plan.class)).isEqualTo("null");
    }

    @Test
    void aValueThatCannotBeMadeYetIsLeftOutAndNothingIsRequired() {
        assertThat(soFar("{'steps':[{'title':'a'},{'ti", Plan.class)).isEqualTo("{'steps':[{'title':'a'}]}");
        assertThat(soFar("{'steps':[{'title':'", Plan.class)).isEqualTo("{'steps':[{'title':''}]}");
        assertThat(soFar("{", Step.class)).isEqualTo("null");
    }

    @JsonPolymorphic(property = "type", fallback = Other.class)
    sealed interface Block {}

    record Text(String text) implements Block {}

    record Other() implements Block {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.NONE)
    sealed interface Reply {}

    record Brief(String text) implements Reply {}

    record Sourced(String text, @JsonRequired String source) implements Reply {}

    @Test
    void aUnionWaitsUntilItsKindIsSure() {
        assertThat(soFar("[{'text':'a','type':'Te", Block[].class)).isEqualTo("[]");
        assertThat(soFar("[{'type':'Text','text':'a", Block[].class)).isEqualTo("[{'type':'Text','text':'a'}]");
        assertThat(soFar("[{'text':'a'", Reply[].class)).isEqualTo("[]");
        assertThat(soFar("[{'source':'s", Reply[].class)).isEqualTo("[{'source':'s'}]");
    }

    @Test
    void textThatCanNeverBecomeValidIsTheUsualError() {
        Map.of(
                        "{'count':1,,", "expected a name in double quotes",
                        "{'done':tx", "$.done",
                        "{'count':01", "$.count",
                        "{'text':'a\\x", "$.text",
                        "{'count':[", "expected an integer but found an array at $.count (line 1, column 10)",
                        "{'steps':'a", "expected an array but found a string at $.steps",
                        "{'count':'x','text':'a", "$.count",
                        "{'steps':[{}", "the required member \"title\" is missing at $.steps[0]",
                        "{}", "the required member \"text\" is missing")
                .forEach((prefix, message) -> assertThatThrownBy(() -> soFar(prefix, Plan.class), "%s", prefix)
                        .isInstanceOf(JsonReadException.class)
                        .hasMessageContaining(message));
        assertThatThrownBy(() -> soFar("[".repeat(501), Object.class)).hasMessageContaining("limits.max-depth");
    }
}
