package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;

import dev.briskjson.mvc.everyday.JacksonExceptionHandlers;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnknownPropertiesTest {
    @Test
    void handlerGetsJacksonsException() throws IOException {
        try (Twins twins = new Twins(
                List.of("spring.jackson.deserialization.fail-on-unknown-properties=true"),
                JacksonExceptionHandlers.UnrecognizedProperty.class)) {
            twins.assertSame(422, post("/handlers/unrecognized-property", "{\"litres\":1,\"gloss\":true}"), "gloss");
        }
    }
}
