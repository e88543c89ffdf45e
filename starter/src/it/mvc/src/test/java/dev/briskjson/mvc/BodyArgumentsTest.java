package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.post;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodyArgumentsTest extends OnEverydayApplication {
    private static final String ITEM = "{\"itemName\":\"tea\",\"count\":2}";

    @ParameterizedTest
    @ValueSource(
            strings = {"required", "not-required", "optional", "valid", "variable", "map", "object", "http-entity"})
    void object(String handler) throws IOException {
        twins.assertSameAndRead(200, post("/arguments/" + handler, ITEM), "itemName=tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "array", "variable-list", "request-entity"})
    void array(String handler) throws IOException {
        twins.assertSameAndRead(200, post("/arguments/" + handler, "[" + ITEM + "]"), "tea");
    }

    @Test
    void genericEnvelope() throws IOException {
        twins.assertSameAndRead(200, post("/arguments/envelope", "{\"data\":[" + ITEM + "]}"), "Item[");
    }

    @Test
    void primitive() throws IOException {
        twins.assertSameAndRead(200, post("/arguments/int", "7"), "7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"string", "bytes", "resource", "input-stream", "reader"})
    void bodyThatIsNotConvertedFromJson(String handler) throws IOException {
        twins.assertSame(200, post("/arguments/" + handler, ITEM), ITEM);
        twins.assertSame(200, post("/arguments/" + handler, "\"quoted\""), "\"quoted\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"not-required", "optional", "http-entity", "request-entity"})
    void emptyOrNullBody(String handler) throws IOException {
        twins.assertSame(200, post("/arguments/" + handler, ""));
        twins.assertSame(200, post("/arguments/" + handler, "null"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null"})
    void requiredBodyIsMissing(String body) throws IOException {
        twins.assertInvalidJson(post("/arguments/required", body));
    }

    @Test
    void validation() throws IOException {
        twins.assertSameAndRead(400, post("/arguments/valid", "{\"itemName\":\"\"}"));
        twins.assertSameAndRead(200, post("/arguments/binding-result", "{\"itemName\":\"\"}"), "itemName");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/vnd.item+json",
                "application/json;charset=UTF-8",
                "application/json;charset=ISO-8859-1"
            })
    void supportedMediaType(String mediaType) throws IOException {
        twins.assertSameAndRead(
                200, post("/arguments/required", ITEM.replace("tea", "thé")).contentType(mediaType));
    }

    /** The Accept header of the refusal lists what the converters read. */
    @Test
    void unsupportedMediaType() throws IOException {
        twins.assertSame(415, post("/arguments/required", ITEM).contentType("text/csv"));
    }

    @Test
    void form() throws IOException {
        twins.assertSame(
                200,
                post("/arguments/form", "itemName=tea&count=2").contentType("application/x-www-form-urlencoded"),
                "itemName=tea");
    }

    @Test
    void parts() throws IOException {
        twins.assertSameAndRead(
                200,
                multipart(part("item", ITEM) + part("more", "[" + ITEM + "]") + part("note", "\"quoted\"")),
                "[Item[",
                "\"quoted\"");
        twins.assertSameAndRead(200, multipart(part("item", ITEM) + part("note", "1")), "null");
    }

    @Test
    void unreadablePart() throws IOException {
        twins.assertInvalidJson(multipart(part("item", "{") + part("note", "1")));
    }

    private static Call multipart(String parts) {
        return post("/arguments/parts", parts + "--edge--\r\n").contentType("multipart/form-data;boundary=edge");
    }

    private static String part(String name, String json) {
        return "--edge\r\nContent-Disposition: form-data; name=\"%s\"\r\nContent-Type: application/json\r\n\r\n%s\r\n"
                .formatted(name, json);
    }
}
