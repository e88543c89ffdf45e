package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.micrometer.core.instrument.Counter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the Actuator endpoint to what 93819ae answered. A later release may add keys and entries. */
class ReleasedEndpointTest {
    private static final Path FOLDER = Path.of("src/test/resources/release/93819ae");
    private static final JsonMapper MAPPER = new JsonMapper();

    /** Prose and times, of which only the JSON type is promised. */
    private static final Set<String> FREE = Set.of("cause", "remedy", "jacksonMicros", "briskJsonMicros");

    @RegisterExtension
    static final RunningApp SERVING = app();

    @RegisterExtension
    static final RunningApp SHADOWING = app("briskjson.shadow.enabled=true", "briskjson.shadow.sample-rate=1");

    @RegisterExtension
    static final RunningApp IDLE = app("briskjson.shadow.enabled=true", "briskjson.preset=jackson");

    record Order(
            String OrderId,
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate due) {}

    record Parcel(int weight) {}

    @RestController
    static class Api {
        @PostMapping("/order")
        Order order(@RequestBody Order order) {
            return order;
        }

        @PostMapping("/parcels")
        void parcels(@RequestBody List<Parcel> parcels) {}

        @PostMapping("/tree")
        void tree(@RequestBody JsonNode tree) {}
    }

    private static RunningApp app(String... properties) {
        return new RunningApp(Api.class)
                .with("management.endpoints.web.exposure.include=briskjson")
                .with(properties);
    }

    @Test
    void showsWhoServes() throws Exception {
        sendBodies(SERVING);

        assertAnswers(SERVING, "endpoint.json");
    }

    @Test
    void showsWhatTheShadowHasFound() throws Exception {
        sendBodiesToTheShadow();

        assertAnswers(SHADOWING, "endpoint-shadow.json");
    }

    @Test
    void showsThePresetAndTheDefaultSampleRate() throws Exception {
        assertAnswers(IDLE, "endpoint-idle.json");
    }

    private static void sendBodies(RunningApp app) throws Exception {
        for (int i = 0; i < 3; i++) {
            app.post("/order", "{\"OrderId\":\"a\",\"due\":\"05/03/2024\"}");
        }
        app.post("/parcels", "[{\"weight\":1}]");
        app.post("/tree", "{}");
    }

    private static void sendBodiesToTheShadow() throws Exception {
        sendBodies(SHADOWING);
        // A response may arrive before its comparison has ended. There were five requests and three responses with a
        // body.
        await().until(() -> SHADOWING.meters().find("briskjson.shadow").counters().stream()
                        .mapToDouble(Counter::count)
                        .sum()
                >= 8);
    }

    private static JsonNode answer(RunningApp app) throws Exception {
        return MAPPER.readTree(app.get("/actuator/briskjson").body());
    }

    private static void assertAnswers(RunningApp app, String file) throws Exception {
        JsonNode released = MAPPER.readTree(Files.readString(FOLDER.resolve(file)));

        await().untilAsserted(() -> assertHolds(answer(app), released, "$", false));
    }

    private static void assertHolds(JsonNode today, JsonNode released, String path, boolean free) {
        assertThat(today.getNodeType()).as(path).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            for (Map.Entry<String, JsonNode> member : released.properties()) {
                String key = member.getKey();
                assertHolds(today.path(key), member.getValue(), path + "." + key, FREE.contains(key));
            }
        } else if (released.isArray()) {
            for (JsonNode entry : released) {
                assertThat(today.values()).as(path).anySatisfy(each -> assertHolds(each, entry, path + "[*]", false));
            }
        } else if (!free) {
            assertThat(today.toString()).as(path).isEqualTo(released.toString());
        }
    }

    /** Records anew. Run it in autoconfigure's folder, with the release's jars on the class path in place of today's classes. */
    public static void main(String[] arguments) throws Exception {
        Map<String, RunningApp> apps =
                Map.of("endpoint.json", SERVING, "endpoint-shadow.json", SHADOWING, "endpoint-idle.json", IDLE);
        try {
            apps.values().forEach(app -> app.beforeAll(null));
            sendBodies(SERVING);
            sendBodiesToTheShadow();
            for (Map.Entry<String, RunningApp> each : apps.entrySet()) {
                Files.writeString(
                        FOLDER.resolve(each.getKey()), answer(each.getValue()).toPrettyString() + "\n");
            }
        } finally {
            apps.values().forEach(app -> app.afterAll(null));
        }
    }
}
