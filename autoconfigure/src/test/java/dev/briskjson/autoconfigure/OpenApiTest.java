package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.annotation.JsonAt;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonEnumFormat;
import dev.briskjson.annotation.JsonFalseAsNull;
import dev.briskjson.annotation.JsonFlatten;
import dev.briskjson.annotation.JsonFormat;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.annotation.JsonValue;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.value.Patch;
import dev.briskjson.value.StringOr;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class OpenApiTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(Api.class)
            .with(
                    "springdoc.api-docs.enabled=true",
                    "briskjson.naming.properties=snake-case",
                    "briskjson.naming.enums=kebab-case",
                    "briskjson.numbers.write-as-string=longs");

    @RegisterExtension
    static final RunningApp OLDER =
            new RunningApp(Api.class).with("springdoc.api-docs.enabled=true", "springdoc.api-docs.version=openapi_3_0");

    private static JsonNode schemas;

    enum State {
        NEW,
        IN_TRANSIT
    }

    record Address(String postCode) {}

    record Sku(@JsonValue String text) {}

    @JsonFilter("any")
    record Legacy(
            State state,
            String rawText,
            @JsonName("n") int someNumber,
            @JsonIgnore String hidden) {}

    @JsonPolymorphic(property = "method")
    sealed interface Payment {}

    record Card(String lastDigits) implements Payment {}

    static class Extras {
        @SuppressWarnings("UnusedVariable")
        @JsonName("pin")
        private int code;

        @Schema(hidden = true)
        public String undocumented;
    }

    record Order(
            @JsonRequired long orderId,

            @NotNull @Schema(description = "How many") @JsonName("qty")
            Integer quantity,

            @JsonProperty("theirs") String renamed,
            @JsonIgnore String secret,
            @JsonIgnore(when = JsonIgnore.When.WRITING) String cardToken,
            State state,
            @JsonEnumFormat(EnumFormat.NUMBER) State stateCode,
            List<Long> partIds,
            @JsonFlatten(prefix = "to_") Address address,
            Sku sku,
            Patch<String> giftNote,
            Payment payment,
            Legacy legacy,
            Extras extras,
            List<Order> subOrders) {}

    record Article(
            @JsonAt("/data/id") @JsonRequired long id,

            @JsonAt("/data/attributes/title") @Schema(description = "Shown first")
            String headline,

            @JsonAt("/meta/id") String requestId,
            String title,
            @JsonAt("/meta") @JsonFlatten Address origin,
            List<Article> related) {}

    @JsonPolymorphic(tag = JsonPolymorphic.Tag.AROUND)
    sealed interface Command {}

    @JsonValue
    record Wait(long millis) implements Command {}

    record Vault(String key) {}

    @Schema(name = "Renamed")
    record Original(int number) {}

    @Schema(description = "All forms")
    record Forms(
            Payment payment,
            List<Payment> payments,
            Command command,
            Patch<@Size(max = 3) String> code,
            Patch<@NotNull String> sure,
            Optional<String> maybe,
            @Nullable Address home,
            @Schema(description = "Where it is sent") Address office,
            StringOr<Address> either,
            @JsonFalseAsNull String photo,
            @JsonDefault("3") int tries,
            @JsonFormat(pattern = "dd/MM/uuuu") LocalDate day,

            @Schema(allowableValues = "red", example = "red", requiredMode = Schema.RequiredMode.REQUIRED)
            String colour,

            @Schema(implementation = Integer.class) Object own,
            @JsonIgnore Vault vault,
            Original original) {}

    interface Public {}

    interface Staff {}

    record Viewed(
            @JsonView(Public.class) long publicId,
            @JsonView(Staff.class) long staffId) {}

    @RestController
    static class Api {
        @PostMapping("/forms")
        Forms echo(@RequestBody Forms forms) {
            return forms;
        }

        @GetMapping("/viewed")
        @JsonView(Public.class)
        Viewed viewed() {
            return new Viewed(1, 2);
        }

        @PostMapping("/articles")
        Article echo(@RequestBody Article article) {
            return article;
        }

        @PostMapping("/streams")
        Stream<Address> stream(@RequestBody Stream<Address> addresses) {
            return addresses;
        }

        @GetMapping("/flux")
        Flux<Address> flux() {
            return Flux.empty();
        }

        @GetMapping(path = "/array", produces = "application/json")
        Stream<Address> array() {
            return Stream.empty();
        }

        @PostMapping("/orders")
        Order echo(@RequestBody Order order) {
            return order;
        }
    }

    @BeforeAll
    static void fetch() throws Exception {
        schemas = new JsonMapper().readTree(APP.get("/v3/api-docs").body()).at("/components/schemas");
    }

    @Test
    void theNamesAreThoseThatAreWritten() throws Exception {
        String body = APP.post("/orders", "{\"order_id\":1,\"to_post_code\":\"1\",\"gift_note\":null}")
                .body();
        List<String> names = new ArrayList<>(new JsonMapper().readTree(body).propertyNames());
        names.add("card_token");
        assertThat(schemas.at("/Order/properties").propertyNames())
                .contains("qty", "theirs", "to_post_code")
                .containsExactlyInAnyOrderElementsOf(names);
        assertAt("/Order/properties/card_token/writeOnly", "true");
        assertAt("/Order/properties/qty/description", "'How many'");
        assertAt("/Order/required", "['order_id','qty']");
        assertThat(schemas.at("/Extras/properties").propertyNames())
                .as("%s", schemas)
                .containsExactly("pin");
    }

    @Test
    void valuesHaveTheFormThatIsWritten() {
        for (String quoted : List.of("order_id", "part_ids/items", "sku")) {
            assertAt("/Order/properties/" + quoted + "/type", "'string'");
        }
        assertAt("/Order/properties/qty/type", "'integer'");
        assertAt("/Order/properties/state/enum", "['new','in-transit']");
        assertAt("/Order/properties/state_code/enum", "[0,1]");
        assertAt("/Order/properties/state_code/type", "'integer'");
    }

    @Test
    void aNestedMemberStandsAtItsRealPath() {
        assertThat(schemas.at("/Article/properties").propertyNames())
                .containsExactly("data", "meta", "title", "related");
        assertAt("/Article/required", "['data']");
        assertAt("/Article/properties/data/required", "['id']");
        assertAt(
                "/Article/properties/data/properties/attributes",
                "{'type':'object','properties':{'title':{'type':'string','description':'Shown first'}}}");
        assertAt("/Article/properties/meta/properties", "{'id':{'type':'string'},'post_code':{'type':'string'}}");
    }

    @Test
    void aStreamIsAnArrayOrLines() throws Exception {
        JsonNode paths =
                new JsonMapper().readTree(APP.get("/v3/api-docs").body()).get("paths");
        String line = "{\"schema\":{\"$ref\":\"#/components/schemas/Address\"}}";
        String array = "{\"schema\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/components/schemas/Address\"}}}";

        assertThat(paths.at("/~1streams/post/requestBody/content").toString())
                .isEqualTo("{\"application/json\":" + array + ",\"application/x-ndjson\":" + line + "}");
        for (String operation : List.of("/~1streams/post", "/~1flux/get")) {
            assertThat(paths.at(operation + "/responses/200/content").toString())
                    .isEqualTo("{\"*/*\":" + array + ",\"application/x-ndjson\":" + line + "}");
        }
        assertThat(paths.at("/~1array/get/responses/200/content").toString())
                .isEqualTo("{\"application/json\":" + array + "}");
    }

    @Test
    void aFamilyShowsItsDiscriminator() {
        assertAt("/Payment/discriminator", "{'propertyName':'method','mapping':{'Card':'#/components/schemas/Card'}}");
        assertThat(schemas.at("/Card").toString())
                .contains("last_digits", "\"method\"")
                .doesNotContain("lastDigits");
    }

    @Test
    void aClassLeftToJacksonHasOurNamesAndHiddenMembers() {
        assertThat(schemas.at("/Legacy/properties").propertyNames()).containsExactly("state", "raw_text", "n");
        assertAt("/Legacy/properties/state/enum", "['new','in-transit']");
    }

    @Test
    void aFamilyKeepsItsMappingWhereverItComesAgain() {
        assertAt("/Forms/properties/payments/items", "{'$ref':'#/components/schemas/Payment'}");
        assertAt("/Payment/oneOf", "[{'$ref':'#/components/schemas/Card'}]");
        assertAt("/Card/required", "['method']");
        assertAt(
                "/Wait",
                "{'type':'object','properties':{'Wait':{'type':'string','format':'int64','pattern':'^-?[0-9]+$'}},'required':['Wait']}");
    }

    @Test
    void aViewHasOurNamesAndForms() {
        assertAt(
                "/Viewed_Public/properties", "{'public_id':{'type':'string','format':'int64','pattern':'^-?[0-9]+$'}}");
    }

    @Test
    void nullDefaultsAndSecondFormsAreShown() {
        assertAt("/Forms/properties/code", "{'type':['string','null'],'maxLength':3}");
        assertAt("/Forms/properties/sure/type", "'string'");
        assertAt("/Forms/properties/maybe/type", "['string','null']");
        assertAt("/Forms/properties/home", "{'oneOf':[{'$ref':'#/components/schemas/Address'},{'type':'null'}]}");
        assertAt("/Forms/properties/either/anyOf", "[{'type':'string'},{'$ref':'#/components/schemas/Address'}]");
        assertAt("/Forms/properties/photo/anyOf", "[{'type':'string'},{'type':'boolean','enum':[false]}]");
        assertAt("/Forms/properties/tries/default", "3");
        assertThat(schemas.at("/Forms/properties/day").has("format")).isFalse();
    }

    @Test
    void swaggersAnnotationsStayWithTheirMembers() {
        assertAt("/Forms/description", "'All forms'");
        assertAt("/Forms/required", "['colour']");
        assertAt("/Forms/properties/colour", "{'type':'string','enum':['red'],'example':'red'}");
        assertAt("/Forms/properties/own/type", "'integer'");
        assertAt("/Forms/properties/office/description", "'Where it is sent'");
        assertThat(schemas.at("/Address").has("description")).isFalse();
        assertThat(schemas.propertyNames()).contains("Renamed").doesNotContain("Vault");
    }

    @Test
    void theOlderVersionOfOpenApiHasItsOwnWordsForNull() throws Exception {
        JsonNode forms =
                new JsonMapper().readTree(OLDER.get("/v3/api-docs").body()).at("/components/schemas/Forms/properties");
        assertThat(forms.get("code"))
                .isEqualTo(new JsonMapper().readTree("{\"type\":\"string\",\"maxLength\":3,\"nullable\":true}"));
        assertThat(forms.at("/home/allOf/0/$ref").asString()).endsWith("/Address");
        assertThat(forms.at("/home/nullable").asBoolean()).isTrue();
    }

    private static void assertAt(String pointer, String singleQuoted) {
        assertThat(schemas.at(pointer).toString())
                .as("%s in %s", pointer, schemas)
                .isEqualTo(singleQuoted.replace('\'', '"'));
    }
}
