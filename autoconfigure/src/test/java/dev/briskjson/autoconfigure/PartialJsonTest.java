package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.autoconfigure.adapters.PartialJson;
import dev.briskjson.error.JsonReadException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;

class PartialJsonTest {
    private static final JsonSerializer JSON = JsonSerializer.builder().build();

    record Story(String title, List<Integer> years) {}

    @Test
    void eachPieceGivesTheValueSoFarForEachSubscriber() {
        Flux<Story> stories = PartialJson.read(
                JSON, Flux.just(" ", "{\"title\":\"Th", "", "e end\",\"years\":[19", "84]}"), Story.class);
        for (int subscriber = 0; subscriber < 2; subscriber++) {
            assertThat(stories.collectList().block())
                    .containsExactly(
                            new Story("Th", null),
                            new Story("The end", List.of()),
                            new Story("The end", List.of(1984)));
        }
    }

    @Test
    void textThatEndsEarlyOrCannotBecomeValidFails() {
        for (Flux<String> pieces :
                List.of(Flux.just("[1,"), Flux.just("[1", "}").concatWith(Flux.never()))) {
            assertThatThrownBy(() -> PartialJson.read(JSON, pieces, new TypeRef<List<Integer>>() {})
                            .blockLast(Duration.ofMinutes(1)))
                    .isInstanceOf(JsonReadException.class);
        }
    }
}
