package dev.briskjson.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.JsonSerializers;
import dev.briskjson.autoconfigure.UseSerializer;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.value.MergePatch;
import jakarta.validation.Valid;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.context.ApplicationContext;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;

class BillingTest {
    @Nested
    class InMvc extends OnAStack {
        InMvc() {
            super("servlet");
        }
    }

    @Nested
    class InWebFlux extends OnAStack {
        InWebFlux() {
            super("reactive");
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class OnAStack {
        private final String stack;
        private Running api;

        OnAStack(String stack) {
            this.stack = stack;
        }

        @BeforeAll
        void start() {
            api = Running.start(
                    stack,
                    List.of(),
                    "briskjson.http.client-serializer=partner",
                    "briskjson.prepare=at-start-up",
                    "briskjson.read.comments=true");
        }

        @AfterAll
        void stop() {
            api.close();
        }

        private static Api.Invoice stored(Running running) {
            return running.context().getBean(Api.class).stored;
        }

        @Test
        void aPatchChangesWhatItNamesAndMay() {
            assertThat(api.send(
                                    "PATCH",
                                    "/invoice",
                                    "{'id':1,'secret_note':'x','due_state':null,'short_labels':{'a':null,'b':'2'}}")
                            .body())
                    .contains("'id':7", "'due_state':null", "'short_labels':{'b':'2'}", "'payer_name':'Ada'");
            assertThat(stored(api).secretNote()).isEqualTo("secret");

            assertThat(api.send("PATCH", "/invoice/by-customer", "{'payer_name':'Bo','discount_rate':90}")
                            .status())
                    .isEqualTo(200);
            assertThat(List.<Object>of(
                            stored(api).payerName(),
                            stored(api).discountRate(),
                            stored(api).id()))
                    .containsExactly("Bo", 0, 7L);
        }

        @Test
        void aPatchIsRefusedAsAnyBodyIsEvenWhileItIsApplied() {
            assertThat(api.send("PATCH", "/invoice", "{'due_state':'x','order_lines':[{'unit_price':[]}]}")
                            .paths())
                    .containsExactly("$.due_state", "$.order_lines[0].unit_price");
            assertThat(api.send("PATCH", "/invoice", "{'ship_to':{'zip_code':'1'}}")
                            .paths())
                    .containsExactly("$.ship_to");
        }

        @Test
        void validationChecksTheMembersThatAPatchSets() {
            assertThat(api.send(
                                    "PATCH",
                                    "/invoice",
                                    "{'payer_name':null,'bill_to':{'zip_code':'12345'},'order_lines':[{'unit_price':1},{'unit_price':-1}],'short_labels':{'k':'long'}}")
                            .paths())
                    .containsExactly(
                            "$.bill_to.zip_code", "$.order_lines[1].unit_price", "$.payer_name", "$.short_labels.k");
            assertThat(api.send("PATCH", "/invoice", "{'payer_name':'Grace'}").status())
                    .isEqualTo(200);
            assertThat(api.send("PATCH", "/invoice/in-group", "{'payer_name':'Grace'}")
                            .paths())
                    .containsExactly("$.payer_name");
            assertThat(api.send("PATCH", "/invoices/1", "[{},{'order_lines':[]}]")
                            .paths())
                    .containsExactly("$[1].order_lines");
        }

        @Test
        void validationSeesMergedMapsAndNewObjectsWhenThePatchIsApplied() {
            assertThat(api.send("PATCH", "/invoice", "{'short_labels':{'b':'2','c':'3'}}")
                            .paths())
                    .containsExactly("$.short_labels");
            assertThat(api.send("PATCH", "/invoice", "{'ship_to':{'city_name':'Rome'}}")
                            .paths())
                    .containsExactly("$.ship_to.zip_code");
            assertThat(api.send("PATCH", "/invoice", "{'bill_to':{'city_name':'Rome'}}")
                            .status())
                    .isEqualTo(200);
        }

        @Test
        void aPatchInsideAnotherBodyIsValidatedAndRefusedAlike() {
            String steps =
                    "{'all_steps':[{'invoice_no':1,'new_state':{}},{'invoice_no':%d,'new_state':%s,'unchecked_state':{'payer_name':''}}]}";
            assertThat(api.send("POST", "/batch", steps.formatted(0, "{'payer_name':null}"))
                            .paths())
                    .containsExactly("$.all_steps[1].invoice_no", "$.all_steps[1].new_state.payer_name");
            assertThat(api.send("POST", "/batch", steps.formatted(2, "{'ship_to':{'zip_code':'1'}}"))
                            .paths())
                    .containsExactly("$.all_steps[1].new_state.ship_to");
            assertThat(api.send("POST", "/batch", steps.formatted(2, "{'payer_name':'Bo'}"))
                            .status())
                    .isEqualTo(200);
            assertThat(stored(api).payerName()).isEqualTo("Bo");
            assertThat(api.send("POST", "/steps", "[{'invoice_no':1,'new_state':{'payer_name':'Grace'}}]")
                            .paths())
                    .containsExactly("$[0].new_state.payer_name");
        }

        @Test
        void aPatchIsValidatedOnlyWhereValidLeadsToIt() {
            assertThat(api.send("POST", "/draft", "{'sent':{'payer_name':''}}").status())
                    .isEqualTo(400);
            assertThat(api.send("POST", "/draft", "{'sent':{'payer_name':'Bo'}}")
                            .status())
                    .isEqualTo(200);
            assertThat(api.send("POST", "/unchecked", "[{'invoice_no':0,'new_state':{'payer_name':''}}]")
                            .paths())
                    .containsExactly("$[0].invoice_no");
        }

        @Test
        void aRawValueIsValidatedWhereverItStands() {
            assertThat(api.send("POST", "/hooks", "[{'event_id':'e'},{'event_id':''}]")
                            .paths())
                    .containsExactly("$[1].event_id");
            assertThat(api.send("POST", "/hook/1", "{'event_id':''}").paths()).containsExactly("$.event_id");
            assertThat(api.send("POST", "/batch", "{'all_steps':[],'signed_event':{'event_id':''}}")
                            .paths())
                    .containsExactly("$.signed_event.event_id");
        }

        @RestController
        static class MisplacedAroundAMember {
            @PatchMapping("/misplaced")
            void change(@RequestBody List<Api.@Valid Batch> batches) {}
        }

        @RestController
        static class Misplaced {
            @PatchMapping("/misplaced")
            void change(@RequestBody List<@Valid MergePatch<Api.Line>> patches) {}
        }

        @Test
        void aValidThatWouldBePassedOverStopsTheStartUp() {
            for (Class<?> controller : List.of(Misplaced.class, MisplacedAroundAMember.class)) {
                assertThatThrownBy(() -> Running.start(stack, List.of(controller)))
                        .hasStackTraceContaining("put it on the parameter");
            }
        }

        @Test
        void validationProblemsHaveTheSendersPathsAndNoValues() {
            Running.Answer answer =
                    api.send("POST", "/invoice", "{'payer_name':'a','order_lines':[{'unit_price':-4711}]}");
            assertThat(answer.paths()).containsExactly("$.order_lines[0].unit_price");
            assertThat(answer.body())
                    .contains("'title':'Invalid JSON'", "'instance':'/invoice'", "must be greater than 0")
                    .doesNotContain("4711");
            assertThat(api.send("POST", "/lines?page-size=0", "[{'unit_price':1},{'unit_price':0}]")
                            .paths())
                    .containsExactly("$[1].unit_price", "page-size");
        }

        @Test
        void aRawBodyHasItsBytesAndIsBoundAndValidated() {
            String text = " /* signed */ {\"event_id\" : \"\u00e9\"}\n";
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1)) {
                byte[] sent = text.getBytes(charset);
                assertThat(api.send("POST", "/hook", "application/json;charset=" + charset, sent)
                                .body())
                        .endsWith(" " + HexFormat.of().formatHex(sent));
            }
            assertThat(api.send("POST", "/hook", "{'event_id':''}").paths()).containsExactly("$.event_id");
            assertThat(api.send("POST", "/hook", "{'due_state':[]}").paths()).containsExactly("$.due_state");
        }

