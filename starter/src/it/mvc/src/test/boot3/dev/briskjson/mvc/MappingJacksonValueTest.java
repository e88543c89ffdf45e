package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappingJacksonValueTest extends OnEverydayApplication {
    @ParameterizedTest
    @CsvSource({"view, Ada", "view-as-object, Ada", "filter, Ada", "neither, thé"})
    void handlerChoosesWhatIsWritten(String handler, String fragment) throws IOException {
        twins.assertSame(200, get("/chosen/" + handler), fragment);
    }
}
