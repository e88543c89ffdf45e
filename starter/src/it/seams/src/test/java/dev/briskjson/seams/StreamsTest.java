package dev.briskjson.seams;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.adapters.BriskJsonMessageConverter;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

/** The reactive codecs, the clients and messaging, where the table does not reach. */
class StreamsTest {
    private static ConfigurableApplicationContext application;
    private static WebClient web;

    record Note(String text) {}

    interface Cards {
        @JsonView(Card.Public.class)
        Card card();
    }

    static final class Controller implements Cards {
        @Override
        public Card card() {
            return new Card();
        }
    }

    @BeforeAll
    static void start() {
        application = Application.start(List.of(Stores.SINGLE_QUOTES, "briskjson.naming.properties=snake-case"));
        web = application
                .getBean(WebClient.Builder.class)
                .baseUrl(Application.url(application) + "/echo")
                .build();
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void theElementsOfAFluxShareTheirObjectIds() {
        Seam.Identified<String> one = Seam.Identified.of("a");
        Flux<Object> values = Flux.just(one, new Seam.Box<>(one), Seam.Identified.of("b"), one);

        assertThat(web.post()
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(values, Object.class)
                        .retrieve()
                        .bodyToMono(String.class)
                        .block()
                        .replace('"', '\''))
                .isEqualTo("[{'@id':1,'held_value':'a'},{'content':1},{'@id':2,'held_value':'b'},1]");
    }

    @Test
    void aFluxIsReadInTheMappersSyntax() {
        byte[] body = "[{'card_number':'a}','issuer':'b','byOurs':'sent'}]".getBytes(StandardCharsets.UTF_8);
        Card card = web.post().bodyValue(body).retrieve().bodyToFlux(Card.class).blockLast();

        assertThat(List.of(card.getCardNumber(), card.getByOurs())).containsExactly("a}", "secret-ours");
    }

    @Test
    void aClientReadsAnArrayOfAGenericType() {
        byte[] body = "[{\"content\":{\"text\":\"n\"}}]".getBytes(StandardCharsets.UTF_8);
        ParameterizedTypeReference<Seam.Box<Note>[]> type = new ParameterizedTypeReference<>() {};
        RestClient rest = application
                .getBean(RestClient.Builder.class)
                .baseUrl(Application.url(application) + "/echo")
                .build();

        assertThat(rest.post().body(body).retrieve().body(type)[0].content()).isEqualTo(new Note("n"));
        assertThat(web.post()
                        .bodyValue(body)
                        .retrieve()
                        .bodyToMono(type)
                        .block()[0]
                        .content())
                .isEqualTo(new Note("n"));
    }

    @Test
    void aMessageHasTheViewOfTheInterfaceThatItsHandlerImplements() throws Exception {
        MethodParameter returned = new MethodParameter(Controller.class.getMethod("card"), -1);
        byte[] payload = (byte[]) new BriskJsonMessageConverter(application.getBean(JsonPayloads.class))
                .toMessage(new Card(), null, returned)
                .getPayload();

        assertThat(new String(payload, StandardCharsets.UTF_8))
                .contains("issuer")
                .doesNotContain("secret-view");
    }
}
