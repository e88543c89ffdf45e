package dev.briskjson.reactive;

import static dev.briskjson.reactive.Running.NDJSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.reactive.Running.Answer;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Stock Boot is the oracle for the preset {@code jackson} and for shadow mode, and the application's error handling wins. */
@Timeout(300)
class SwitchingTest {
    private static final String PARCEL = "{'itemCount':2,'state':'IN_TRANSIT','note':'é😀'}";

    private static List<Answer> answers(Running app) {
        List<Answer> answers = new ArrayList<>();
        for (String body : List.of(
                PARCEL,
                "[" + PARCEL + ",null," + PARCEL + "]",
                "[]",
                "",
                "{'itemCount':1.9}",
                "[{'itemCount':1.9}]",
                "{'itemCount':'x'}",
                "[{'itemCount':1},")) {
            for (String path : List.of("/plain", "/one", "/list", "/many", "/view", "/routes/one", "/routes/many")) {
                answers.add(app.post(path, body));
            }
        }
        // Where the body is read while the answer is written, stock Boot may release a buffer twice and close the
        // connection.
        answers.add(app.post("/plain", "{'note':'" + "n".repeat(300_000) + "'}"));
        answers.add(Running.send(app.port(), "/many", NDJSON, NDJSON, PARCEL + "\n" + PARCEL));
        Stream.of("/events", "/broken", "/generate?count=2&state=NEW")
                .forEach(path -> answers.add(app.get(path, "*/*")));
        return answers.stream()
                .map(answer -> new Answer(
                        answer.status(),
                        answer.contentType(),
                        answer.body().replaceAll("'(timestamp|requestId)':'[^']*'", "")))
                .toList();
    }

    @Test
    void thePresetAndTheShadowAnswerAsStockBoot() {
        try (Running stock = new Running(List.of(), "--briskjson.enabled=false");
                Running preset = new Running(List.of(), "--briskjson.preset=jackson");
                Running shadow =
                        new Running(List.of(), "--briskjson.shadow.enabled=true", "--briskjson.shadow.sample-rate=1")) {
            List<Answer> expected = answers(stock);

            assertThat(answers(preset)).containsExactlyElementsOf(expected);
            assertThat(answers(shadow)).containsExactlyElementsOf(expected);
            assertThat(preset.context
                            .getBean(MeterRegistry.class)
                            .find("briskjson.write")
                            .tag("type", "Parcel")
                            .timers())
                    .isNotEmpty();

            MeterRegistry meters = shadow.context.getBean(MeterRegistry.class);
            double reads = compared(meters, "read", "different");
            double writes = compared(meters, "write", "same");
            shadow.post("/many", "[{'itemCount':1.9},{'itemCount':2.5}]");
            assertThat(compared(meters, "read", "different")).isEqualTo(reads + 2);
            assertThat(compared(meters, "write", "same")).isEqualTo(writes + 2);
        }
    }

    private static double compared(MeterRegistry meters, String direction, String outcome) {
        return meters.get("briskjson.shadow")
                .tags("type", "Parcel", "direction", direction, "outcome", outcome)
                .counter()
                .count();
    }

    @Test
    void springsProblemDetailsCarryTheMistakes() {
        try (Running app = new Running(
                List.of(),
                "--spring.webflux.problemdetails.enabled=true",
                "--briskjson.limits.max-document-size=100B",
                "--briskjson.write.indent=2")) {
            assertThat(app.post("/one", "{'itemCount':[]}").body())
                    .contains("'title': 'Invalid JSON'", "'path': '$.itemCount'");
            assertThat(app.post("/many", "['" + "n".repeat(200) + "']").status())
                    .isEqualTo(413);
            assertThat(app.get("/generate?count=2&state=NEW", NDJSON).body()).hasLineCount(2);
            assertThat(app.get("/events", "*/*").body()).hasLineCount(3);
            assertThat(Running.send(app.port(), "/one", Running.JSON, NDJSON, "{}")
                            .body())
                    .hasLineCount(1);
        }
    }

    @ControllerAdvice
    static class Hooks extends ResponseEntityExceptionHandler {
        @Override
        protected Mono<ResponseEntity<Object>> handleServerWebInputException(
                ServerWebInputException e, HttpHeaders headers, HttpStatusCode status, ServerWebExchange exchange) {
            return Mono.just(ResponseEntity.status(422)
                    .body(e.getMethodParameter().getParameterName() + ": "
                            + e.getCause().getClass().getSimpleName()));
        }
    }

    static class ErrorPage implements WebExceptionHandler, Ordered {
        @Override
        public int getOrder() {
            return -2;
        }

        @Override
        public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
            exchange.getResponse().setRawStatusCode(418);
            return exchange.getResponse().setComplete();
        }
    }

    @Test
    void theApplicationsHandlersWin() {
        for (Class<?> handler : List.of(Hooks.class, ErrorPage.class, JacksonsHandler.class)) {
            try (Running stock = new Running(List.of(handler), "--briskjson.enabled=false");
                    Running ours = new Running(List.of(handler))) {
                for (String path : List.of("/one", "/many")) {
                    assertThat(ours.post(path, "{'itemCount':'x'}")).isEqualTo(stock.post(path, "{'itemCount':'x'}"));
                    assertThat(ours.post(path, "{'itemCount':'x'}").status()).isNotEqualTo(400);
                }
            }
        }
    }
}