        @Test
        void aHandlerHasTheSerializerThatItNames() {
            String notice = "{'last-event':{'event-id':'e','due-state':'past-due'}}";
            assertThat(api.send("POST", "/partner/notices", notice).body()).isEqualTo("[" + notice + "]");
            assertThat(api.send("POST", "/partner/notices", "{'last-event':{}}").paths())
                    .containsExactly("$.last-event.event-id");
            assertThat(api.send("PATCH", "/partner/invoice", "{'zip-code':'2'}").body())
                    .isEqualTo("{'city-name':'Oslo','zip-code':'2'}");
            assertThat(api.send("GET", "/partner/events", "").body())
                    .contains("{'event-id':'e','due-state':'past-due'}");
            assertThat(api.send("GET", "/partner/plain", "").body()).isEqualTo("{'eventId':'e','dueState':'PAST_DUE'}");
            assertThat(api.send("GET", "/event", "").body()).isEqualTo("{'event_id':'e','due_state':'PAST_DUE'}");
        }

        private String sentBy(RestClient.Builder builder) {
            return builder.build()
                    .post()
                    .uri(api.url() + "/echo")
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(Api.EVENT)
                    .retrieve()
                    .body(String.class);
        }

        private String sentBy(WebClient.Builder builder) {
            return builder.build()
                    .post()
                    .uri(api.url() + "/echo")
                    .bodyValue(Api.EVENT)
                    .retrieve()
                    .bodyToMono(String.class)
                    .block();
        }

