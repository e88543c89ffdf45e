package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** An error in the application's rules never sends a class to Jackson, which would serve it without them. */
class FaultyRulesTest {
    private static ConfigurableApplicationContext application;

    record BadPointer(String name, String password) {}

    record BadCustomizer(String name, @JsonIgnore String password) {}

    record BadAnnotation(
            @JsonAt("user/name") String name, @JsonIgnore String password) {}

    record BadFactory(String name, String password) {}

    record Envelope<T>(T data) {}

    @RestController
    static class Api {
        private static final Map<String, Object> VALUES = Map.of(
                "pointer", new BadPointer("n", "secret"),
                "customizer", new BadCustomizer("n", "secret"),
                "annotation", new BadAnnotation("n", "secret"),
                "factory", new BadFactory("n", "secret"));

        @Bean
        static ContractCustomizer customizer() {
            return type -> {
                if (type.type() == BadPointer.class) {
                    type.member("password").ignore();
                    type.member("name").at("user/name");
                } else if (type.type() == BadCustomizer.class) {
                    throw new IllegalStateException("the catalogue is locked");
                }
            };
        }

        @Bean
        static JsonConverterFactory factory() {
            return (type, context) -> {
                if (type == BadFactory.class) {
                    throw new IllegalStateException("the vault is sealed");
                }
                return null;
            };
        }

        @GetMapping("/{kind}/{place}")
        Object write(@PathVariable String kind, @PathVariable String place) {
            Object value = VALUES.get(kind);
            return switch (place) {
                case "list" -> List.of(value);
                case "map" -> Map.of("data", value);
                case "envelope" -> new Envelope<>(value);
                default -> value;
            };
        }

        @PostMapping("/pointer")
        String readPointer(@RequestBody Envelope<BadPointer> body) {
            return body.toString();
        }

        @PostMapping("/customizer")
        String readCustomizer(@RequestBody Envelope<BadCustomizer> body) {
            return body.toString();
        }

        @PostMapping("/annotation")
        String readAnnotation(@RequestBody Envelope<BadAnnotation> body) {
            return body.toString();
        }

        @PostMapping("/factory")
        String readFactory(@RequestBody Envelope<BadFactory> body) {
            return body.toString();
        }

        @ExceptionHandler
        ResponseEntity<String> failed(RuntimeException failure) {
            Throwable cause = failure;
            while (cause != null && !(cause instanceof JsonDefinitionException)) {
                cause = cause.getCause();
            }
            return ResponseEntity.internalServerError().body(String.valueOf(cause));
        }
    }

    @BeforeAll
    static void start() {
        application = Twins.start(true, List.of(), Api.class);
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @ParameterizedTest
    @CsvSource({
        "pointer, @JsonAt is malformed",
        "customizer, the catalogue is locked",
        "annotation, @JsonAt is malformed",
        "factory, the vault is sealed"
    })
    void isADefinitionErrorWhereverTheClassStands(String kind, String reason) throws IOException {
        for (Call call : List.of(
                get("/" + kind + "/alone"),
                get("/" + kind + "/list"),
                get("/" + kind + "/map"),
                get("/" + kind + "/envelope"),
                post("/" + kind, "{\"data\":{\"name\":\"n\",\"password\":\"secret\"}}"),
                get("/" + kind + "/alone"))) {
            assertRefused(call, reason);
        }
    }

    private static void assertRefused(Call call, String reason) throws IOException {
        Answer answer = call.sendTo(application);

        assertThat(answer.status()).as("%s: %s", call, answer).isEqualTo(500);
        assertThat(answer.body())
                .as("%s", call)
                .contains("JsonDefinitionException", reason)
                .doesNotContain("secret");
    }
}
