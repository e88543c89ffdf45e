package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.tree.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The Actuator endpoint, over a real socket. */
class EndpointTest {

    private static final String EXPOSED = "management.endpoints.web.exposure.include=briskjson";

    @RegisterExtension
    static final RunningApp SERVING = new RunningApp(Api.class).with(EXPOSED);

    @RegisterExtension
    static final RunningApp SHADOWING =
            new RunningApp(Api.class).with(EXPOSED, "briskjson.shadow.enabled=true", "briskjson.shadow.sample-rate=1");

    @RegisterExtension
    static final RunningApp HIDDEN = new RunningApp(Api.class);

    private static final String ORDER = "{\"OrderId\":\"classified\",\"due\":\"05/03/2024\"}";

    record Order(
            String OrderId,
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate due) {}

    record Receipt(int number) {}

    @RestController
    static class Api {
        @PostMapping("/order")
        Order order(@RequestBody Order order) {
            return order;
        }

        @PostMapping("/any")
        ResponseEntity<?> any() {
            return ResponseEntity.ok(new Receipt(1));
        }

        @PostMapping("/tree")
        void tree(@RequestBody tools.jackson.databind.JsonNode tree) {}
    }

    private static JsonNode report(RunningApp app) throws Exception {
        String text = app.get("/actuator/briskjson").body();
        assertThat(text).doesNotContain("classified");
        return JsonSerializer.of(JsonOptions.web()).deserialize(text, JsonNode.class);
    }

    private static JsonNode body(RunningApp app, Class<?> type, String direction) throws Exception {
        return report(app).get("bodies").elements().stream()
                .filter(body -> body.get("type").asString().equals(type.getName())
                        && body.get("direction").asString().equals(direction))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void showsWhoServesEachBodyAndWhatGoesToJackson() throws Exception {
        SERVING.post("/order", ORDER);
        SERVING.post("/tree", "{}");

        assertThat(report(SERVING).get("preset").asString()).isEqualTo("web");
        for (String direction : List.of("read", "write")) {
            JsonNode order = body(SERVING, Order.class, direction);
            assertThat(order.get("servedBy").asString()).isEqualTo("briskjson");
            assertThat(order.get("leftToJackson").size()).isOne();
            assertThat(order.at("/leftToJackson/0/part").asString()).isEqualTo(Order.class.getName() + ".due");
            assertThat(order.at("/leftToJackson/0/reason").asString()).isEqualTo("jackson-annotation");
            assertThat(order.at("/leftToJackson/0/cause").asString()).contains("LocalDate");
            assertThat(order.find("shadow").filter(shadow -> !shadow.isNull())).isEmpty();
        }
        JsonNode tree = body(SERVING, tools.jackson.databind.JsonNode.class, "read");
        assertThat(tree.get("servedBy").asString()).isEqualTo("jackson");
        assertThat(tree.at("/leftToJackson/0/reason").asString()).isEqualTo("framework-type");
    }

    @Test
    void showsWhatTheShadowHasFound() throws Exception {
        for (int i = 0; i < 3; i++) {
            assertThat(SHADOWING.post("/order", ORDER).body()).isEqualTo(ORDER);
        }

        // A response may arrive before its comparison has ended.
        await().untilAsserted(() -> assertThat(body(SHADOWING, Order.class, "write")
                        .at("/shadow/different")
                        .asInt())
                .isEqualTo(3));
        JsonNode order = body(SHADOWING, Order.class, "write");
        assertThat(order.get("servedBy").asString()).isEqualTo("jackson");
        assertThat(order.at("/shadow/servedAfterSwitchBy").asString()).isEqualTo("briskjson");
        assertThat(order.at("/leftToJackson/0/part").asString()).endsWith(".due");
        assertThat(order.at("/shadow/differences/0/path").asString()).isEqualTo("$.OrderId");
        assertThat(order.at("/shadow/differences/0/bodies").asInt()).isEqualTo(3);
        assertThat(order.at("/shadow/jacksonMicros").asDouble()).isPositive();
        assertThat(order.at("/shadow/briskJsonMicros").asDouble()).isPositive();
        assertThat(body(SHADOWING, Order.class, "read").at("/shadow/same").asInt())
                .isEqualTo(3);
    }

    @Test
    void isReadOnlyAndNotExposedUnasked() throws Exception {
        assertThat(SERVING.post("/actuator/briskjson", "{}").statusCode()).isEqualTo(405);
        assertThat(HIDDEN.get("/actuator/briskjson").statusCode()).isEqualTo(404);
    }

    @Test
    void aRouteWithoutATypeIsListedByTheClassThatItSent() throws Exception {
        SERVING.post("/any", "");
        assertThat(body(SERVING, Receipt.class, "write").get("servedBy").asString())
                .isEqualTo("briskjson");
    }
}