        @Test
        @SuppressWarnings("removal") // Both lines of Spring have it.
        void clientsHaveTheirOwnSerializer() {
            ApplicationContext context = api.context();
            JsonSerializers serializers = context.getBean(JsonSerializers.class);
            JsonSerializer derived = context.getBean(JsonSerializer.class).toBuilder()
                    .contract(Api.Event.class, type -> type.member("dueState").ignore())
                    .build();

            assertThat(sentBy(context.getBean(WebClient.Builder.class))).contains("event-id");
            assertThat(sentBy(context.getBean(WebClient.Builder.class).codecs(serializers.codecs("plain"))))
                    .contains("eventId");
            assertThat(sentBy(WebClient.builder().codecs(serializers.codecs(derived))))
                    .isEqualTo("{\"event_id\":\"e\"}");
            assertThat(sentBy(RestClient.builder()
                            .messageConverters(all -> all.add(0, serializers.messageConverter(derived)))))
                    .isEqualTo("{\"event_id\":\"e\"}");
            assertThat(sentBy(RestClient.builder()
                            .messageConverters(all -> all.add(0, serializers.messageConverter("plain")))))
                    .contains("eventId");
            context.getBeanProvider(RestClient.Builder.class).ifAvailable(builder -> {
                if (stack.equals("servlet")) {
                    assertThat(sentBy(builder)).contains("event-id");
                    assertThat(builder.build()
                                    .post()
                                    .uri(api.url() + "/echo")
                                    .body(sentBy(builder).getBytes(StandardCharsets.UTF_8))
                                    .retrieve()
                                    .body(Api.Event.class))
                            .isEqualTo(Api.EVENT);
                }
            });
            assertThatThrownBy(() -> serializers.get("nobody")).hasMessageContaining("[partner, plain]");
        }

