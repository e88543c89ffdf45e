package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under the preset {@code jackson} and in shadow mode, what the starter would add to Spring is off. */
@EnabledIfSystemProperty(named = "mode", matches = "jackson|shadow")
class AsStockTest extends OnEverydayApplication {

    @Test
    void thereIsNoNdjson() throws IOException {
        twins.assertSame(406, get("/failing/stream?after=2").accept("application/x-ndjson"));
    }

    @Test
    void thereAreNoFurtherCharsets() throws IOException {
        twins.assertSame(406, get("/returns/item").accept("application/json;charset=windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/returns/entity", "/returns/items?count=3000", "/returns/items?count=20000"})
    void theContainerDecidesAboutTheLength(String path) throws IOException {
        twins.assertSameAndWritten(200, get(path));
    }

    @Test
    void aHandlerGetsJacksonsCauses() throws IOException {
        Call call = post("/handlers/causes", "{\"color\":\"PINK\"}");

        assertThat(twins.withStarter(call).body()).startsWith("InvalidFormatException");
    }
}
