package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Holds the meters and tags that the releases published, on which dashboards are built. A later release may add tags. */
class ReleasedMetersTest {
    record Parcel(int weight) {}

    record Broken(int weight) {
        @Override
        public int weight() {
            throw new IllegalStateException("no scales");
        }
    }

    @JsonSerialize(using = ToStringSerializer.class)
    record Annotated(int id) {}

    record Mixed(int id) {}

    @JsonSerialize(using = ToStringSerializer.class)
    interface Mixin {}

    record Registered(int id) {}

    record Dated(@JsonFormat(pattern = "dd/MM/yyyy") LocalDate day) {}

    static class Crate {
        @JsonUnwrapped
        public Parcel parcel;
    }

    @RestController
    static class Api {
        @PostMapping("/first")
        Parcel first(@RequestBody List<Parcel> parcels) {
            return parcels.get(0);
        }

        @PostMapping("/crate")
        void crate(@RequestBody @JsonView(Crate.class) Crate crate) {}

        @GetMapping("/dated")
        Dated dated() {
            return new Dated(LocalDate.of(2024, 3, 5));
        }

        @GetMapping("/broken")
        Broken broken() {
            return new Broken(1);
        }

        @GetMapping("/jackson-annotation")
        Annotated annotated() {
            return new Annotated(1);
        }

        @GetMapping("/framework-type")
        ObjectNode tree() {
            return JsonNodeFactory.instance.objectNode().put("id", 1);
        }

        @GetMapping("/mixin")
        Mixed mixed() {
            return new Mixed(1);
        }

        @GetMapping("/custom-serializer")
        Registered registered() {
            return new Registered(1);
        }

        @GetMapping("/mapper-setting")
        @SuppressWarnings("NonApiType") // The class is the type tag of the meter.
        TreeMap<String, Integer> sorted() {
            return new TreeMap<>();
        }
    }

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final WebApplicationContextRunner app = MockApp.with(Api.class).withBean(MeterRegistry.class, () -> meters);

    @Test
    void bodiesAreTimedAndMeasured() {
        app.run(context -> {
            assertThat(MockApp.send(context, first("[{\"weight\":2}]")).getContentAsString())
                    .isEqualTo("{\"weight\":2}");

            assertThat(timed("briskjson.read", "List<Parcel>", "success")).isOne();
            assertThat(timed("briskjson.write", "Parcel", "success")).isOne();
            assertThat(payload("read").totalAmount()).isEqualTo(14);
            assertThat(payload("write").totalAmount()).isEqualTo(12);
            assertThat(payload("write").getId().getBaseUnit()).isEqualTo("bytes");
            assertThat(meters.find("briskjson.fallback").meters()).isEmpty();
        });
    }

