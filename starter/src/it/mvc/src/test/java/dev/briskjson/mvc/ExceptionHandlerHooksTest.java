package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;

import dev.briskjson.mvc.problems.ExceptionHandlerHooks;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExceptionHandlerHooksTest {
    private static final String UNKNOWN_COLOR = "{\"litres\":1,\"color\":\"PINK\"}";
    private static final Twins twins = new Twins(ExceptionHandlerHooks.class);

    @AfterAll
    static void stop() {
        twins.close();
    }

    @ParameterizedTest
    @CsvSource({
        "422, /internal",
        "422, /internal-problem",
        "422, /response-entity",
        "400, /problem-detail",
        "400, /not-readable"
    })
    void hookDecidesTheAnswer(int status, String path) throws IOException {
        twins.assertSame(status, post(path, UNKNOWN_COLOR), "own");
    }

    @Test
    void withoutAHookTheProblemIsOurs() throws IOException {
        twins.assertInvalidJson(post("/no-hook", UNKNOWN_COLOR));
    }
}
