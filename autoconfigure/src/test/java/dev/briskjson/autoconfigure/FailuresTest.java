package dev.briskjson.autoconfigure;

import static dev.briskjson.autoconfigure.RunningApp.header;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.briskjson.autoconfigure.ParcelApi.Fragile;
import dev.briskjson.autoconfigure.ParcelApi.Parcel;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** Whatever goes wrong has the same outcome with and without Spring's problem details. */
class FailuresTest {
    private static RunningApp app(boolean problemDetails) {
        return new RunningApp(ParcelApi.class, OwnHandlers.class, MoreApi.class)
                .with("spring.mvc.problemdetails.enabled=" + problemDetails, "spring.web.error.include-message=always")
                .with("briskjson.limits.max-document-size=1KB", "briskjson.http.buffer-limit=200KB")
                // None of these may change the form of a problem.
                .with("briskjson.naming.properties=upper-snake-case", "briskjson.naming.map-keys=pascal-case")
                .with("briskjson.numbers.write-as-string=always");
    }

    @Nested
    class WithoutProblemDetails extends Cases {
        @RegisterExtension
        static final RunningApp APP = app(false);

        WithoutProblemDetails() {
            super(APP);
        }
    }

    @Nested
    class WithProblemDetails extends Cases {
        @RegisterExtension
        static final RunningApp APP = app(true);

        WithProblemDetails() {
            super(APP);
        }
    }

    @RestController
    static class OwnHandlers {
        @PostMapping("/own")
        void own(@RequestBody Parcel parcel) {}

        @GetMapping("/own/fragile")
        List<Fragile> fragile() {
            return new ParcelApi().fragile(30_000, -1);
        }

        @ExceptionHandler
        ProblemDetail unreadable(HttpMessageNotReadableException e) {
            return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "our own words");
        }

        @ExceptionHandler
        String anything(Exception e) {
            return "]";
        }
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    record ForJackson(
            @com.fasterxml.jackson.annotation.JsonProperty("n")
            int number) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    record Raw(List<Fragile> parts) {}

    @RestController
    static class MoreApi {
        private final RestClient client;

        MoreApi(RestClient.Builder client) {
            this.client = client.build();
        }

        @GetMapping("/relay")
        Parcel relay(@RequestParam URI from) {
            return client.get().uri(from).retrieve().body(Parcel.class);
        }

        @GetMapping("/stream")
        Stream<Fragile> stream(@RequestParam int last) {
            return new ParcelApi().fragile(10_000, last).stream();
        }

        @GetMapping("/later")
        CompletableFuture<List<Fragile>> later() {
            return CompletableFuture.completedFuture(new ParcelApi().fragile(30_000, -1));
        }

        @GetMapping("/jackson")
        Raw raw(@RequestParam int sound, @RequestParam int last) {
            return new Raw(new ParcelApi().fragile(sound, last));
        }

        @PostMapping("/jackson")
        void jackson(@RequestBody ForJackson body) {}
    }

    @ExtendWith(OutputCaptureExtension.class)
    abstract static class Cases {
        private final RunningApp app;

        Cases(RunningApp app) {
            this.app = app;
        }

        @Test
        void badInputIsAProblemWithItsPlace() throws Exception {
            HttpResponse<String> answer = app.send(app.request("/parcels")
                    .header("Accept", "application/json")
                    .POST(BodyPublishers.ofString("{\n  \"ITEM_COUNT\": []}")));

            assertProblem(answer, 400);
            assertThat(answer.body()).isEqualTo("""
                    {"title":"Invalid JSON","status":400,\
                    "detail":"expected an integer but found an array at $.ITEM_COUNT (line 2, column 17)",\
                    "instance":"/parcels","errors":[{"path":"$.ITEM_COUNT","line":2,"column":17,\
                    "message":"expected an integer but found an array"}]}""");
        }

        @ParameterizedTest
        @ValueSource(strings = {"", " ", "null", "{", "{} {}", "[]", "{'a':1}", "{\"STATE\":\"secret\"}"})
        void anyUnreadableBodyIsAProblem(String body) throws Exception {
            HttpResponse<String> answer = app.post("/parcels", body);

            assertProblem(answer, 400);
            assertThat(answer.body()).contains("Invalid JSON", "\"path\":\"$").doesNotContain("secret", "Parcel");
        }

        @Test
        void soIsOneThatJacksonRefuses() throws Exception {
            HttpResponse<String> answer = app.post("/jackson", "{\"n\":\"secret\"}");

            assertProblem(answer, 400);
            assertThat(answer.body())
                    .contains("\"path\":\"$.n\",\"line\":1,\"column\":6")
                    .doesNotContain("secret", "ForJackson");
        }

