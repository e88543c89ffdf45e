package dev.briskjson.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;

/** A handler for Spring's own exception is called for a body over the limit. */
class TooLargeTest {
    @RestControllerAdvice
    static class Handler {
        @ExceptionHandler
        ResponseEntity<String> refuse(ResponseStatusException failure) {
            return ResponseEntity.status(failure.getStatusCode())
                    .body(failure.getClass().getSimpleName());
        }
    }

    @Test
    void theExceptionIsThatOfStockBoot() {
        List<String> thrown = new ArrayList<>();
        for (boolean enabled : List.of(false, true)) {
            try (Running app = new Running(
                    List.of(Handler.class),
                    "--briskjson.enabled=" + enabled,
                    "--spring.http.codecs.max-in-memory-size=1KB")) {
                thrown.add(
                        app.post("/one", "{'note':'" + "n".repeat(3000) + "'}").body());
            }
        }

        assertThat(thrown.get(1)).isEqualTo(thrown.get(0)).endsWith("TooLargeException");
    }
}
