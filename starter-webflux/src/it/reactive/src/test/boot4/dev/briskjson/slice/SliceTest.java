package dev.briskjson.slice;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.test.web.reactive.server.WebTestClient;

/** Boot's slice finds the components that hold the application's rules. */
@WebFluxTest
class SliceTest {
    @Autowired
    WebTestClient client;

    @Test
    void aCustomizerIsPickedUp() {
        client.get().uri("/login").exchange().expectBody(String.class).isEqualTo("{\"name\":\"u\"}");
    }
}
