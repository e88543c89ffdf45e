package dev.briskjson.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.tree.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT, properties = "briskjson.write.indent=0")
class OrderApiTest {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String ORDER = """
            {"customer":"buyer@example.com","note":"ring twice",
             "lines":[{"sku":"TEA-1","qty":"2","unitPrice":4.50},{"sku":"MUG-7","unitPrice":"12.00"}],
             "payment":{"token":"tok_secret","lastDigits":"4242","method":"card"}}""";

    @LocalServerPort
    int port;

    @Test
    void placesAndFetchesAnOrder() throws Exception {
        HttpResponse<String> placed = send("POST", "/orders", ORDER);

        assertThat(placed.statusCode()).isEqualTo(201);
        assertThat(placed.body()).contains("\"status\":\"placed\"").endsWith("""
                "customer":"buyer@example.com",\
                "lines":[{"sku":"TEA-1","quantity":2,"unitPrice":"4.50"},{"sku":"MUG-7","quantity":1,"unitPrice":"12.00"}],\
                "total":"21.00","payment":{"method":"card","lastDigits":"4242"},"note":"ring twice"}""");
        assertThat(send("GET", location(placed), "").body()).isEqualTo(placed.body());
        assertThat(send("GET", "/orders/" + UUID.randomUUID(), "").statusCode()).isEqualTo(404);
    }

    @Test
    void swaggerUiDescribesWhatIsWritten() throws Exception {
        assertThat(send("GET", "/swagger-ui/index.html", "").body()).contains("Swagger UI");
        assertThat(send("GET", "/v3/api-docs", "").body())
                .contains("\"bank-transfer\"")
                .satisfies(text -> {
                    JsonNode schemas = JsonNode.parse(text).at("/components/schemas");
                    assertThat(schemas.get("Order").toString())
                            .contains("\"in-transit\"")
                            .doesNotContain("IN_TRANSIT");
                    assertThat(schemas.get("Order_warehouse").toString()).contains("IN_TRANSIT");
                });
    }

    @Test
    void takesABankTransfer() throws Exception {
        String payment = "{\"method\":\"bank-transfer\",\"iban\":\"DE89370400440532013000\"}";
        String order = ORDER.replaceFirst("\\{\"token.*?}", payment);

        assertThat(send("POST", "/orders", order).body()).contains("\"payment\":" + payment);
    }

    @Test
    void patchTellsAbsentFromNull() throws Exception {
        String order = location(send("POST", "/orders", ORDER));

        assertThat(send("PATCH", order, "{\"status\":\"in-transit\"}").body()).contains("in-transit", "ring twice");
        assertThat(send("PATCH", order, "{\"note\":null}").body())
                .contains("in-transit")
                .doesNotContain("note");
        assertThat(send("PATCH", order, "{\"status\":null}").statusCode()).isEqualTo(400);
        assertThat(send("PATCH", order, "{\"note\":\"" + "x".repeat(501) + "\"}")
                        .body())
                .contains("\"path\":\"$.note\"");
        assertThat(send("PATCH", order, "{\"status\":\"cancelled\"}").statusCode())
                .isEqualTo(409);
    }

    @Test
    void theWarehouseHasAFormatOfItsOwn() throws Exception {
        assertThat(send("GET", location(send("POST", "/orders", ORDER)) + "/for-warehouse", "")
                        .body())
                .contains("\"status\":\"PLACED\"", "\"unit_price\":\"4.50\"")
                .containsPattern("\"placed_at\":\\d+")
                .doesNotContain("token");
    }

    @Test
    void listsByStatusInEitherSpelling() throws Exception {
        String order = location(send("POST", "/orders", ORDER));
        String id = order.substring("/orders/".length());
        send("PATCH", order, "{\"status\":\"in-transit\"}");

        assertThat(send("GET", "/orders?status=in-transit", "").body()).contains(id);
        assertThat(send("GET", "/orders?status=IN_TRANSIT", "").body()).contains(id);
        assertThat(send("GET", "/orders?status=delivered", "").body()).isEqualTo("[]");
    }

    @Test
    void namesTheBrokenConstraints() throws Exception {
        HttpResponse<String> answer =
                send("POST", "/orders", ORDER.replace("\"2\"", "0").replace("4242", "42"));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("\"path\":\"$.lines[0].quantity\"", "\"path\":\"$.payment.lastDigits\"");
    }

    @Test
    void theRootLeadsToSwaggerUi() throws Exception {
        String entry = send("GET", "/", "").headers().firstValue("Location").orElseThrow();
        assertThat(send("GET", entry, "").headers().firstValue("Location")).contains("/swagger-ui/index.html");
        assertThat(send("GET", "/v3/api-docs", "").body())
                .contains("\"title\":\"Brisk JSON demo\"", "application/x-ndjson")
                .doesNotContain("parallel");
    }

    @Test
    void pointsAtUnreadableInput() throws Exception {
        HttpResponse<String> answer = send("POST", "/orders", "{\"lines\":[{\"quantity\":true}]}");

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("\"path\":\"$.lines[0].quantity\",\"line\":1,\"column\":23");
    }

    @Test
    void importsAndExportsInBulk() throws Exception {
        String order = ORDER.replace("buyer@", "bulk@");
        assertThat(send("POST", "/orders/import", "[" + order + "," + order + "]")
                        .body())
                .isEqualTo("{\"placed\":2}");
        assertThat(send("POST", "/orders/import", "[" + order + ",{}]").body())
                .contains("index 1 is invalid", "\"path\":\"$[1].customer\"");
        HttpRequest export = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/orders/export"))
                .header("Accept", "application/x-ndjson")
                .build();
        assertThat(CLIENT.send(export, HttpResponse.BodyHandlers.ofLines())
                        .body()
                        .filter(line -> line.contains("bulk@")))
                .hasSize(3);
    }

    @Test
    void actuatorShowsTheMeters() throws Exception {
        send("POST", "/orders", ORDER);

        assertThat(send("GET", "/actuator/metrics/briskjson.read", "").body()).contains("NewOrder", "success");
        assertThat(send("GET", "/actuator/health", "").body()).contains("\"status\":\"UP\"");
    }

    private static String location(HttpResponse<String> response) {
        return response.headers().firstValue("Location").orElseThrow();
    }

    private HttpResponse<String> send(String method, String path, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    }
}
