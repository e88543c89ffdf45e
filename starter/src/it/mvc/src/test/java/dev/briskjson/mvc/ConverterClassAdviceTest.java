package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static dev.briskjson.mvc.Call.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConverterClassAdviceTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(strings = {"item", "items?count=2", "null"})
    void responseAdviceRuns(String handler) throws IOException {
        twins.assertSameAndWritten(200, get("/advised/" + handler), "{\"data\":");
    }

    @Test
    void responseAdviceLeavesTextAlone() throws IOException {
        assertThat(twins.assertSame(200, get("/advised/text")).header("x-advised"))
                .isEmpty();
    }

    @Test
    void requestAdviceRunsBeforeAndAfterReading() throws IOException {
        twins.assertSameAndRead(200, post("/advised/item", "{\"itemName\":\"tea\",\"count\":2}"), "green tea", "20");
    }

    @Test
    void requestAdviceFillsInAnEmptyBody() throws IOException {
        twins.assertSame(200, post("/advised/item", ""), "milk");
    }
}
