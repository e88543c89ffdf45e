package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionalRoutesTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(strings = {"body", "generic", "future", "async", "mono"})
    void oneValue(String route) throws IOException {
        twins.assertSameAndWritten(200, get("/routes/" + route), "thé");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flux", "sse"})
    void severalValues(String route) throws IOException {
        twins.assertSameAndWritten(200, get("/routes/" + route), "thé", "milk");
    }

    @Test
    void noBody() throws IOException {
        twins.assertSame(200, get("/routes/empty"));
    }

    @Test
    void requestBody() throws IOException {
        twins.assertSameAndRead(200, post("/routes/body", "{\"itemName\":\"tea\",\"count\":2}"));
        twins.assertSameAndRead(200, post("/routes/generic", "[{\"itemName\":\"tea\",\"count\":2}]"));
    }

    @Test
    void unreadableRequestBody() throws IOException {
        twins.assertInvalidJson(post("/routes/body", "{\"itemName\":\"tea\",\"count\":\"many\"}"));
    }
}
