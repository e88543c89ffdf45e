package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.JsonSerializerCustomizer;
import dev.briskjson.TypeRef;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonConverterFactory;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.mock.http.MockHttpOutputMessage;

class BeansTest {
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    BriskJsonAutoConfiguration.class, HttpMessageConvertersAutoConfiguration.class));

    record Money(int cents) {}

    record Weight(int grams) {}

    record Account(String userName, String password) {}

    record Login(
            String name,
            @com.fasterxml.jackson.annotation.JsonIgnore String password) {}

    record Says<T>(String text) implements JsonConverter<T> {
        @Override
        public T read(JsonReader reader) {
            throw reader.error("only written");
        }

        @Override
        public void write(JsonWriter writer, T value) {
            writer.value(text);
        }
    }

    static class Converters {
        @Bean
        @Order(3)
        JsonConverter<Weight> lateConverter() {
            return new Says<>("late converter");
        }

        @Bean
        @Order(2)
        JsonConverterFactory factory() {
            return (type, context) ->
                    type.equals(Money.class) || type.equals(Weight.class) ? new Says<>("factory") : null;
        }

        @Bean
        @Order(1)
        JsonConverter<Money> earlyConverter() {
            return new Says<>("early converter");
        }

        @Bean
        JsonConverter<List<Account>> accounts() {
            return new Says<>("accounts");
        }

        @Bean
        JsonConverter<Login> login() {
            return new Says<>("login");
        }
    }

    static class Customizers {
        @Bean
        @Order(2)
        ContractCustomizer lastWord() {
            return type -> type.member("userName").name("last");
        }

        @Bean
        @Order(1)
        ContractCustomizer firstWord() {
            return type -> {
                type.member("userName").name("first");
                type.member("password").ignore();
            };
        }

        @Bean
        @Order(2)
        JsonSerializerCustomizer triple() {
            return builder -> builder.options(builder.options().toBuilder()
                    .maxDepth(builder.options().maxDepth() * 3)
                    .build());
        }

        @Bean
        @Order(-1)
        JsonSerializerCustomizer increment() {
            return builder -> builder.options(builder.options().toBuilder()
                    .maxDepth(builder.options().maxDepth() + 1)
                    .build());
        }
    }

    @Test
    void convertersAndFactoriesFormOneOrderedChain() {
        runner.withUserConfiguration(Converters.class).run(context -> {
            JsonSerializer json = context.getBean(JsonSerializer.class);

            assertThat(json.serialize(List.of(new Money(1), new Weight(2))))
                    .isEqualTo("[\"early converter\",\"factory\"]");
            assertThat(json.serialize(List.of(), new TypeRef<List<Account>>() {}))
                    .isEqualTo("\"accounts\"");
            assertThat(json.serialize(List.of(), new TypeRef<List<String>>() {}))
                    .isEqualTo("[]");
        });
    }

    @Test
    void aRegisteredConverterComesBeforeJackson() {
        runner.withUserConfiguration(Converters.class)
                .run(context ->
                        assertThat(respond(context, new Login("a", "b"))).isEqualTo("\"login\""));
    }

    @Test
    void aConverterOfNoParticularTypeStopsStartUp() {
        runner.withBean("vague", Says.class, () -> new Says<>("?"))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContaining("'vague' does not say which type it converts"));
    }

    @Test
    void customizersRunInOrderAfterTheProperties() {
        runner.withUserConfiguration(Customizers.class)
                .withPropertyValues("briskjson.limits.max-depth=10")
                .run(context -> {
                    JsonSerializer json = context.getBean(JsonSerializer.class);

                    assertThat(json.options().maxDepth()).isEqualTo(33);
                    assertThat(json.serialize(new Account("a", "b"))).isEqualTo("{\"last\":\"a\"}");
                });
    }

    @Test
    void theApplicationsOwnSerializerWritesItsResponses() {
        JsonSerializer own = JsonSerializer.of(JsonOptions.web().toBuilder()
                .propertyNaming(NamingPolicy.KEBAB_CASE)
                .build());

        runner.withBean(JsonSerializer.class, () -> own).run(context -> {
            assertThat(context).getBean(JsonSerializer.class).isSameAs(own);
            assertThat(respond(context, List.of(new Account("a", "b"), new Login("c", "secret"))))
                    .isEqualTo("[{\"user-name\":\"a\",\"password\":\"b\"},{\"name\":\"c\"}]");
        });
    }

    @Test
    void theBeanHidesWhatJacksonHides() {
        runner.run(context -> assertThat(context.getBean(JsonSerializer.class).serialize(new Login("a", "secret")))
                .isEqualTo("{\"name\":\"a\"}"));
    }

    record Raw(
            @com.fasterxml.jackson.annotation.JsonRawValue String text) {}

    @Test
    void withoutJacksonItsAnnotationsAreTranslatedOrRefused() {
        runner.withClassLoader(new FilteredClassLoader("tools.jackson", "com.fasterxml.jackson.databind"))
                .run(context -> {
                    JsonSerializer json = context.getBean(JsonSerializer.class);

                    assertThat(json.serialize(new Login("a", "secret"))).isEqualTo("{\"name\":\"a\"}");
                    assertThatThrownBy(() -> json.serialize(new Raw("1")))
                            .isInstanceOf(JsonDefinitionException.class)
                            .hasMessageContaining("Raw.text carries Jackson's @JsonRawValue");
                });
    }

    @Test
    void standsInJacksonsPlace() {
        runner.run(context -> assertThat(converters(context))
                .filteredOn(JacksonJsonHttpMessageConverter.class::isInstance)
                .singleElement()
                .extracting(converter -> converter.getClass().getName())
                .asString()
                .startsWith("dev.briskjson."));
    }

    private static List<HttpMessageConverter<?>> converters(ApplicationContext context) {
        HttpMessageConverters.ServerBuilder builder = HttpMessageConverters.forServer();
        context.getBeanProvider(ServerHttpMessageConvertersCustomizer.class)
                .orderedStream()
                .forEachOrdered(customizer -> customizer.customize(builder));
        return StreamSupport.stream(builder.build().spliterator(), false).toList();
    }

    private static String respond(ApplicationContext context, Object body) throws IOException {
        JacksonJsonHttpMessageConverter converter = converters(context).stream()
                .filter(JacksonJsonHttpMessageConverter.class::isInstance)
                .map(JacksonJsonHttpMessageConverter.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(converter.canWrite(body.getClass(), null)).isTrue();
        MockHttpOutputMessage response = new MockHttpOutputMessage();
        converter.write(body, null, response);
        return response.getBodyAsString();
    }
}
