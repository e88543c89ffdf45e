package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonViewsTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(strings = {"account", "envelope", "future"})
    void viewHidesAMember(String handler) throws IOException {
        twins.assertSame(200, get("/views/" + handler), "Ada");
    }

    @ParameterizedTest
    @ValueSource(strings = {"animals", "animals-entity", "animals-future"})
    void viewKeepsTheDiscriminator(String handler) throws IOException {
        twins.assertSame(200, get("/views/" + handler), "\"type\":\"dog\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"account", "account-entity"})
    void viewKeepsInputOut(String handler) throws IOException {
        twins.assertSame(200, post("/views/" + handler, "{\"name\":\"Ada\",\"token\":\"secret\"}"), "Ada");
    }

    @ParameterizedTest
    @CsvSource({"client-view, Ada", "client-view-of-map, Ada", "client-view-of-note, {}", "client-filter, Ada"})
    void clientChoosesWhatItSends(String handler, String fragment) throws IOException {
        twins.assertSame(200, get("/chosen/" + handler), fragment);
    }

    @Test
    void viewHidesAClassThatNamesNone() throws IOException {
        twins.assertSame(200, get("/views/note"), "{}");
        twins.assertSame(200, post("/views/note", "{\"text\":\"secret\"}"), "null");
    }
}