    @Test
    void failuresAreTimedAsErrors() {
        app.run(context -> {
            assertThat(MockApp.send(context, first("[{\"weight\":true}]")).getStatus())
                    .isEqualTo(400);
            assertThat(MockApp.send(context, get("/broken")).getStatus()).isEqualTo(500);

            assertThat(timed("briskjson.read", "List<Parcel>", "error")).isOne();
            assertThat(timed("briskjson.write", "Broken", "error")).isOne();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "jackson-annotation, Annotated, \"Annotated[id=1]\"",
        "framework-type, ObjectNode, {\"id\":1}",
        "mixin, Mixed, \"Mixed[id=1]\"",
        "custom-serializer, Registered, \"Registered[id=1]\"",
        "mapper-setting, 'TreeMap<String, Integer>', {}"
    })
    void whatJacksonWritesIsCountedByReason(String reason, String type, String body) {
        app.withBean(
                        JsonMapperBuilderCustomizer.class,
                        () -> mapper -> mapper.addModule(moduleFor(reason))
                                .configure(
                                        SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS,
                                        reason.equals("mapper-setting")))
                .run(context -> {
                    assertThat(MockApp.send(context, get("/" + reason)).getContentAsString())
                            .isEqualTo(body);

                    assertThat(meters.get("briskjson.fallback")
                                    .tags("type", type, "reason", reason, "scope", "body")
                                    .counter()
                                    .count())
                            .isOne();
                });
    }

    @Test
    void aPartThatJacksonWritesIsCountedAsAValue() {
        app.run(context -> {
            assertThat(MockApp.send(context, get("/dated")).getContentAsString())
                    .isEqualTo("{\"day\":\"05/03/2024\"}");

            assertThat(counted(
                            "briskjson.fallback",
                            "type",
                            "LocalDate",
                            "reason",
                            "jackson-annotation",
                            "scope",
                            "value"))
                    .isOne();
            assertThat(timed("briskjson.write", "Dated", "success")).isOne();
        });
    }

    @Test
    void whatIsJacksonsOnlyUnderAViewIsCountedAsSuch() {
        app.run(context -> {
            MockApp.send(
                    context,
                    post("/crate").contentType(MediaType.APPLICATION_JSON).content("{}"));

            assertThat(counted("briskjson.fallback", "type", "Crate", "reason", "json-view", "scope", "body"))
                    .isOne();
        });
    }

    @Test
    void aSecondReadingIsCountedAsRefused() {
        app.withPropertyValues("briskjson.preset=jackson").run(context -> {
            assertThat(MockApp.send(context, first("[{\"weight\":2.5}]")).getContentAsString())
                    .isEqualTo("{\"weight\":2}");

            assertThat(counted("briskjson.fallback", "type", "List<Parcel>", "reason", "refused", "scope", "body"))
                    .isOne();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "preset=web, 2, same",
        "naming.properties=pascal-case, 2.5, different",
        "shadow.exclude=dev.briskjson.autoconfigure.ReleasedMetersTest$Parcel, 2, skipped"
    })
    void shadowedBodiesAreCountedByOutcome(String property, String weight, String outcome) {
        app.withPropertyValues(
                        "briskjson.shadow.enabled=true", "briskjson.shadow.sample-rate=1", "briskjson." + property)
                .run(context -> {
                    MockApp.send(context, first("[{\"weight\":" + weight + "}]"));

                    assertThat(counted(
                                    "briskjson.shadow",
                                    "type",
                                    "List<Parcel>",
                                    "direction",
                                    "read",
                                    "outcome",
                                    outcome))
                            .isOne();
                    assertThat(counted("briskjson.shadow", "type", "Parcel", "direction", "write", "outcome", outcome))
                            .isOne();
                });
    }

    @Test
    void theAdaptersPayloadsAreTimedAndMeasured() {
        app.run(context -> {
            JsonPayloads json = context.getBean(JsonPayloads.class);
            json.read(json.write(new Parcel(2), Parcel.class), Parcel.class);

            assertThat(timed("briskjson.read", "Parcel", "success")).isOne();
            assertThat(timed("briskjson.write", "Parcel", "success")).isOne();
            assertThat(payload("read").totalAmount()).isEqualTo(12);
            assertThat(payload("write").totalAmount()).isEqualTo(12);
        });
    }

    private static SimpleModule moduleFor(String reason) {
        SimpleModule module = new SimpleModule();
        return switch (reason) {
            case "mixin" -> module.setMixInAnnotation(Mixed.class, Mixin.class);
            case "custom-serializer" -> module.addSerializer(Registered.class, ToStringSerializer.instance);

            default -> module;
        };
    }

    private static RequestBuilder first(String body) {
        return post("/first").contentType(MediaType.APPLICATION_JSON).content(body);
    }

    private long timed(String name, String type, String outcome) {
        return meters.get(name).tags("type", type, "outcome", outcome).timer().count();
    }

    private double counted(String name, String... tags) {
        return meters.get(name).tags(tags).counter().count();
    }

    private DistributionSummary payload(String direction) {
        return meters.get("briskjson.payload").tag("direction", direction).summary();
    }
}
