package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsyncReturnValuesTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "deferred",
                "deferred-entity",
                "deferred-error",
                "callable",
                "task",
                "future",
                "stage",
                "mono",
                "mono-entity"
            })
    void oneValue(String handler) throws IOException {
        twins.assertSameAndWritten(200, get("/async/" + handler));
    }

    @ParameterizedTest
    @ValueSource(strings = {"emitter", "emitter-entity", "sse"})
    void emitter(String handler) throws IOException {
        twins.assertSameAndWritten(200, get("/async/" + handler), "thé", "milk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"streaming", "streaming-entity"})
    void streamingBody(String handler) throws IOException {
        twins.assertSame(200, get("/async/" + handler), "[1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-ndjson", "text/event-stream"})
    void flux(String mediaType) throws IOException {
        twins.assertSame(200, get("/async/flux").accept(mediaType), "thé", "milk");
        twins.assertSame(200, get("/async/flux-entity").accept(mediaType), "thé", "milk");
        twins.assertSame(200, get("/async/empty-flux").accept(mediaType));
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-ndjson", "text/event-stream"})
    void elementsOfAStreamedFluxAreOurs(String mediaType) throws IOException {
        twins.assertSameAndWritten(200, get("/async/flux").accept(mediaType));
    }
}
