package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientsTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(strings = {"TEMPLATE", "REST_CLIENT"})
    void untouchedClientIsOurs(String kind) throws IOException {
        twins.assertSameAndWritten(200, get("/clients/" + kind + "/NONE/sent"), "itemName");
        twins.assertSameAndRead(200, get("/clients/" + kind + "/NONE/read/item"), "itemName=tea");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TEMPLATE", "REST_CLIENT"})
    void unreadableResponse(String kind) throws IOException {
        twins.assertSame(502, get("/clients/" + kind + "/NONE/read/broken"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "TEMPLATE/REPLACED",
                "REST_CLIENT/REPLACED",
                "TEMPLATE/REMOVED_AND_ADDED",
                "REST_CLIENT/REMOVED_AND_ADDED"
            })
    void converterInJacksonsPlace(String client) throws IOException {
        twins.assertSame(200, get("/clients/" + client + "/sent"), "item_name");
        twins.assertSame(200, get("/clients/" + client + "/read/snake-case-item"), "itemName=tea");
    }

    @Test
    void converterRemoved() throws IOException {
        twins.assertSame(502, get("/clients/TEMPLATE/REMOVED/sent"));
        twins.assertSame(502, get("/clients/TEMPLATE/REMOVED/read/item"));
    }
}