        @Test
        void aBodyPastTheLimitIsTooLargeWithOrWithoutALength() throws Exception {
            String body = "{\"TEXT\":\"" + "x".repeat(2000) + "\"}";
            HttpResponse<String> declared = app.post("/labels", body);
            HttpResponse<String> chunked =
                    app.send(app.request("/labels").POST(BodyPublishers.fromPublisher(BodyPublishers.ofString(body))));

            for (HttpResponse<String> answer : List.of(declared, chunked)) {
                assertProblem(answer, 413);
                assertThat(answer.body()).contains("larger than 1024 bytes (limits.max-document-size)");
            }
        }

        @Test
        void aConstructorsComplaintGoesToTheLogOnly(CapturedOutput log) throws Exception {
            HttpResponse<String> answer = app.post("/labels", "{\"TEXT\":\"forbidden\"}");

            assertProblem(answer, 400);
            assertThat(answer.body()).doesNotContain("block list");
            assertThat(log.getAll()).contains("the label is on the block list");
        }

        @Test
        void theApplicationsHandlerWins() throws Exception {
            assertThat(app.post("/own", "{").body())
                    .isEqualTo("{\"title\":\"Bad Request\",\"status\":400,\"detail\":\"our own words\"}");
        }

        @Test
        void aWrongClassIsOurFaultAndNamedInTheLogOnly(CapturedOutput log) throws Exception {
            HttpResponse<String> answer = app.post("/unbindable", "{}");

            assertThat(answer.statusCode()).isEqualTo(500);
            assertThat(answer.body()).doesNotContain("worker", "Unbindable");
            assertThat(log.getAll()).contains("JsonDefinitionException", "worker");
        }

        @ParameterizedTest
        @CsvSource({"/fragile?sound=1", "/fragile?sound=100"})
        void aBadOrOversizedAnswerFromAnotherServerIsNotTheCallersFault(String source) throws Exception {
            assertThat(app.get("/relay?from="
                                    + URLEncoder.encode(app.uri(source).toString(), StandardCharsets.UTF_8))
                            .statusCode())
                    .isEqualTo(500);
        }

        @Test
        void aFailureWithinTheBufferLimitIsACleanServerError(CapturedOutput log) throws Exception {
            HttpResponse<String> answer = app.get("/fragile?sound=10000&last=-1");

            assertThat(answer.statusCode()).isEqualTo(500);
            assertThat(answer.body()).startsWith("{").doesNotContain("NUMBER", "offline");
            assertThat(log.getAll()).contains("the scale is offline");
        }

        @Test
        void aBodyLeftToJacksonIsHeldToo() throws Exception {
            HttpResponse<String> whole = app.get("/jackson?sound=10000&last=0");

            assertThat(whole.body()).startsWith("{\"@id\":\"1\",\"PARTS\":[{\"NUMBER\":\"0\"}");
            assertThat(header(whole, "Content-Length"))
                    .isEqualTo(String.valueOf(whole.body().length()));
            assertThat(app.get("/jackson?sound=10000&last=-1").statusCode()).isEqualTo(500);
        }

        @Test
        void onlyAResponseWithinTheBufferLimitCarriesItsLength() throws Exception {
            HttpResponse<String> held = app.get("/fragile?sound=10000");
            HttpResponse<String> flowing = app.get("/fragile?sound=30000");
            HttpResponse<String> lazy = app.get("/stream?last=0");

            assertThat(header(held, "Content-Length"))
                    .isEqualTo(String.valueOf(held.body().length()));
            assertThat(header(flowing, "Content-Length")).isNull();
            assertThat(flowing.body())
                    .isEqualTo(IntStream.range(0, 30_000)
                            .mapToObj(number -> "{\"NUMBER\":\"" + number + "\"},")
                            .collect(Collectors.joining("", "[", "{\"NUMBER\":\"0\"}]")));
            assertThat(header(lazy, "Content-Length")).isNull();
            assertThat(lazy.body()).isEqualTo(held.body());
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "/fragile?sound=30000&last=-1",
                    "/own/fragile",
                    "/stream?last=-1",
                    "/later",
                    "/jackson?sound=30000&last=-1"
                })
        void aFailureInMidResponseDropsTheConnection(String path) {
            assertThatThrownBy(() -> app.get(path)).isInstanceOf(IOException.class);
        }

        private static void assertProblem(HttpResponse<String> answer, int status) {
            assertThat(answer.statusCode()).isEqualTo(status);
            assertThat(header(answer, "Content-Type")).isEqualTo("application/problem+json");
            assertThat(answer.body()).contains("\"status\":" + status);
        }
    }
}
