package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonName;
import java.io.IOException;
import java.time.Year;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** What Jackson was told about whole kinds of type, and the classes that it sees otherwise than we do. */
class JacksonModulesTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class, JacksonAutoConfiguration.class));

    enum Level {
        LOW,
        HIGH
    }

    record Alarm(Level level) {}

    @Test
    void aDeserializerForAllEnumsReadsThem() {
        ValueDeserializer<Level> byCode = new ValueDeserializer<>() {
            @Override
            public Level deserialize(JsonParser parser, DeserializationContext context) {
                return parser.getIntValue() == 0 ? Level.HIGH : Level.LOW;
            }
        };

        check(
                withModule(new SimpleModule("enums").addDeserializer(Enum.class, byCode)),
                json -> assertThat(json.deserialize("{\"level\":0}", Alarm.class))
                        .isEqualTo(new Alarm(Level.HIGH)));
    }

    @Test
    void soDoesOneInJackson2() {
        JsonDeserializer<Level> byCode = new JsonDeserializer<>() {
            @Override
            public Level deserialize(
                    com.fasterxml.jackson.core.JsonParser parser,
                    com.fasterxml.jackson.databind.DeserializationContext context)
                    throws IOException {
                return parser.getIntValue() == 0 ? Level.HIGH : Level.LOW;
            }
        };
        ObjectMapper mapper = new ObjectMapper()
                .registerModule(new com.fasterxml.jackson.databind.module.SimpleModule("enums")
                        .addDeserializer(Enum.class, byCode));

        check(
                runner.withPropertyValues("spring.http.converters.preferred-json-mapper=jackson2")
                        .withBean(ObjectMapper.class, () -> mapper),
                json -> assertThat(json.deserialize("{\"level\":0}", Alarm.class))
                        .isEqualTo(new Alarm(Level.HIGH)));
    }

    @JsonIgnoreProperties("secret")
    interface NoSecrets {}

    record Account(String name, String secret) {}

    @Test
    void aMixinForObjectHidesInEveryClass() {
        check(
                withModule(new SimpleModule("secrets").setMixInAnnotation(Object.class, NoSecrets.class)),
                json -> assertThat(json.serialize(new Account("a", "s"))).isEqualTo("{\"name\":\"a\"}"));
    }

    record Sales(@JsonName("y") Map<Year, Integer> byYear) {}

    @Test
    void aKeySerializerForAJdkTypeHoldsWhereverTheMapStands() {
        SimpleModule fiscal = new SimpleModule("fiscal")
                .addKeySerializer(Year.class, new ValueSerializer<Year>() {
                    @Override
                    public void serialize(Year year, JsonGenerator out, SerializationContext context) {
                        out.writeName("FY" + year);
                    }
                })
                .addKeyDeserializer(Year.class, new KeyDeserializer() {
                    @Override
                    public Year deserializeKey(String key, DeserializationContext context) {
                        return Year.parse(key.substring(2));
                    }
                });
        Sales sales = new Sales(Map.of(Year.of(2024), 1));

        check(withModule(fiscal), json -> {
            assertThat(json.serialize(sales)).isEqualTo("{\"y\":{\"FY2024\":1}}");
            assertThat(json.deserialize("{\"y\":{\"FY2024\":1}}", Sales.class)).isEqualTo(sales);
            assertThat(json.serialize(List.of(sales.byYear()))).isEqualTo("[{\"FY2024\":1}]");
        });
    }

    record Labels(Map<String, String> labels) {}

    @Test
    void anInclusionForContentAloneIsKept() {
        JsonMapperBuilderCustomizer noNullEntries = mapper -> mapper.changeDefaultPropertyInclusion(
                inclusion -> inclusion.withContentInclusion(JsonInclude.Include.NON_NULL));

        check(
                runner.withBean(JsonMapperBuilderCustomizer.class, () -> noNullEntries),
                json -> assertThat(json.serialize(new Labels(Collections.singletonMap("a", null))))
                        .isEqualTo("{\"labels\":{}}"));
    }

    enum Verdict {
        REFUSED,
        EXPIRED;

        @Override
        public String toString() {
            return "closed";
        }
    }

    record Link(String url, String URL) {}

    @Test
    void namesThatClashOnlyHereStayAsJacksonHasThem() {
        check(runner, json -> {
            assertThat(json.serialize(Verdict.EXPIRED)).isEqualTo("\"closed\"");
            assertThat(json.serialize(new Link("a", "b"))).isEqualTo("{\"url\":\"a\",\"URL\":\"b\"}");
        });
    }

    static class Door {
        public boolean isOpen;

        public boolean isOpen() {
            return isOpen;
        }
    }

    @Test
    void aFieldAndAGetterAreTwoMembersWhereJacksonSaysSo() {
        runner.run(context -> {
            JsonMapper mapper = context.getBean(JsonMapper.class);

            assertThat(mapper.readTree(context.getBean(JsonSerializer.class).serialize(new Door())))
                    .isEqualTo(mapper.valueToTree(new Door()));
        });
    }

    @Test
    void aKeyWithOnlyToStringIsWrittenInAnUntypedMap() {
        Object keyed = List.of(Map.of(new Account("a", "s"), 1));

        runner.run(context -> assertThat(context.getBean(JsonSerializer.class).serialize(keyed))
                .isEqualTo(context.getBean(JsonMapper.class).writeValueAsString(keyed)));
    }

    private ApplicationContextRunner withModule(SimpleModule module) {
        return runner.withBean(SimpleModule.class, () -> module);
    }

    private static void check(ApplicationContextRunner runner, Consumer<JsonSerializer> check) {
        runner.run(context -> check.accept(context.getBean(JsonSerializer.class)));
    }
}
