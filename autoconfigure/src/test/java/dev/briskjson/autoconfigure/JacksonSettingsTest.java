package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.briskjson.JsonSerializer;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.options.UntypedDecimals;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** What Jackson was told through its properties or in code. */
@ExtendWith(OutputCaptureExtension.class)
class JacksonSettingsTest {

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class, JacksonAutoConfiguration.class));
    private final WebApplicationContextRunner mvc = runner.withConfiguration(
            AutoConfigurations.of(HttpMessageConvertersAutoConfiguration.class, WebMvcAutoConfiguration.class));

    record Line(String baseURLPath, String note, long count) {}

    record Mixed(
            @JsonName("n") long count,
            @JsonNumberHandling({}) long exact,
            Instant at) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "cat"))
    interface Pet {}

    record Cat() implements Pet {}

    record Dog() implements Pet {}

    private static final Line LINE = new Line("", null, 0);

    static Stream<Arguments> equivalents() {
        return Stream.of(
                equivalent("serialization.indent-output=true", options -> options.indent(2)),
                equivalent("default-property-inclusion=non_absent", options -> options.omit(Omit.NULLS)),
                equivalent(
                        "deserialization.fail-on-unknown-properties=true",
                        options -> options.unknownMembers(UnknownMembers.FAIL)),
                equivalent(
                        "deserialization.fail-on-null-for-primitives=false",
                        options -> options.coerceNullAsDefault(true)),
                equivalent(
                        "deserialization.use-big-decimal-for-floats=true",
                        options -> options.untypedDecimals(UntypedDecimals.BIG_DECIMAL)),
                equivalent("deserialization.accept-float-as-int=false", options -> options.coerceWholeDecimals(false)),
                equivalent(
                        "mapper.allow-coercion-of-scalars=false",
                        options -> options.readNumbersFromString(false)
                                .coerceBooleans(false)
                                .coerceEmptyStringAsNull(false)),
                equivalent(
                        "datatype.enum.write-enums-using-index=true", options -> options.enumFormat(EnumFormat.NUMBER)),
                equivalent(
                        "datatype.enum.fail-on-numbers-for-enums=true", options -> options.coerceEnumFromNumber(false)),
                equivalent(
                        "read.strict-duplicate-detection=true",
                        options -> options.duplicateMembers(DuplicateMembers.FAIL)),
                equivalent("json.read.allow-java-comments=true", options -> options.allowComments(true)),
                equivalent("json.read.allow-trailing-comma=true", options -> options.allowTrailingCommas(true)),
                equivalent("json.write.escape-non-ascii=true", options -> options.escape(Escape.ASCII)),
                equivalent(
                        "json.write.write-numbers-as-strings=true",
                        options -> options.writeNumbersAsString(NumberQuoting.ALWAYS)),
                equivalent("factory.constraints.read.max-nesting-depth=9", options -> options.maxDepth(9)),
                equivalent("factory.constraints.read.max-number-length=30", options -> options.maxNumberLength(30)),
                equivalent(
                        "factory.constraints.read.max-document-length=900", options -> options.maxDocumentSize(900)));
    }

    private static Arguments equivalent(String property, UnaryOperator<JsonOptions.Builder> change) {
        return Arguments.of(
                property,
                change.apply(JsonOptions.web().toBuilder()
                                .enumsUseToString(true)
                                .maxErrors(10))
                        .build());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("equivalents")
    void aSettingCarriesOverWithoutAWarning(String property, JsonOptions expected, CapturedOutput log) {
        runner.withPropertyValues("spring.jackson." + property)
                .run(context -> assertThat(context.getBean(JsonSerializer.class).options())
                        .isEqualTo(expected));
        assertThat(log.getAll()).doesNotContain("no equivalent");
    }

    @Test
    void namingKeepsJacksonsSplittingUnlessOursIsSet() {
        WebApplicationContextRunner snake =
                runner.withPropertyValues("spring.jackson.property-naming-strategy=SNAKE_CASE");

        assertWrites(snake, LINE, "{'base_urlpath':'','note':null,'count':0}");
        assertWrites(
                snake.withPropertyValues("briskjson.naming.properties=snake-case"),
                LINE,
                "{'base_url_path':'','note':null,'count':0}");
    }

    @Test
    void aSettingWithoutAnEquivalentIsFollowedOrNamed(CapturedOutput log) {
        WebApplicationContextRunner nonEmpty = runner.withPropertyValues(
                "spring.jackson.default-property-inclusion=non_empty",
                "spring.jackson.serialization.order-map-entries-by-keys=true");

        assertWrites(nonEmpty, LINE, "{'count':0}");
        assertThat(log.getAll())
                .contains("order-map-entries-by-keys=true")
                .doesNotContain("default-property-inclusion");
        assertWrites(nonEmpty.withPropertyValues("briskjson.write.omit=nulls"), LINE, "{'baseURLPath':'','count':0}");
    }

    @Test
    void jacksonGetsSingleValuesOfJdkTypesUnlessTheMemberHasAForm() {
        WebApplicationContextRunner told = runner.withPropertyValues(
                        "spring.jackson.datatype.datetime.write-dates-as-timestamps=true")
                .withBean(
                        SimpleModule.class,
                        () -> new SimpleModule("longs").addSerializer(long.class, ToStringSerializer.instance));

        assertWrites(told, new Mixed(1, 2, Instant.ofEpochSecond(3)), "{'n':'1','exact':2,'at':3.000000000}");
    }

    @Test
    void aModifierOrAnOverrideHidesWhatItHides() {
        ValueSerializerModifier noNotes = new ValueSerializerModifier() {
            @Override
            public List<BeanPropertyWriter> changeProperties(
                    SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> members) {
                members.removeIf(member -> member.getName().equals("note"));
                return members;
            }
        };
        JsonMapperBuilderCustomizer override = mapper -> mapper.withConfigOverride(
                Line.class, line -> line.setIgnorals(JsonIgnoreProperties.Value.forIgnoredProperties("note")));

        assertWrites(
                runner.withBean(SimpleModule.class, () -> new SimpleModule("notes").setSerializerModifier(noNotes)),
                List.of(LINE),
                "[{'baseURLPath':'','count':0}]");
        assertWrites(
                runner.withBean(JsonMapperBuilderCustomizer.class, () -> override),
                List.of(LINE),
                "[{'baseURLPath':'','count':0}]");
    }

    record Legacy(int OrderId, @JsonName("Kept") int kept) {}

    @Test
    void aMemberThatCamelCaseRenamesIsLoggedOnce(CapturedOutput log) {
        runner.run(context -> {
            JsonSerializer json = context.getBean(JsonSerializer.class);
            assertThat(json.serialize(new Legacy(1, 2))).isEqualTo("{\"orderId\":1,\"Kept\":2}");
            json.toBuilder().build().serialize(List.of(new Legacy(1, 2), LINE));
        });
        assertThat(log.getAll())
                .containsOnlyOnce("where Jackson")
                .contains("$Legacy is written with orderId where Jackson writes OrderId. To keep");
    }

    @Test
    void aSubtypeThatOnlyTheMapperKnowsIsRead() {
        runner.withBean(
                        SimpleModule.class,
                        () -> new SimpleModule("pets").registerSubtypes(new NamedType(Dog.class, "dog")))
                .run(context -> assertThat(
                                context.getBean(JsonSerializer.class).deserialize("{\"@type\":\"dog\"}", Pet.class))
                        .isEqualTo(new Dog()));
    }

    @Test
    void anApplicationsOwnConverterWinsWithAWarning(CapturedOutput log) {
        mvc.run(context -> assertThat(log.getAll()).doesNotContain("not through Brisk JSON"));
        mvc.withBean(JacksonJsonHttpMessageConverter.class, () -> new JacksonJsonHttpMessageConverter(new JsonMapper()))
                .run(context -> assertThat(log.getAll())
                        .contains("JacksonJsonHttpMessageConverter and not through Brisk JSON"));
    }

    @RestController
    static class Viewed {
        @GetMapping("/article")
        List<?> article() {
            return List.of(new StreamsTest.Article("a", "secret"));
        }
    }

    @ControllerAdvice
    static class ViewByRole implements ResponseBodyAdvice<Object> {
        @Override
        public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
            return JacksonJsonHttpMessageConverter.class.isAssignableFrom(converter);
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter result,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return body;
        }

        @Override
        public Map<String, Object> determineWriteHints(
                Object body,
                MethodParameter result,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return Map.of(com.fasterxml.jackson.annotation.JsonView.class.getName(), StreamsTest.Public.class);
        }
    }

    @Test
    void adviceThatPicksAViewStillHides() {
        mvc.withUserConfiguration(Viewed.class, ViewByRole.class)
                .run(context -> assertThat(MockMvcBuilders.webAppContextSetup(context)
                                .build()
                                .perform(MockMvcRequestBuilders.get("/article"))
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .isEqualTo("[{\"title\":\"a\"}]"));
    }

    private static void assertWrites(WebApplicationContextRunner runner, Object value, String singleQuoted) {
        runner.run(context -> assertThat(context.getBean(JsonSerializer.class).serialize(value))
                .isEqualTo(singleQuoted.replace('\'', '"')));
    }
}
