package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.options.Untyped;
import dev.briskjson.options.UntypedDecimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class PropertiesTest {
    private static final JsonOptions DEFAULTS =
            JsonOptions.web().toBuilder().enumsUseToString(true).maxErrors(10).build();

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(BriskJsonAutoConfiguration.class));

    static Stream<Arguments> options() {
        return Stream.of(
                option("naming.properties=snake-case", o -> o.propertyNaming(NamingPolicy.SNAKE_CASE)),
                option(
                        "naming.enums=kebab-case",
                        o -> o.enumNaming(NamingPolicy.KEBAB_CASE).enumsUseToString(false)),
                option("naming.map-keys=upper-kebab-case", o -> o.mapKeyNaming(NamingPolicy.UPPER_KEBAB_CASE)),
                option("naming.case-insensitive=false", o -> o.caseInsensitive(false)),
                option("enums.format=number", o -> o.enumFormat(EnumFormat.NUMBER)),
                option("enums.use-to-string=false", o -> o.enumsUseToString(false)),
                option("numbers.read-from-string=false", o -> o.readNumbersFromString(false)),
                option("numbers.write-as-string=longs", o -> o.writeNumbersAsString(NumberQuoting.LONGS)),
                option("numbers.named-floats=false", o -> o.namedFloats(false)),
                option("numbers.locale=es-ES", o -> o.numberLocale(Locale.forLanguageTag("es-ES"))),
                option("dates.format=rfc-1123", o -> o.dateFormat(DateStyle.RFC_1123)),
                option("coerce.booleans=false", o -> o.coerceBooleans(false)),
                option("coerce.empty-string-as-null=false", o -> o.coerceEmptyStringAsNull(false)),
                option("coerce.scalar-as-string=false", o -> o.coerceScalarAsString(false)),
                option("coerce.whole-decimals=false", o -> o.coerceWholeDecimals(false)),
                option("coerce.enum-from-number=false", o -> o.coerceEnumFromNumber(false)),
                option("coerce.null-as-default=true", o -> o.coerceNullAsDefault(true)),
                option("coerce.single-value-as-list=true", o -> o.coerceSingleValueAsList(true)),
                option("coerce.empty-array-as-object=true", o -> o.coerceEmptyArrayAsObject(true)),
                option("coerce.null-as-absent=true", o -> o.coerceNullAsAbsent(true)),
                option("numbers.plain-decimals=true", o -> o.plainDecimals(true)),
                option("read.max-errors=3", o -> o.maxErrors(3)),
                option("read.unknown-members=fail", o -> o.unknownMembers(UnknownMembers.FAIL)),
                option("read.duplicate-members=fail", o -> o.duplicateMembers(DuplicateMembers.FAIL)),
                option("read.respect-nullness=true", o -> o.respectNullness(true)),
                option("read.comments=true", o -> o.allowComments(true)),
                option("read.trailing-commas=true", o -> o.allowTrailingCommas(true)),
                option("read.untyped=node", o -> o.untyped(Untyped.NODE)),
                option("read.untyped-decimals=big-decimal", o -> o.untypedDecimals(UntypedDecimals.BIG_DECIMAL)),
                option("write.omit=nulls", o -> o.omit(Omit.NULLS)),
                option("write.indent=2", o -> o.indent(2)),
                option("write.cycles=write-null", o -> o.cycles(Cycles.WRITE_NULL)),
                option("write.escape=html", o -> o.escape(Escape.HTML)),
                option("write.count-hints=true", o -> o.countHints(true)),
                option("write.sort-keys=true", o -> o.sortKeys(true)),
                option("limits.max-depth=20", o -> o.maxDepth(20)),
                option("limits.max-number-length=30", o -> o.maxNumberLength(30)),
                option("limits.max-document-size=2KB", o -> o.maxDocumentSize(2048)),
                option("code-generation=false", o -> o.codeGeneration(false)));
    }

    private static Arguments option(String property, UnaryOperator<JsonOptions.Builder> change) {
        return arguments(
                "briskjson." + property, change.apply(DEFAULTS.toBuilder()).build());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("options")
    void eachPropertySetsItsOptionAndNoOther(String property, JsonOptions expected) {
        assertThat(expected).isNotEqualTo(DEFAULTS);
        assertOptions(runner.withPropertyValues(property), expected);
    }

    @Test
    void everyOptionHasAPropertyWithADescriptionForTheIde() throws IOException {
        record Property(String name, String description) {}
        record Metadata(List<Property> properties) {}
        Path file = Path.of("target/classes/META-INF/spring-configuration-metadata.json");
        List<Property> described = JsonSerializer.of(JsonOptions.web())
                .deserialize(Files.readAllBytes(file), Metadata.class)
                .properties();
        List<String> options = Pattern.compile("([a-z.-]+)=")
                .matcher(DEFAULTS.toString())
                .results()
                .map(option -> "briskjson." + option.group(1))
                .toList();

        assertThat(options())
                .map(option -> option.get()[0].toString().replaceFirst("=.*", ""))
                .containsExactlyInAnyOrderElementsOf(options);
        assertThat(described)
                .map(Property::name)
                .filteredOn(name -> name.startsWith("briskjson."))
                .containsAll(options)
                .contains("briskjson.enabled", "briskjson.preset", "briskjson.prepare", "briskjson.http.buffer-limit")
                .contains("briskjson.shadow.enabled", "briskjson.shadow.sample-rate", "briskjson.shadow.exclude")
                .contains("briskjson.naming.share-with-jackson")
                .contains(
                        "briskjson.serializers",
                        "briskjson.http.client-serializer",
                        "briskjson.http.validation-problems")
                .hasSize(options.size() + 11);
        assertThat(described)
                .allSatisfy(property -> assertThat(property.description()).isNotBlank());
    }

    @Test
    void singlePropertiesOverrideThePreset() {
        assertOptions(
                runner.withPropertyValues("briskjson.preset=strict", "briskjson.read.unknown-members=ignore"),
                JsonOptions.strict().toBuilder()
                        .maxErrors(10)
                        .enumsUseToString(true)
                        .unknownMembers(UnknownMembers.IGNORE)
                        .build());
        assertOptions(
                runner.withPropertyValues("briskjson.preset=general", "briskjson.enums.use-to-string=false"),
                JsonOptions.general().toBuilder().maxErrors(10).build());
    }

    @Test
    void enumsGoByToStringOnlyBesideJackson() {
        assertOptions(runner, DEFAULTS);
        assertOptions(
                runner.withClassLoader(new FilteredClassLoader("tools.jackson", "com.fasterxml.jackson.databind")),
                JsonOptions.web().toBuilder().maxErrors(10).build());
    }

    @Test
    void toStringCanBeAskedForBesideEnumNaming() {
        assertOptions(
                runner.withPropertyValues("briskjson.naming.enums=kebab-case", "briskjson.enums.use-to-string=true"),
                DEFAULTS.toBuilder().enumNaming(NamingPolicy.KEBAB_CASE).build());
    }

    @ParameterizedTest
    @CsvSource({"false", "off"})
    void disabledLeavesNothingBehind(String value) {
        runner.withPropertyValues("briskjson.enabled=" + value).run(context -> {
            assertThat(context)
                    .doesNotHaveBean(JsonSerializer.class)
                    .doesNotHaveBean(ServerHttpMessageConvertersCustomizer.class);
            assertThat(context.getBeanDefinitionNames())
                    .noneMatch(name -> name.toLowerCase(Locale.ROOT).contains("brisk"));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "naming.enum=kebab-case, briskjson.naming.enum",
        "enabled=ture, ture",
        "numbers.locale=spanish, such as es-ES",
        "limits.max-depth=0, limits.max-depth must be at least 1",
        "http.buffer-limit=-1, http.buffer-limit must be at least 0"
    })
    void aWrongPropertyStopsStartUp(String property, String complaint) {
        runner.withPropertyValues("briskjson." + property)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(complaint));
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aMisspeltValueIsReportedWithTheValidOnes(CapturedOutput log) {
        SpringApplication application = new SpringApplication(BriskJsonAutoConfiguration.class);
        application.setWebApplicationType(WebApplicationType.NONE);

        assertThatThrownBy(() -> application.run("--briskjson.naming.enums=kebap-case"))
                .hasStackTraceContaining("kebap-case");
        assertThat(log.getAll()).contains("briskjson.naming.enums", "The following values are valid", "KEBAB_CASE");
    }

    private static void assertOptions(ApplicationContextRunner runner, JsonOptions expected) {
        runner.run(context ->
                assertThat(context.getBean(JsonSerializer.class).options()).isEqualTo(expected));
    }
}
