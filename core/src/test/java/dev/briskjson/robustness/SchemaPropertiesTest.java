package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.Cycles;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.tree.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All that is written is valid, for every type and under options that change its form. */
class SchemaPropertiesTest {
    static Stream<JsonOptions> options() {
        return Stream.of(
                JsonOptions.web(),
                JsonOptions.web().toBuilder()
                        .propertyNaming(NamingPolicy.KEBAB_CASE)
                        .enumNaming(NamingPolicy.KEBAB_CASE)
                        .omit(Omit.NULLS)
                        .writeNumbersAsString(NumberQuoting.ALWAYS)
                        .countHints(true)
                        .dateFormat(DateStyle.EPOCH_MILLIS)
                        .build(),
                JsonOptions.web().toBuilder()
                        .omit(Omit.EMPTY)
                        .enumFormat(EnumFormat.NUMBER)
                        .dateFormat(DateStyle.RFC_1123)
                        .writeNumbersAsString(NumberQuoting.LONGS)
                        .numberLocale(Locale.FRANCE)
                        .cycles(Cycles.WRITE_EMPTY)
                        .build());
    }

    @ParameterizedTest
    @MethodSource("options")
    void whatIsWrittenIsValid(JsonOptions options) {
        JsonSerializer json = JsonSerializer.of(options);
        Map<Class<?>, List<Object>> values = new LinkedHashMap<>();
        values.put(
                Everything.class,
                Everything.SAMPLES.stream()
                        .<Object>map(each -> AllEngines.WEB.generated().deserialize(each, Everything.class))
                        .toList());
        RandomValues random = new RandomValues(new Random(1));
        Shapes.ALL.forEach(shape -> values.put(
                shape, Stream.<Object>generate(() -> random.of(shape)).limit(5).toList()));
        Validator ofSchemas = Validator.ofSchemas();
        values.forEach((type, all) -> {
            JsonObject schema = json.schema(type, SchemaFor.WRITING);
            assertThat(ofSchemas.faults(schema.toString())).isEmpty();
            assertThat(ofSchemas.faults(json.schema(type, SchemaFor.READING).toString()))
                    .isEmpty();
            Validator validator = new Validator(schema);
            all.forEach(value -> assertThat(validator.faults(json.serialize(value)))
                    .as(type.getName())
                    .isEmpty());
        });
    }
}
