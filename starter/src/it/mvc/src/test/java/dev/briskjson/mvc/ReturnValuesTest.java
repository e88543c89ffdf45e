package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnValuesTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "item",
                "items?count=0",
                "items?count=3000",
                "object",
                "array",
                "map",
                "generic",
                "wildcard",
                "optional",
                "int",
                "long",
                "double",
                "boolean",
                "char",
                "http-entity",
                "entity",
                "raw-entity",
                "wildcard-entity",
                "vendor-entity"
            })
    void jsonBody(String handler) throws IOException {
        twins.assertSameAndWritten(200, get("/returns/" + handler));
    }

    @Test
    void emptyOptional() throws IOException {
        twins.assertSame(200, get("/returns/empty-optional"));
    }

    @Test
    void entityWithAStatus() throws IOException {
        twins.assertSameAndWritten(201, get("/returns/created"));
        twins.assertSame(304, get("/returns/entity").header("If-None-Match", "\"1\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"string", "string-as-object", "bytes", "resource"})
    void bodyThatIsNotConvertedToJson(String handler) throws IOException {
        twins.assertSame(200, get("/returns/" + handler));
        twins.assertSame(200, get("/returns/" + handler).accept("application/json"));
    }

    @Test
    void rangeOfAResource() throws IOException {
        twins.assertSame(206, get("/returns/resource").header("Range", "bytes=1-1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "application/json;charset=UTF-8",
                "application/vnd.item+json",
                "text/html,*/*;q=0.8"
            })
    void acceptedMediaType(String mediaType) throws IOException {
        twins.assertSameAndWritten(200, get("/returns/item").accept(mediaType));
    }

    @Test
    void unacceptableMediaType() throws IOException {
        twins.assertSame(406, get("/returns/item").accept("text/csv"));
    }

    @Test
    void head() throws IOException {
        twins.assertSame(200, new Call("HEAD", "/returns/item", Map.of(), ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"void", "name", "view", "model-and-view", "fragments", "model", "map", "attribute", "unannotated"
            })
    void modelAndView(String handler) throws IOException {
        twins.assertSame(200, get("/pages/" + handler), "itemName");
    }

    @Test
    void responseBodyInAPlainController() throws IOException {
        twins.assertSameAndWritten(200, get("/pages/body"));
    }
}
