package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnProblemsTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(strings = {"detail", "bare", "entity", "thrown"})
    void problem(String handler) throws IOException {
        if (Twins.AS_STOCK) {
            twins.assertSame(409, get("/problems/" + handler));
        } else {
            twins.assertSameAndWritten(409, get("/problems/" + handler));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"status", "type", "instance", "title", "detail"})
    void propertyWithTheNameOfAMember(String name) throws IOException {
        twins.assertSame(409, get("/problems/property/" + name), "E7");
    }

    @Test
    void errorResponse() throws IOException {
        twins.assertSame(409, get("/problems/error-response"), "Sold out");
    }

    @Test
    void errorPage() throws IOException {
        twins.assertSameAndWritten(404, get("/nowhere"));
    }
}
