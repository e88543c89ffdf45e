package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExceptionHandlersTest extends OnEverydayApplication {
    private static final String UNKNOWN_COLOR = "{\"litres\":1,\"color\":\"PINK\"}";
    private static final String NESTED_WORD = "{\"litres\":1,\"mixedFrom\":[{\"litres\":\"many\"}]}";
    private static final String WRONG_SHAPE = "{\"litres\":{}}";
    private static final String BAD_SYNTAX = "{\"litres\":1,\n color}";
    private static final String CUT_OFF = "{\"litres\":1";

    @ParameterizedTest
    @ValueSource(strings = {"invalid-format", "mismatched-input", "databind", "jackson", "cause-chain"})
    void invalidValue(String handler) throws IOException {
        twins.assertSame(422, post("/handlers/" + handler, UNKNOWN_COLOR));
        twins.assertSame(422, post("/handlers/" + handler, NESTED_WORD));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mismatched-input", "databind", "jackson", "cause-chain"})
    void wrongShape(String handler) throws IOException {
        twins.assertSame(422, post("/handlers/" + handler, WRONG_SHAPE));
        twins.assertSame(422, post("/handlers/" + handler, "[]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"syntax", "jackson", "cause-chain"})
    void badSyntax(String handler) throws IOException {
        twins.assertSame(422, post("/handlers/" + handler, BAD_SYNTAX));
        twins.assertSame(422, post("/handlers/" + handler, CUT_OFF));
    }

    @ParameterizedTest
    @ValueSource(strings = {"invalid-format", "jackson", "cause-chain"})
    void goodInputStaysOursBesideAHandler(String handler) throws IOException {
        twins.assertSameAndRead(200, post("/handlers/" + handler, "{\"color\":\"RED\",\"litres\":1}"));
    }

    @ParameterizedTest
    @CsvSource({"422, everything, unreadable", "400, own-problem, Please check"})
    void handlerForSpringsException(int status, String handler, String fragment) throws IOException {
        twins.assertSame(status, post("/handlers/" + handler, UNKNOWN_COLOR), fragment);
    }

    @ParameterizedTest
    @ValueSource(strings = {UNKNOWN_COLOR, NESTED_WORD, WRONG_SHAPE, BAD_SYNTAX})
    @OfAnAddition
    void directCauseIsOurs(String body) throws IOException {
        assertThat(twins.withStarter(post("/handlers/causes", body)).body().lines())
                .startsWith("JsonReadException");
    }

    @ParameterizedTest
    @ValueSource(strings = {UNKNOWN_COLOR, NESTED_WORD, WRONG_SHAPE, BAD_SYNTAX})
    void aHandlerThatLooksForJacksonsCauseFindsIt(String body) throws IOException {
        twins.assertSame(422, post("/handlers/jackson-cause", body), "Jackson's");
    }

    @ParameterizedTest
    @ValueSource(strings = {UNKNOWN_COLOR, NESTED_WORD, WRONG_SHAPE, BAD_SYNTAX, CUT_OFF})
    void withoutAHandlerTheProblemIsOurs(String body) throws IOException {
        twins.assertInvalidJson(post("/handlers/none", body));
        twins.assertInvalidJson(post("/handlers/unrelated", body));
    }

    @Test
    void handlerForAnotherOfJacksonsExceptionsLeavesTheProblemOurs() throws IOException {
        twins.assertInvalidJson(post("/handlers/invalid-format", BAD_SYNTAX));
        twins.assertInvalidJson(post("/handlers/syntax", UNKNOWN_COLOR));
    }
}
