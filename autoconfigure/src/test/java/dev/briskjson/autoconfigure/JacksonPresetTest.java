package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import dev.briskjson.value.Patch;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.json.JsonMapper;

/** What is set on top of the preset {@code jackson}. That the preset alone equals stock Boot is for the comparisons. */
class JacksonPresetTest {

    enum State {
        IN_TRANSIT,
        LOST
    }

    record Parcel(int itemCount, boolean insured, State state) {}

    record Label(
            @JsonName("label_id") @JsonRequired String id,
            int copies,
            @JsonIgnore String secret,
            Patch<String> note) {}

    record Shipment(List<Label> labels) {}

    record Money(long cents) {}

    record Invoice(Money total, int lines) {}

    record Stamp(Instant at) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes(@JsonSubTypes.Type(value = Van.class, name = "van"))
    interface Vehicle {}

    record Van(int seats, int axles) implements Vehicle {}

    @RestController
    static class Api {
        @PostMapping("/parcel")
        Parcel parcel(@RequestBody Parcel parcel) {
            return parcel;
        }

        @PostMapping("/shipment")
        Shipment shipment(@RequestBody Shipment shipment) {
            return shipment;
        }

        @PostMapping("/invoice")
        Invoice invoice(@RequestBody Invoice invoice) {
            return invoice;
        }

        @PostMapping("/stamp")
        Stamp stamp(@RequestBody Stamp stamp) {
            return stamp;
        }

        @PostMapping("/state")
        String state(@RequestParam("is") State state) {
            return state.name();
        }

        @ExceptionHandler
        ResponseEntity<String> invalid(InvalidFormatException e) {
            return ResponseEntity.status(422).body(e.getTargetType().getSimpleName());
        }
    }

    static final class MoneyConverter implements JsonConverter<Money> {
        @Override
        public Money read(JsonReader reader) {
            return new Money(Long.parseLong(reader.nextString().replace(" ct", "")));
        }

        @Override
        public void write(JsonWriter writer, Money value) {
            writer.value(value.cents() + " ct");
        }
    }

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final WebApplicationContextRunner app = MockApp.with(Api.class, MoneyConverter.class)
            .withBean(MeterRegistry.class, () -> meters)
            .withPropertyValues("briskjson.preset=jackson");

    private static String answer(WebApplicationContext context, String path, String body) throws Exception {
        MockHttpServletResponse response = MockApp.send(
                context, post(path).contentType(MediaType.APPLICATION_JSON).content(body));
        return (response.getStatus() + " " + response.getContentAsString()).strip();
    }

    @Test
    void onlyARefusedBodyGoesToJackson() {
        app.run(context -> {
            String valid = "{\"insured\":true,\"itemCount\":1,\"state\":\"LOST\"}";
            String expected =
                    "200 " + context.getBean(JsonMapper.class).writeValueAsString(new Parcel(1, true, State.LOST));

            assertThat(answer(context, "/parcel", valid)).isEqualTo(expected);
            assertThat(meters.find("briskjson.fallback").counters()).isEmpty();
            assertThat(answer(context, "/parcel", valid.replace("1", "1.9"))).isEqualTo(expected);
            assertThat(meters.get("briskjson.fallback")
                            .tags("type", "Parcel", "reason", "refused", "scope", "body")
                            .counter()
                            .count())
                    .isOne();
        });
    }

    @Test
    void ourAnnotationsHoldBesideJacksonsLeniency() {
        app.run(context -> {
            assertThat(answer(
                            context,
                            "/shipment",
                            "{\"labels\":[{\"label_id\":\"a\",\"copies\":2.5,\"secret\":\"s\",\"note\":null}]}"))
                    .isEqualTo("200 {\"labels\":[{\"label_id\":\"a\",\"copies\":2,\"note\":null}]}");
            assertThat(answer(context, "/shipment", "{\"labels\":[{\"copies\":2}]}"))
                    .isEqualTo("400");
            assertThat(answer(context, "/shipment", "{\"labels\":[{\"label_id\":\"a\",\"copies\":\"many\"}]}"))
                    .isEqualTo("422 int");
        });
    }

