package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoBodyTest extends OnEverydayApplication {
    @Test
    void voidHandler() throws IOException {
        assertThat(twins.assertSame(200, post("/no-body/void", "")).body()).isEmpty();
    }

    @Test
    void voidHandlerThatTakesABody() throws IOException {
        twins.assertSameAndRead(200, post("/no-body/void-with-body", "{\"itemName\":\"tea\",\"count\":2}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "void",
                "void-as-json",
                "void-with-stream",
                "void-with-writer",
                "boxed-void",
                "null",
                "null-object",
                "null-list",
                "null-entity",
                "void-entity",
                "empty-entity",
                "empty-wildcard-entity",
                "headers",
                "void-callable",
                "void-future",
                "void-mono",
                "empty-mono"
            })
    void nothingToWrite(String handler) throws IOException {
        twins.assertSame(200, get("/no-body/" + handler));
        twins.assertSame(200, get("/no-body/" + handler).accept("application/json"));
    }

    @ParameterizedTest
    @CsvSource({"204, void-with-status", "304, void-not-modified", "404, not-found"})
    void statusAlone(int status, String handler) throws IOException {
        twins.assertSame(status, get("/no-body/" + handler).header("If-None-Match", "\"1\""));
    }
}
