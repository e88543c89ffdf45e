package dev.briskjson.ai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonDefault;
import dev.briskjson.annotation.JsonDescription;
import dev.briskjson.annotation.JsonIgnore;
import dev.briskjson.autoconfigure.adapters.BriskJsonOutputConverter;
import dev.briskjson.autoconfigure.adapters.BriskJsonTools;
import dev.briskjson.autoconfigure.adapters.PartialJson;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.tree.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.ai.chat.client.AdvisorParams;
import org.springframework.ai.chat.client.ChatClient;
import org.springframework.ai.chat.model.ToolContext;
import org.springframework.ai.tool.annotation.Tool;
import org.springframework.ai.tool.annotation.ToolParam;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The application's names, forms and hidden members hold in all that a real ChatClient exchanges with a model. */
class ChatTest {
    private static MockModel model;
    private static ConfigurableApplicationContext context;
    private static JsonSerializer json;
    private static ChatClient chat;

    @EnableAutoConfiguration
    static class Application {}

    enum State {
        PAST_DUE,
        PAID
    }

    record Invoice(
            @JsonDescription("As printed") String invoiceNumber,
            State state,
            @JsonDefault("30") int daysToPay,
            @JsonIgnore String internalNote) {}

    @BeforeAll
    static void start() throws IOException {
        model = new MockModel();
        context = new SpringApplicationBuilder(Application.class)
                .web(WebApplicationType.NONE)
                .properties(
                        "spring.ai.openai.base-url=" + model.url(),
                        "spring.ai.openai.api-key=none",
                        "briskjson.naming.properties=snake-case",
                        "briskjson.naming.enums=kebab-case")
                .run();
        json = context.getBean(JsonSerializer.class);
        chat = context.getBean(ChatClient.Builder.class).build();
    }

    @AfterAll
    static void stop() {
        context.close();
        model.close();
    }

    @BeforeEach
    void forget() {
        model.requests.clear();
    }

    @Test
    void thePromptAsksForTheNamesThatAreRead() {
        model.says(
                "```json\n{\"invoice_number\":\"A-1\",\"state\":\"past-due\",\"days_to_pay\":null,\"internal_note\":\"x\"}\n```");

        assertThat(chat.prompt("Read it").call().entity(new BriskJsonOutputConverter<>(json, Invoice.class)))
                .isEqualTo(new Invoice("A-1", State.PAST_DUE, 30, null));
        assertThat(model.requests.get(0).get("messages").toString())
                .contains("invoice_number", "past-due", "As printed")
                .doesNotContain("internal");
    }

    @Test
    void theProviderGetsTheSchemaWithAnObjectAtItsRoot() {
        model.says("{\"value\":[{\"invoice_number\":\"A-1\",\"state\":\"paid\",\"days_to_pay\":7}]}");
        BriskJsonOutputConverter<List<Invoice>> converter =
                new BriskJsonOutputConverter<>(json, new TypeRef<List<Invoice>>() {});

        assertThat(chat.prompt("Read them")
                        .advisors(AdvisorParams.ENABLE_NATIVE_STRUCTURED_OUTPUT)
                        .call()
                        .entity(converter))
                .containsExactly(new Invoice("A-1", State.PAID, 7, null));
        JsonNode schema = model.requests.get(0).at("/response_format/json_schema/schema");
        assertThat(schema).isEqualTo(JsonNode.parse(converter.getJsonSchema()));
        assertThat(schema.at("/properties/value/type").asString()).isEqualTo("array");
        assertThat(schema.at("/$defs/Invoice/properties/days_to_pay/type").toString())
                .isEqualTo("[\"integer\",\"null\"]");
    }

    @Test
    void aWrongAnswerIsAnErrorWithItsPlace() {
        model.says("{\"state\":\"lost\"}");

        assertThatThrownBy(
                        () -> chat.prompt("Read it").call().entity(new BriskJsonOutputConverter<>(json, Invoice.class)))
                .isInstanceOf(JsonReadException.class)
                .hasMessageContaining("at $.state");
    }

    static class Ledger {
        @Tool(description = "Books an invoice")
        Invoice book(
                @ToolParam(description = "What to book") Invoice invoice,
                @ToolParam(required = false) Integer days,
                ToolContext context) {
            return new Invoice(
                    invoice.invoiceNumber() + context.getContext().get("suffix"),
                    State.PAID,
                    days == null ? invoice.daysToPay() : days,
                    "secret");
        }

        @Tool
        void label(Map<String, String> labels) {}
    }

    @Test
    void aToolsSchemaArgumentsAndResultAreOursAndAMistakeGoesBackToTheModel() {
        model.calls("book", "{\"invoice\":{\"state\":\"lost\"}}");
        model.calls("book", "{}");
        model.calls("book", "{\"invoice\":{\"invoice_number\":\"A\",\"state\":\"past-due\"},\"days\":null}");
        model.calls("label", "{\"labels\":{\"a\":\"b\"}}");
        model.says("Booked");

        assertThat(chat.prompt("Book it")
                        .toolCallbacks(BriskJsonTools.from(json, new Ledger()))
                        .toolContext(Map.of("suffix", "-1"))
                        .call()
                        .content())
                .isEqualTo("Booked");
        JsonNode parameters = model.requests.get(0).at("/tools/0/function/parameters");
        assertThat(parameters.get("properties").members()).containsOnlyKeys("invoice", "days");
        assertThat(parameters.toString())
                .contains("invoice_number", "What to book")
                .doesNotContain("internal");
        assertThat(model.requests.get(4).get("messages").elements().stream()
                        .filter(message -> message.get("role").asString().equals("tool"))
                        .map(message -> message.get("content").asString()))
                .satisfiesExactly(
                        result -> assertThat(result).contains("\"past-due\"", "at $.invoice.state"),
                        result -> assertThat(result).contains("the required argument \"invoice\" is missing"),
                        result -> assertThat(result)
                                .isEqualTo("{\"invoice_number\":\"A-1\",\"state\":\"paid\",\"days_to_pay\":30}"),
                        result -> assertThat(result).isEqualTo("\"Done\""));
    }

    @Test
    void aStreamedAnswerIsReadAsItComes() {
        model.streams("{\"invoice_number\":\"A", "-1\",\"state\":\"pa", "id\"}");

        assertThat(PartialJson.read(json, chat.prompt("Read it").stream().content(), Invoice.class)
                        .collectList()
                        .block(Duration.ofMinutes(1)))
                .containsExactly(
                        new Invoice("A", null, 30, null),
                        new Invoice("A-1", null, 30, null),
                        new Invoice("A-1", State.PAID, 30, null));
    }
}
