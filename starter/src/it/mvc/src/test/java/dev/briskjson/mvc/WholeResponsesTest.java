package dev.briskjson.mvc;

import static dev.briskjson.mvc.Call.get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the starter promises beyond stock Boot. 3,000 elements are about 100 KB, and 20,000 are past the limit. */
@DisabledIfSystemProperty(named = "mode", matches = "shadow", disabledReason = "Jackson serves there")
class WholeResponsesTest extends OnEverydayApplication {
    @ParameterizedTest
    @ValueSource(
            strings = {"/returns/item", "/returns/entity", "/returns/items?count=3000", "/async/callable?count=3000"})
    @OfAnAddition
    void responseCarriesItsLength(String path) throws IOException {
        Answer answer = twins.assertSameAndWritten(200, get(path));
        assertThat(answer.header("content-length"))
                .as(path)
                .isEqualTo(Integer.toString(answer.body().getBytes(StandardCharsets.UTF_8).length));
    }

    @Test
    void responsePastTheLimitFlowsOut() throws IOException {
        assertThat(twins.assertSameAndWritten(200, get("/returns/items?count=20000"))
                        .header("transfer-encoding"))
                .isEqualTo("chunked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list?after=0", "list?after=2", "list?after=3000", "callable?after=3000"})
    void failureWithinTheLimitIsAClean500(String path) throws IOException {
        Answer answer = twins.withStarter(get("/failing/" + path));
        assertThat(answer.status()).as(path).isEqualTo(500);
        assertThat(answer.body()).startsWith("{").contains("\"status\":500").doesNotContain("itemName");
    }

    @Test
    void failureWithinTheLimitReachesAHandler() throws IOException {
        Answer answer = twins.withStarter(get("/failing-handled/list?after=3000"));
        assertThat(answer.status()).isEqualTo(503);
        assertThat(answer.body()).isEqualTo("{\"data\":\"handled\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/failing/list", "/failing/callable", "/failing/stream", "/failing-handled/list"})
    void failurePastTheLimitDropsTheConnection(String path) throws IOException {
        assertDropped(get(path + "?after=20000").accept("application/json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/failing/stream", "/failing-handled/stream"})
    @OfAnAddition
    void failureInNdjsonDropsTheConnection(String path) throws IOException {
        assertDropped(get(path + "?after=2").accept("application/x-ndjson"));
    }

    private static void assertDropped(Call call) throws IOException {
        assertThatIOException()
                .as("%s", call)
                .isThrownBy(() -> twins.withStarter(call))
                .isNotInstanceOf(HttpTimeoutException.class);
        // A server that had stopped would pass so far.
        twins.assertSame(200, get("/returns/item"));
    }
}