        @Test
        void theOpenApiDocumentShowsEachForm() {
            String text;
            // Swagger keeps its converters in static fields, which the application that was started last has.
            try (Running latest = Running.start(stack, List.of())) {
                text = RestClient.create()
                        .get()
                        .uri(latest.url() + "/v3/api-docs")
                        .retrieve()
                        .body(String.class);
            }
            JsonNode document = JsonNode.parse(text);

            UnaryOperator<JsonNode> followed = schema -> document.at(schema.findAt("/oneOf/0")
                    .orElse(schema)
                    .get("$ref")
                    .asString()
                    .substring(1));

            JsonNode patch = followed.apply(
                    document.at("/paths/~1invoice/patch/requestBody/content/application~1merge-patch+json/schema"));
            assertThat(patch.get("properties").members())
                    .containsKey("payer_name")
                    .doesNotContainKeys("id", "secret_note");
            JsonNode address = followed.apply(patch.at("/properties/bill_to"));
            assertThat(List.of(patch, address))
                    .allSatisfy(schema -> assertThat(schema.members()).doesNotContainKey("required"));
            assertThat(patch.at("/properties/short_labels/type").toString()).contains("null");
            assertThat(document.at("/components/schemas/Address/required").toString())
                    .contains("city_name");

            assertThat(followed.apply(document.at("/paths/~1hook/post/requestBody/content/application~1json/schema"))
                            .get("properties")
                            .members())
                    .containsOnlyKeys("event_id", "due_state");

            JsonNode notice = followed.apply(
                    document.at("/paths/~1partner~1notices/post/responses/200/content/*~1*/schema/items"));
            assertThat(followed.apply(notice.at("/properties/last-event"))
                            .at("/properties/due-state")
                            .toString())
                    .contains("past-due");
            assertThat(document.at("/components/schemas").members())
                    .doesNotContainKey("Notice")
                    .containsKey("MergePatchAddress_partner");
            assertThat(text).doesNotContain("x-briskjson", "x-required");
        }

        @Test
        void patchesAndRawBodiesWorkWhileJacksonServesTheRest() {
            for (String mode : List.of("briskjson.preset=jackson", "briskjson.shadow.enabled=true")) {
                try (Running other = Running.start(
                        stack,
                        List.of(),
                        mode,
                        "spring.mvc.problemdetails.enabled=true",
                        "spring.webflux.problemdetails.enabled=true")) {
                    assertThat(other.send("PATCH", "/invoice", "{'discount_rate':'5','secret_note':'x'}")
                                    .status())
                            .isEqualTo(200);
                    assertThat(List.<Object>of(
                                    stored(other).discountRate(), stored(other).secretNote()))
                            .containsExactly(5, "secret");
                    assertThat(other.send("PATCH", "/invoice", "{'ship_to':{}}").status())
                            .isEqualTo(400);
                    assertThat(other.send("PATCH", "/invoice", "{'bill_to':[1]}")
                                    .status())
                            .isEqualTo(400);
                    assertThat(other.send("POST", "/hook", "{'event_id':'a'}").body())
                            .startsWith("a 7b");
                    assertThat(other.send("POST", "/hook", "{}").paths()).containsExactly("$.event_id");
                    assertThat(other.send("GET", "/partner/plain", "").body()).contains("eventId");
                }
            }
        }

        @RestControllerAdvice
        static class OwnHandler {
            @ExceptionHandler
            ResponseEntity<String> any(Exception e) {
                return ResponseEntity.status(418).body("mine");
            }
        }

        @Test
        void theApplicationsOwnHandlerWins() {
            try (Running other = Running.start(stack, List.of(OwnHandler.class))) {
                assertThat(other.send("POST", "/invoice", "{}").status()).isEqualTo(418);
            }
        }

        @RestController
        static class Mistyped {
            @GetMapping("/mistyped")
            @UseSerializer("partners")
            void get() {}
        }

        @Test
        void anUnknownNameStopsTheStartUp() {
            assertThatThrownBy(() -> Running.start(stack, List.of(Mistyped.class)))
                    .hasStackTraceContaining("Mistyped.get: There is no serializer named \"partners\"");
            assertThatThrownBy(() -> Running.start(stack, List.of(), "briskjson.http.client-serializer=none"))
                    .hasStackTraceContaining("no serializer named \"none\"");
            assertThatThrownBy(() -> Running.start(stack, List.of(), "briskjson.serializers.partner.writes.indent=2"))
                    .hasStackTraceContaining("writes.indent");
        }
    }
}
