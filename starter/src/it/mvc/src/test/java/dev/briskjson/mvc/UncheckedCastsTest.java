package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UncheckedCastsTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "string",
                "map",
                "other-class",
                "void",
                "number-as-string",
                "one-as-list",
                "nested-longs",
                "nested-maps",
                "nested-keys",
                "nested-results",
                "entity",
                "entity-of-other-class",
                "future"
            })
    void valueIsWrittenByItsRunTimeClass(String handler) throws IOException {
        twins.assertSame(200, get("/casts/" + handler));
    }
}
