package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NamingStrategy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Holds the names, values and defaults that the releases published. A later release only adds to them. */
class ReleasedPropertiesTest {
    private static final String POLICIES =
            "as-declared camel-case pascal-case snake-case upper-snake-case kebab-case upper-kebab-case";
    private static final String FLAG = "true false";

    private final ApplicationContextRunner besideJackson =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class));
    private final ApplicationContextRunner alone =
            besideJackson.withClassLoader(new FilteredClassLoader("tools.jackson", "com.fasterxml.jackson.databind"));
    private final ApplicationContextRunner besideJackson2 =
            besideJackson.withClassLoader(new FilteredClassLoader("tools.jackson"));

    record Property(
            String name, Function<JsonOptions, ?> option, String values, String web, String general, String strict) {
        Property(String name, Function<JsonOptions, ?> option, String values, String everywhere) {
            this(name, option, values, everywhere, everywhere, everywhere);
        }

        /** Returns the option as it is spelt in a properties file. */
        String in(JsonOptions options) {
            Object value = option.apply(options);
            if (value instanceof NamingStrategy naming && !(value instanceof NamingPolicy)) {
                value = policyLike(naming);
            }
            return value instanceof Enum<?> constant
                    ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                    : String.valueOf(value);
        }

        /** The preset {@code jackson} has a strategy of its own, which shows only in what it does. */
        private static NamingPolicy policyLike(NamingStrategy naming) {
            return Stream.of(NamingPolicy.values())
                    .filter(policy -> policy.name("URLPath").equals(naming.name("URLPath")))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Property> released() {
        return List.of(
                new Property(
                        "naming.properties",
                        JsonOptions::propertyNaming,
                        POLICIES,
                        "camel-case",
                        "as-declared",
                        "as-declared"),
                new Property("naming.enums", JsonOptions::enumNaming, POLICIES, "as-declared"),
                new Property("naming.map-keys", JsonOptions::mapKeyNaming, POLICIES, "as-declared"),
                onInWeb("naming.case-insensitive", JsonOptions::caseInsensitive),
                new Property("enums.format", JsonOptions::enumFormat, "name number", "name"),
                new Property("enums.use-to-string", JsonOptions::enumsUseToString, FLAG, "false"),
                onInWeb("numbers.read-from-string", JsonOptions::readNumbersFromString),
                new Property(
                        "numbers.write-as-string", JsonOptions::writeNumbersAsString, "never longs always", "never"),
                onInWeb("numbers.named-floats", JsonOptions::namedFloats),
                new Property(
                        "numbers.locale",
                        options -> Optional.ofNullable(options.numberLocale())
                                .map(Locale::toLanguageTag)
                                .orElse("none"),
                        "es-ES",
                        "none"),
                new Property("numbers.plain-decimals", JsonOptions::plainDecimals, FLAG, "false"),
                new Property(
                        "dates.format",
                        JsonOptions::dateFormat,
                        "iso-8601 rfc-1123 epoch-millis microsoft",
                        "iso-8601"),
                onInWeb("coerce.booleans", JsonOptions::coerceBooleans),
                onInWeb("coerce.empty-string-as-null", JsonOptions::coerceEmptyStringAsNull),
                onInWeb("coerce.scalar-as-string", JsonOptions::coerceScalarAsString),
                onInWeb("coerce.whole-decimals", JsonOptions::coerceWholeDecimals),
                onInWeb("coerce.enum-from-number", JsonOptions::coerceEnumFromNumber),
                new Property("coerce.null-as-default", JsonOptions::coerceNullAsDefault, FLAG, "false"),
                new Property("coerce.single-value-as-list", JsonOptions::coerceSingleValueAsList, FLAG, "false"),
                new Property("coerce.empty-array-as-object", JsonOptions::coerceEmptyArrayAsObject, FLAG, "false"),
                new Property("coerce.null-as-absent", JsonOptions::coerceNullAsAbsent, FLAG, "false"),
                new Property(
                        "read.unknown-members", JsonOptions::unknownMembers, "ignore fail", "ignore", "ignore", "fail"),
                new Property(
                        "read.duplicate-members",
                        JsonOptions::duplicateMembers,
                        "last-wins fail",
                        "last-wins",
                        "last-wins",
                        "fail"),
                new Property("read.respect-nullness", JsonOptions::respectNullness, FLAG, "false", "false", "true"),
                new Property("read.comments", JsonOptions::allowComments, FLAG, "false"),
                new Property("read.trailing-commas", JsonOptions::allowTrailingCommas, FLAG, "false"),
                new Property("read.untyped", JsonOptions::untyped, "java node element", "java"),
                new Property("read.untyped-decimals", JsonOptions::untypedDecimals, "double big-decimal", "double"),
                new Property("read.max-errors", JsonOptions::maxErrors, "1 25", "10"),
                new Property("write.omit", JsonOptions::omit, "never nulls defaults empty", "never"),
                new Property("write.indent", JsonOptions::indent, "2 64", "0"),
                new Property("write.cycles", JsonOptions::cycles, "fail write-null write-empty omit", "fail"),
                new Property("write.escape", JsonOptions::escape, "minimal html ascii", "minimal"),
                new Property("write.count-hints", JsonOptions::countHints, FLAG, "false"),
                new Property("limits.max-depth", JsonOptions::maxDepth, "20", "500"),
                new Property("limits.max-number-length", JsonOptions::maxNumberLength, "30", "1000"),
                new Property(
                        "limits.max-document-size", options -> options.maxDocumentSize() + "B", "2048B", "67108864B"),
                new Property("code-generation", JsonOptions::codeGeneration, FLAG, "true"));
    }

    private static Property onInWeb(String name, Function<JsonOptions, Boolean> option) {
        return new Property(name, option, FLAG, "true", "false", "false");
    }

    @ParameterizedTest
    @MethodSource("released")
    void eachValueSetsItsOption(Property property) {
        for (String value : property.values().split(" ", -1)) {
            besideJackson
                    .withPropertyValues("briskjson." + property.name() + "=" + value)
                    .run(context -> assertThat(property.in(
                                    context.getBean(JsonSerializer.class).options()))
                            .isEqualTo(value));
        }
    }

    @Test
    void thePresetIsWebUnlessSet() {
        assertDefaults(alone, defaults("web"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "general", "strict"})
    void eachPresetKeepsItsDefaults(String preset) {
        Map<String, String> expected = defaults(preset);
        assertDefaults(alone.withPropertyValues("briskjson.preset=" + preset), expected);

        expected.put("enums.use-to-string", "true");
        assertDefaults(besideJackson.withPropertyValues("briskjson.preset=" + preset), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "general", "strict"})
    void besideJackson2NullIsAPrimitivesDefault(String preset) {
        Map<String, String> expected = defaults(preset);
        expected.put("coerce.null-as-default", "true");

        assertDefaults(besideJackson2.withPropertyValues("briskjson.preset=" + preset), expected);
    }

    @Test
    void thePresetJacksonKeepsItsDefaults() {
        Map<String, String> expected = jacksonDefaults();
        expected.put("enums.use-to-string", "true");

        assertDefaults(
                besideJackson
                        .withConfiguration(AutoConfigurations.of(JacksonAutoConfiguration.class))
                        .withPropertyValues("briskjson.preset=jackson"),
                expected);
    }

    @Test
    void thePresetJacksonKeepsItsDefaultsBesideJackson2() {
        Map<String, String> expected = jacksonDefaults();
        expected.put("coerce.null-as-default", "true");

        assertDefaults(besideJackson2.withPropertyValues("briskjson.preset=jackson"), expected);
    }

    @Test
    void withoutTheStarterThePresetsListOneError() {
        Map.of("web", JsonOptions.web(), "general", JsonOptions.general(), "strict", JsonOptions.strict())
                .forEach((preset, options) -> {
                    Map<String, String> expected = defaults(preset);
                    expected.put("read.max-errors", "1");

                    assertThat(byName(property -> property.in(options)))
                            .as(preset)
                            .containsExactlyInAnyOrderEntriesOf(expected);
                });
    }

    @Test
    void enabledSwitchesTheStarter() {
        besideJackson
                .withPropertyValues("briskjson.enabled=true")
                .run(context -> assertThat(context).hasSingleBean(JsonSerializer.class));
        besideJackson
                .withPropertyValues("briskjson.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(JsonSerializer.class));
    }

    @RestController
    static class Texts {
        @GetMapping("/text")
        List<String> text(@RequestParam int bytes) {
            return List.of("a".repeat(bytes - "[\"\"]".length()));
        }
    }

    @ParameterizedTest
    @CsvSource({"briskjson.enabled=true, 2097152", "briskjson.http.buffer-limit=100KB, 102400"})
    void onlyAResponseWithinTheBufferLimitHasALength(String property, int limit) {
        MockApp.with(Texts.class).withPropertyValues(property).run(context -> {
            assertThat(MockApp.send(context, get("/text?bytes=" + limit)).getHeader("Content-Length"))
                    .isEqualTo(String.valueOf(limit));
            assertThat(MockApp.send(context, get("/text?bytes=" + (limit + 1))).getHeaderNames())
                    .contains("Content-Type")
                    .doesNotContain("Content-Length");
        });
    }

    record Order(String OrderId) {}

    @RestController
    static class Orders {
        @GetMapping("/order")
        Order order() {
            return new Order("a");
        }
    }

    /** The other properties of shadow mode show in its meter and in the endpoint, and are held with those. */
    @ParameterizedTest
    @CsvSource({
        "briskjson.enabled=true, orderId",
        "briskjson.shadow.enabled=false, orderId",
        "briskjson.shadow.enabled=true, OrderId"
    })
    void jacksonAnswersOnlyWhereShadowModeIsOn(String property, String name) {
        MockApp.with(Orders.class)
                .withPropertyValues(property)
                .run(context -> assertThat(MockApp.send(context, get("/order")).getContentAsString())
                        .isEqualTo("{\"" + name + "\":\"a\"}"));
    }

    private static Map<String, String> jacksonDefaults() {
        Map<String, String> values = defaults("web");
        values.putAll(Map.of(
                "naming.properties", "as-declared",
                "naming.case-insensitive", "false",
                "coerce.booleans", "false",
                "coerce.empty-string-as-null", "false",
                "coerce.whole-decimals", "false",
                "coerce.enum-from-number", "false",
                "read.max-errors", "1"));
        return values;
    }

    private static Map<String, String> defaults(String preset) {
        return byName(property -> switch (preset) {
            case "web" -> property.web();
            case "general" -> property.general();
            default -> property.strict();
        });
    }

    private static void assertDefaults(ApplicationContextRunner runner, Map<String, String> expected) {
        runner.run(context -> assertThat(byName(property ->
                        property.in(context.getBean(JsonSerializer.class).options())))
                .containsExactlyInAnyOrderEntriesOf(expected));
    }

    private static Map<String, String> byName(Function<Property, String> value) {
        Map<String, String> values = new TreeMap<>();
        released().forEach(property -> values.put(property.name(), value.apply(property)));
        return values;
    }
}
