package dev.briskjson.autoconfigure;

import static dev.briskjson.autoconfigure.RunningApp.header;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.briskjson.autoconfigure.ParcelApi.Parcel;
import dev.briskjson.autoconfigure.ParcelApi.State;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** Bodies over a real socket, on the server's side and on the client's. */
class BodiesTest {
    private static final String PARCEL = "{\"itemCount\":2,\"state\":\"in-transit\"}";

    @RegisterExtension
    static final RunningApp APP =
            new RunningApp(ParcelApi.class, MoreApi.class).with("briskjson.naming.enums=kebab-case");

    abstract static class GenericApi<T> {
        abstract Object describe(T value);

        @PostMapping("/generic/one")
        Object one(@RequestBody T value) {
            return describe(value);
        }

        @PostMapping("/generic/wildcard")
        Object wildcard(@RequestBody Map<String, List<? extends T>> values) {
            return describe(values.get("a").get(0));
        }

        @PostMapping("/generic/array")
        Object array(@RequestBody T[] values) {
            return describe(values[0]);
        }

        @PostMapping("/generic/optional")
        Object optional(@RequestBody Optional<T> value) {
            return describe(value.orElseThrow());
        }

        @PostMapping("/generic/list")
        List<T> list(@RequestBody List<T> values) {
            return values;
        }
    }

    @RestController
    static class MoreApi extends GenericApi<Parcel> {
        @Override
        Object describe(Parcel parcel) {
            return parcel;
        }

        @GetMapping(path = "/root/string", produces = "application/json")
        String string() {
            return "{ }";
        }

        @GetMapping(path = "/root/bytes", produces = "application/json")
        byte[] bytes() {
            return new byte[] {'[', ' ', ']'};
        }

        @GetMapping(path = "/root/resource", produces = "application/json")
        Resource resource() {
            return new ByteArrayResource(bytes());
        }

        @GetMapping("/root/primitive")
        int primitive() {
            return 7;
        }

        @GetMapping("/root/unknown")
        ResponseEntity<?> unknown() {
            return ResponseEntity.ok(State.IN_TRANSIT);
        }

        @GetMapping("/root/later")
        CompletableFuture<List<State>> later() {
            return CompletableFuture.completedFuture(List.of(State.IN_TRANSIT));
        }

        @PostMapping("/parts")
        List<Object> parts(@RequestPart Parcel parcel, @RequestParam("parcel") String text) {
            return List.of(parcel, text.contains("in-transit"));
        }

        @GetMapping("/problem")
        ProblemDetail problem() {
            ProblemDetail problem = ProblemDetail.forStatus(200);
            problem.setInstance(URI.create("/problem"));
            problem.setProperty("state", State.IN_TRANSIT);
            return problem;
        }
    }

    @Test
    void bindsAParcelLenientlyAndAnswersWithItsLength() throws Exception {
        HttpResponse<String> answer = APP.post("/parcels", "{\"ItemCount\":\"2\",\"state\":\"in-transit\"}");

        assertThat(answer.body()).isEqualTo(PARCEL);
        assertThat(header(answer, "Content-Type")).isEqualTo("application/json");
        assertThat(header(answer, "Content-Length")).isEqualTo(String.valueOf(PARCEL.length()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"one|@", "optional|@", "array|[@]", "wildcard|{\"a\":[@]}"})
    void resolvesTheVariablesOfAGenericController(String path, String shape) throws Exception {
        assertThat(APP.post("/generic/" + path, shape.replace("@", PARCEL)).body())
                .isEqualTo(PARCEL);
    }

    @ParameterizedTest
    @CsvSource({
        "string,{ }",
        "bytes,[ ]",
        "resource,[ ]",
        "primitive,7",
        "unknown,\"in-transit\"",
        "later,[\"in-transit\"]"
    })
    void writesEveryKindOfRoot(String path, String expected) throws Exception {
        assertThat(APP.get("/root/" + path).body()).isEqualTo(expected);
    }

    @Test
    void takesSuffixedMediaTypesAndNoOthers() throws Exception {
        String vendor = "application/vnd.parcel+json";
        HttpResponse<String> answer = APP.send(APP.request("/parcels")
                .setHeader("Content-Type", vendor)
                .header("Accept", vendor)
                .POST(BodyPublishers.ofString(PARCEL)));
        HttpResponse<String> plain = APP.send(
                APP.request("/parcels").setHeader("Content-Type", "text/plain").POST(BodyPublishers.ofString(PARCEL)));

        assertThat(answer.body()).isEqualTo(PARCEL);
        assertThat(header(answer, "Content-Type")).isEqualTo(vendor);
        assertThat(plain.statusCode()).isEqualTo(415);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "ISO-8859-1", "windows-1252", "UTF-16", "UTF-16LE", "UTF-32"})
    void readsTheDeclaredCharset(Charset charset) throws Exception {
        String label = "{\"text\":\"Zürich\"}";

        assertThat(APP.send(APP.request("/labels")
                                .setHeader("Content-Type", "application/json;charset=" + charset)
                                .POST(BodyPublishers.ofString(label, charset)))
                        .body())
                .isEqualTo(label);
    }

