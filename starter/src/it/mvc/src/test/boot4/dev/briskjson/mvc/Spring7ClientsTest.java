package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Spring7ClientsTest extends OnEverydayApplication {
    @ParameterizedTest
    @CsvSource({"client-reads-account, Ada", "client-reads-note, null"})
    void hintChoosesWhatIsBound(String handler, String fragment) throws IOException {
        twins.assertSame(200, get("/chosen/" + handler), fragment);
    }

    @Test
    void converterFromTheBuilderServes() throws IOException {
        twins.assertSame(200, get("/client-builder/sent"), "item_name");
    }
}
