package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.tree.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.json.JsonMapper;

/** What serves a class after its first few uses, and the buffer that one body leaves to the next. */
class WarmPathsTest {
    private static final Map<String, String> CALLERS = new TreeMap<>();

    private static void note(String member) {
        CALLERS.put(
                member,
                StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                        .walk(frames -> frames.skip(2).findFirst().orElseThrow().getClassName()));
    }

    @JsonDeserialize(builder = Ticket.Builder.class)
    record Ticket(String title, int rank, Map<String, Integer> more) {
        static final class Builder {
            private String title = "none";
            private int rank;
            private final Map<String, Integer> more = new TreeMap<>();

            Builder() {
                note("constructor");
            }

            @JsonSetter(nulls = Nulls.SKIP)
            Builder withTitle(String title) {
                note("title");
                this.title = title;
                return this;
            }

            /** Gives another builder. */
            Builder withRank(int rank) {
                if (rank < 0) {
                    throw new IllegalArgumentException("negative");
                }
                Builder next = new Builder();
                next.title = title;
                next.rank = rank;
                next.more.putAll(more);
                return next;
            }

            @JsonAnySetter
            void more(String name, int value) {
                note("any");
                more.put(name, value);
            }

            Ticket build() {
                return new Ticket(title, rank, more);
            }
        }
    }

    static final class Folder {
        @JsonProperty
        final Long size = null;

        private final List<String> held = new ArrayList<>(List.of("first"));

        public List<String> getNames() {
            note("names");
            return held;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void buildersFinalFieldsAndFilledListsAreReadAlikeAtEveryUse(boolean generates) {
        MockApp.with()
                .withPropertyValues(
                        "briskjson.code-generation=" + generates, "spring.jackson.mapper.use-getters-as-setters=true")
                .run(context -> {
                    JsonSerializer json = context.getBean(JsonSerializer.class);
                    JsonMapper jackson = context.getBean(JsonMapper.class);
                    for (int use = 0; use < 30; use++) {
                        String ticket = "{\"a\":1,\"title\":%s,\"rank\":%d,\"b\":2}"
                                .formatted(use % 2 == 0 ? null : "\"t\"", use);
                        Ticket expectedTicket = jackson.readValue(ticket, Ticket.class);
                        String folder = "{\"size\":" + use + ",\"names\":[\"second\"]}";
                        Folder expectedFolder = jackson.readValue(folder, Folder.class);
                        assertThatThrownBy(() -> json.deserialize("{\"rank\":-1}", Ticket.class))
                                .isInstanceOf(JsonReadException.class)
                                .hasMessageContaining("$.rank");
                        assertThat(json.deserialize(ticket, Ticket.class)).isEqualTo(expectedTicket);
                        assertThat(json.deserialize(folder, Folder.class))
                                .usingRecursiveComparison()
                                .isEqualTo(expectedFolder);
                    }
                    json.deserialize("{}", Ticket.class);
                    assertThat(CALLERS)
                            .hasSize(4)
                            .allSatisfy((member, caller) -> assertThat(caller.contains("BriskCalls"))
                                    .as("%s by %s", member, caller)
                                    .isEqualTo(generates));
                });
    }

    @RestController
    static class Api {
        final List<JsonElement> kept = new ArrayList<>();

        @PostMapping("/keep")
        int keep(@RequestBody JsonElement body) {
            kept.add(body);
            return kept.size();
        }

        @PostMapping("/echo")
        List<String> echo(@RequestBody List<String> body) {
            return body;
        }

        @PostMapping("/tree")
        JsonNode tree(@RequestBody JsonNode body) {
            return body;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/echo", "/tree"})
    void aResponseOfAnySizeHasNothingOfAnEarlierOne(String path) {
        MockApp.with(Api.class).run(context -> {
            char letter = 'a';
            for (int size : new int[] {2_000_000, 100_000, 65_537, 65_536, 32_769, 32_768, 8_001, 8_000, 5}) {
                String body = "[\"" + Character.toString(letter++).repeat(size - 4) + "\"]";
                assertThat(MockApp.send(
                                        context,
                                        post(path)
                                                .contentType(MediaType.APPLICATION_JSON)
                                                .content(body))
                                .getContentAsString())
                        .isEqualTo(body);
            }
        });
    }

    @Test
    void aBodyOfAnySizeIsReadWholeAndOutlivesItsBuffer() {
        MockApp.with(Api.class).run(context -> {
            List<String> sent = new ArrayList<>();
            for (int size :
                    new int[] {262_145, 262_144, 262_143, 65_536, 65_535, 40_000, 32_769, 32_768, 32_767, 32_766, 100, 3
                    }) {
                sent.add(Character.toString('a' + sent.size()).repeat(size - 2));
                assertThat(MockApp.send(
                                        context,
                                        post("/keep")
                                                .contentType(MediaType.APPLICATION_JSON)
                                                .content('"' + sent.get(sent.size() - 1) + '"'))
                                .getStatus())
                        .isEqualTo(200);
            }
            // The rest of an earlier body would close this one.
            assertThat(MockApp.send(
                                    context,
                                    post("/keep")
                                            .contentType(MediaType.APPLICATION_JSON)
                                            .content("\"5"))
                            .getStatus())
                    .isEqualTo(400);
            assertThat(context.getBean(Api.class).kept)
                    .extracting(JsonElement::asString)
                    .isEqualTo(sent);
        });
    }
}
