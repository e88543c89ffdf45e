package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.briskjson.mvc.filters.FilteredApplication;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.SpringVersion;

class FiltersTest {
    private static final Twins twins = new Twins(FilteredApplication.class);

    /** Spring 6 commits the response when it has written a body, and Spring 7 does not. */
    private static final boolean STAYS_OPEN = !SpringVersion.getVersion().startsWith("6.");

    @AfterAll
    static void stop() {
        twins.close();
    }

    @ParameterizedTest
    @CsvSource({
        "envelope, data",
        "caching-envelope, data",
        "gzip, thé",
        "caching, thé",
        "etag, thé",
        "trailer, the end",
        "preamble, while(1)"
    })
    void filterThatChangesOrKeepsTheBody(String filter, String fragment) throws IOException {
        twins.assertSameAndWritten(200, get("/" + filter + "/item"), fragment);
        twins.assertSameAndWritten(200, get("/" + filter + "/items?count=3000"), fragment);
    }

    @Test
    void etagOfStockBootStillMatches() throws IOException {
        String etag = twins.stock(200, get("/etag/item")).header("etag");
        twins.assertSame(304, get("/etag/item").header("If-None-Match", etag));
    }

    @Test
    void headerAfterTheChain() throws IOException {
        assertThat(twins.stock(200, get("/late-header/item")).header("x-late")).isEqualTo(STAYS_OPEN ? "yes" : "");
        twins.assertSameAndWritten(200, get("/late-header/item"));
    }

    @Test
    void statusAfterTheChain() throws IOException {
        twins.assertSameAndWritten(STAYS_OPEN ? 202 : 200, get("/late-status/item"));
    }

    @Test
    void requestIsCachedAsItIsRead() throws IOException {
        String body = "{\"itemName\":\"tea\",\"count\":2}";
        assertThat(twins.assertSameAndRead(200, post("/request-log/item", body)).header("x-request"))
                .isEqualTo(body);
    }

    @Test
    void problemPassesThroughAWrapper() throws IOException {
        twins.assertInvalidJson(post("/caching/item", "{"));
    }

    @Test
    @OfAnAddition
    void problemIsNotCutOffInAnEnvelope() throws IOException {
        twins.stock(400, post("/envelope/item", "{"));
        Answer answer = twins.withStarter(post("/envelope/item", "{"));
        assertThat(answer.status()).isEqualTo(400);
        assertThat(JsonParser.parseString(answer.body())
                        .getAsJsonObject()
                        .get("data")
                        .toString())
                .contains("Invalid JSON");
    }
}