    @Test
    void refusesBytesThatTheDeclaredCharsetDoesNotHave() throws Exception {
        HttpResponse<String> answer = APP.send(APP.request("/labels")
                .setHeader("Content-Type", "application/json;charset=windows-1252")
                .POST(BodyPublishers.ofString("{\"text\":\"\u0081\"}", StandardCharsets.ISO_8859_1)));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("not valid in its declared encoding");
    }

    @ParameterizedTest
    @CsvSource({"UTF-16BE,東", "ISO-8859-1,\\u6771"})
    void writesTheAcceptedCharsetWithoutLoss(String charset, String text) throws Exception {
        HttpResponse<String> answer = APP.send(APP.request("/labels")
                .header("Accept", "application/json;charset=" + charset)
                .POST(BodyPublishers.ofString("{\"text\":\"東\"}")));

        assertThat(header(answer, "Content-Type")).endsWith(charset);
        assertThat(answer.body()).isEqualTo("{\"text\":\"" + text + "\"}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "in-transit|IN_TRANSIT []",
                "IN_TRANSIT|IN_TRANSIT []",
                "packed?more=in-transit,PACKED|PACKED [IN_TRANSIT, PACKED]"
            })
    void anEnumParameterTakesEitherSpelling(String given, String bound) throws Exception {
        assertThat(APP.get("/states/" + given).body()).isEqualTo(bound);
    }

    @ParameterizedTest
    @CsvSource({"lost", "1", "null"})
    void anUnknownEnumParameterIsABadRequest(String given) throws Exception {
        assertThat(APP.get("/states/" + given).statusCode()).isEqualTo(400);
    }

    @Test
    @SuppressWarnings("removal") // RestTemplate is on its way out, but applications still use it.
    void clientsUseTheSameSpelling() {
        Parcel parcel = new Parcel(2, State.IN_TRANSIT);

        assertThat(client().post()
                        .uri(APP.uri("/generic/list"))
                        .body(List.of(parcel))
                        .retrieve()
                        .body(new ParameterizedTypeReference<List<Parcel>>() {}))
                .containsExactly(parcel);
        assertThat(APP.bean(org.springframework.boot.restclient.RestTemplateBuilder.class)
                        .build()
                        .postForObject(APP.uri("/parcels"), parcel, Parcel.class))
                .isEqualTo(parcel);
    }

    @Test
    void partsGoThroughBothWays() {
        MultiValueMap<String, Object> parts = new LinkedMultiValueMap<>();
        parts.add("parcel", new Parcel(2, State.IN_TRANSIT));

        assertThat(client().post()
                        .uri(APP.uri("/parts"))
                        .contentType(MediaType.MULTIPART_FORM_DATA)
                        .body(parts)
                        .retrieve()
                        .body(String.class))
                .isEqualTo("[" + PARCEL + ",true]");
    }

    @Test
    void aProblemKeepsItsPropertiesThroughAClient() {
        ProblemDetail problem =
                client().get().uri(APP.uri("/problem")).retrieve().body(ProblemDetail.class);

        assertThat(problem.getStatus()).isEqualTo(200);
        assertThat(problem.getInstance()).hasToString("/problem");
        assertThat(problem.getProperties()).isEqualTo(Map.of("state", "in-transit"));
    }

    @Test
    void metersShowTypeOutcomeAndSize() throws Exception {
        APP.post("/generic/list", "[" + PARCEL + "]");
        await().ignoreExceptions().until(() -> count("briskjson.write", "success") > 0 && bytes("write") > 0);
        long reads = count("briskjson.read", "success");
        long writes = count("briskjson.write", "success");
        double bytesRead = bytes("read");
        double bytesWritten = bytes("write");

        APP.post("/generic/list", "[ " + PARCEL + " ]");
        APP.post("/generic/list", "[true]");
        APP.post("/generic/list", "[]");

        assertThat(count("briskjson.read", "success")).isEqualTo(reads + 2);
        assertThat(count("briskjson.read", "error")).isEqualTo(1);
        assertThat(bytes("read") - bytesRead).isEqualTo(PARCEL.length() + 6.0);
        // A response is recorded just after its last byte has left.
        await().untilAsserted(() -> {
            assertThat(count("briskjson.write", "success")).isEqualTo(writes + 2);
            assertThat(bytes("write") - bytesWritten).isEqualTo(PARCEL.length() + 4.0);
        });
        assertThat(APP.meters().find("briskjson.fallback").counters()).isEmpty();
    }

    private static long count(String timer, String outcome) {
        return APP.meters()
                .get(timer)
                .tags("type", "List<Parcel>", "outcome", outcome)
                .timer()
                .count();
    }

    private static double bytes(String direction) {
        return APP.meters()
                .get("briskjson.payload")
                .tag("direction", direction)
                .summary()
                .totalAmount();
    }

    private static RestClient client() {
        return APP.bean(RestClient.Builder.class).build();
    }
}
