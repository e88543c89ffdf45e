package dev.briskjson.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonDescription;
import dev.briskjson.autoconfigure.JsonSerializers;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.tree.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Runs each example of docs/guide.md, and holds the page to the code. */
@SpringBootTest(
        classes = {Shop.class, GuideTest.FakeCarrier.class},
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "carrier.secret=test")
class GuideTest {
    @Value("http://127.0.0.1:${local.server.port}")
    String url;

    @Autowired
    Products products;

    @Autowired
    Carrier carrier;

    @Autowired
    LogJson logJson;

    @Autowired
    JsonSerializer json;

    @Autowired
    JsonSerializers serializers;

    @RestController
    static class FakeCarrier {
        @PostMapping(path = "/fake-carrier", produces = "application/json")
        String book(@RequestBody String pickup) {
            return new JsonObject().set("booking_id", pickup).toString();
        }
    }

    private String send(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " " + response.body().replace('"', '\'');
    }

    private void stock(int count) {
        products.deleteAllInBatch();
        products.saveAll(LongStream.rangeClosed(1, count)
                .mapToObj(id -> {
                    Product product = new Product();
                    product.id = id;
                    product.name = "Tea";
                    return product;
                })
                .toList());
    }

    @Test
    void aFirstApi() throws Exception {
        assertThat(send("POST", "/parcels", "{'TrackingId':'p1','itemCount':'2','state':'in-transit'}"))
                .isEqualTo("200 {'trackingId':'p1','itemCount':2,'state':'in-transit'}");
        assertThat(send("POST", "/parcels", "{'trackingId':'p1','itemCount':'many'}"))
                .startsWith("400")
                .contains("expected an integer but found a string at $.itemCount (line 1, column 32)");
        assertThat(send("POST", "/parcels", "{'trackingId':'p1','itemCount':0}"))
                .contains("must be greater than 0 at $.itemCount");
    }

    @Test
    void patchAndEntities() throws Exception {
        stock(1);
        assertThat(send("PATCH", "/products/1", "{'stock':5,'id':9}")).isEqualTo("200 {'id':1,'name':'Tea','stock':5}");
        assertThat(send("PATCH", "/products/1", "{'name':null}"))
                .startsWith("400")
                .contains("$.name");
        assertThat(send("GET", "/products", ""))
                .isEqualTo(
                        "200 {'content':[{'id':1,'name':'Tea','stock':5}],'page':{'size':20,'number':0,'totalElements':1,'totalPages':1}}");
    }

    @Test
    void aLargeExport() throws Exception {
        stock(1201);
        assertThat(send("GET", "/products/export", "", "Accept", "application/x-ndjson")
                        .lines())
                .hasSize(1201)
                .doesNotHaveDuplicates();
        assertThat(send("GET", "/products/export", ""))
                .startsWith("200 [{'id':1,")
                .endsWith("{'id':1201,'name':'Tea','stock':0}]");
    }

    @Test
    void someoneElsesApi() {
        assertThat(carrier.book(
                                URI.create(url + "/fake-carrier"),
                                new Carrier.Pickup("p1", Instant.ofEpochSecond(1700000000)))
                        .bookingId())
                .isEqualTo("{\"tracking_id\":\"p1\",\"ready_at\":1700000000000}");
    }

    @Test
    void webhooks() throws Exception {
        String body = " { \"event\": \"Delivered\", \"tracking_id\": \"p1\" }";
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec("test".getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
        String signature = HexFormat.of().formatHex(mac.doFinal(body.getBytes(StandardCharsets.UTF_8)));

        assertThat(send("POST", "/webhooks/carrier", body, "Signature", signature))
                .startsWith("200");
        assertThat(send("POST", "/webhooks/carrier", body.trim(), "Signature", signature))
                .startsWith("401");
        assertThat(send("POST", "/webhooks/carrier", "{'event':'Lost'}", "Signature", signature))
                .startsWith("400")
                .contains("$.tracking_id");
    }

    @Test
    void roles() throws Exception {
        assertThat(send("GET", "/offer", "")).isEqualTo("200 {'price':100}");
        assertThat(send("GET", "/staff/offer", "")).isEqualTo("200 {'price':100,'margin':30}");
    }

    @Test
    void maskingLogs() {
        assertThat(logJson.of(List.of(new LogJson.Login("ops", "secret"))))
                .isEqualTo("[{\"user\":\"ops\",\"password\":\"***\"}]");
    }

    @Test
    void tests() throws Exception {
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new ParcelController())
                .setMessageConverters(serializers.messageConverter(json))
                .build();
        mvc.perform(post("/parcels")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("{\"trackingId\":\"p1\",\"state\":\"in-transit\"}"))
                .andExpect(content().json("{\"itemCount\":1,\"state\":\"in-transit\"}"));
    }

    record Review(@JsonDescription("From 1 to 5") int stars, List<String> complaints) {}

    @Test
    void llmOutput() {
        JsonObject schema = json.schema(Review.class, SchemaFor.MODEL_OUTPUT);
        Review soFar = json.deserializePartial("{\"stars\":2,\"complaints\":[\"The box wa", Review.class);

        assertThat(schema.toString()).contains("From 1 to 5", "\"additionalProperties\":false");
        assertThat(soFar).isEqualTo(new Review(2, List.of("The box wa")));
    }

    /** A block may join several places of the code, with a blank line between them. */
    @Test
    void everyExampleOfThePageIsCodeOfThisProject() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file).replaceAll("\\s", ""));
            }
        }
        List<String> parts = Pattern.compile("(?s)```(?:java|yaml)\\n(.*?)```")
                .matcher(Files.readString(Path.of("../../../../docs/guide.md")))
                .results()
                .flatMap(block -> Stream.of(block.group(1).split("\\n\\n")))
                .toList();
        assertThat(parts)
                .hasSizeGreaterThan(15)
                .allSatisfy(part -> assertThat(code.indexOf(part.replaceAll("\\s", "")))
                        .as(part)
                        .isNotNegative());
    }
}