    @Test
    void aConverterHoldsInASecondReading() {
        app.run(context -> {
            assertThat(answer(context, "/invoice", "{\"total\":\"5 ct\",\"lines\":1.5}"))
                    .isEqualTo("200 {\"total\":\"5 ct\",\"lines\":1}");
            assertThat(answer(context, "/invoice", "{\"total\":{\"cents\":5},\"lines\":1}"))
                    .isEqualTo("400");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            naming.properties=snake-case    | {"item_count":1.9,"insured":"true"}               | 200 {"item_count":1,"insured":true,"state":null}
            naming.enums=kebab-case         | {"itemCount":1.9,"insured":1,"state":"in-transit"} | 200 {"itemCount":1,"insured":true,"state":"in-transit"}
            naming.case-insensitive=true    | {"ITEMCOUNT":1.9,"insured":true,"state":"lost"}   | 200 {"itemCount":1,"insured":true,"state":"LOST"}
            naming.enums=kebab-case         | {"itemCount":1,"insured":true,"state":0}          | 200 {"itemCount":1,"insured":true,"state":"in-transit"}
            numbers.write-as-string=longs   | {"itemCount":1.9,"insured":true}                  | 200 {"itemCount":1,"insured":true,"state":null}
            write.omit=nulls                | {"itemCount":1,"insured":true}                    | 200 {"itemCount":1,"insured":true}
            coerce.booleans=true            | {"itemCount":1,"insured":"tRUE"}                  | 200 {"itemCount":1,"insured":true,"state":null}
            coerce.booleans=false           | {"itemCount":1.9,"insured":true}                  | 200 {"itemCount":1,"insured":true,"state":null}
            coerce.booleans=false           | {"itemCount":1,"insured":"true"}                  | 400
            coerce.whole-decimals=false     | {"itemCount":1.0,"insured":true}                  | 400
            coerce.enum-from-number=false   | {"itemCount":1,"insured":true,"state":1}          | 400
            numbers.read-from-string=false  | {"itemCount":"1","insured":true}                  | 400
            read.unknown-members=fail       | {"itemCount":1,"insured":true,"colour":1}         | 400
            read.duplicate-members=fail     | {"itemCount":1,"itemCount":2,"insured":true}      | 400
            limits.max-depth=2              | {"itemCount":1,"insured":true,"other":[[1]]}      | 400
            limits.max-document-size=10B    | {"itemCount":1,"insured":true}                    | 413
            """)
    void aPropertyThatIsSetHolds(String property, String body, String expected) {
        app.withPropertyValues("briskjson." + property)
                .run(context -> assertThat(answer(context, "/parcel", body)).isEqualTo(expected));
    }

    @Test
    void aDateFormatThatIsSetHolds() {
        app.withPropertyValues("briskjson.dates.format=epoch-millis")
                .run(context ->
                        assertThat(answer(context, "/stamp", "{\"at\":1500}")).isEqualTo("200 {\"at\":1500}"));
    }

    @Test
    void anEnumParameterHasOnlyItsDeclaredName() {
        app.withPropertyValues("briskjson.naming.enums=kebab-case").run(context -> {
            assertThat(answer(context, "/state?is=IN_TRANSIT", "")).isEqualTo("200 IN_TRANSIT");
            assertThat(answer(context, "/state?is=in-transit", "")).isEqualTo("400");
        });
    }

    @Test
    void theSerializerBeanWritesAsTheMapperDoes() {
        app.run(context -> {
            for (Object value : List.of(new Van(2, 3), List.of(new Van(2, 3)), new Vehicle[] {new Van(2, 3)})) {
                assertThat(context.getBean(JsonSerializer.class).serialize(value))
                        .isEqualTo(context.getBean(JsonMapper.class).writeValueAsString(value));
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"briskjson.preset=jackson", "briskjson.shadow.enabled=true"})
    void withoutJacksonStartUpFailsAndSaysWhy(String property) {
        new ApplicationContextRunner()
                .withClassLoader(new FilteredClassLoader("tools.jackson", "com.fasterxml.jackson"))
                .withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class))
                .withPropertyValues(property)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll(property.split("=", -1)[0], "Jackson is not on the class path"));
    }
}
