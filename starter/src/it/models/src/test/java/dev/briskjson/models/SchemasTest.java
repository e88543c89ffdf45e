package dev.briskjson.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonWriteException;
import dev.briskjson.models.generator.Compilation;
import dev.briskjson.models.generator.Generator;
import dev.briskjson.models.generator.Specimen;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Holds the schemas to a real validator: what is written is valid, what is valid is read, and what is damaged is neither. */
@DisabledIfSystemProperty(named = "preset", matches = "jackson")
class SchemasTest {
    /** Every so many published classes are tried. Each brings all that it holds. */
    private static final int STRIDE = Integer.getInteger("schemas.stride", 10);

    private static final SchemaRegistry VALIDATORS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static Application application;

    private final Map<String, String> faults = new TreeMap<>();
    private final Map<String, Integer> checked = new TreeMap<>();
    private final Random random = new Random(1);

    @BeforeAll
    static void start() {
        application = new Application(List.of("logging.level.root=off"), List.of());
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void publishedModels() throws Exception {
        Catalogue catalogue = Catalogue.scan();
        for (int i = 0; i < catalogue.classes().size(); i += STRIDE) {
            check(application.serializer(), catalogue, catalogue.classes().get(i));
        }
        assertNoFaults();
    }

    @Test
    void generatedClasses() throws Exception {
        List<Specimen> specimens = Generator.specimens(Long.getLong("generated.seed", 1), 2000 / STRIDE);
        Compilation compilation = new Compilation(specimens, BootLine.DATABIND);
        JsonSerializer restyled = application.serializer().toBuilder()
                .options(application.serializer().options().toBuilder()
                        .propertyNaming(NamingPolicy.SNAKE_CASE)
                        .enumNaming(NamingPolicy.KEBAB_CASE)
                        .writeNumbersAsString(NumberQuoting.ALWAYS)
                        .omit(Omit.NULLS)
                        .build())
                .build();
        for (Specimen specimen : specimens) {
            Catalogue catalogue = new Catalogue(specimen.withReached()
                    .flatMap(compilation::classes)
                    .distinct()
                    .filter(each -> !Modifier.isAbstract(each.getModifiers()))
                    .toList());
            check(random.nextBoolean() ? restyled : application.serializer(), catalogue, compilation.body(specimen));
        }
        assertNoFaults();
    }

    private void assertNoFaults() {
        System.out.println("Checked against schemas: " + checked);
        assertThat(faults.entrySet()).isEmpty();
        assertThat(checked)
                .containsOnlyKeys("written", "read", "damaged")
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(100));
    }

    private void check(JsonSerializer json, Catalogue catalogue, Class<?> type) {
        try {
            checkWriting(json, catalogue, type);
            checkReading(json, type);
        } catch (JsonDefinitionException | JsonWriteException notThatWay) {
            // Some classes go only one way, or neither.
        }
    }

    private void checkWriting(JsonSerializer json, Catalogue catalogue, Class<?> type) {
        Schema validator =
                VALIDATORS.getSchema(json.schema(type, SchemaFor.WRITING).toString(), InputFormat.JSON);
        for (Class<?> actual : Modifier.isAbstract(type.getModifiers()) ? catalogue.subtypesOf(type) : List.of(type)) {
            for (Fill fill : List.of(Fill.BLANK, Fill.SPARSE, Fill.FULL)) {
                Object value = Filler.sample(catalogue, actual, fill, random.nextLong())
                        .value();
                String written = value == null ? "null" : json.serialize(value, type);
                // A raw member need not be JSON.
                if (!written.equals("null") && catchThrowable(() -> JsonNode.parse(written)) == null) {
                    note(
                            "written",
                            type,
                            validator.validate(written, InputFormat.JSON).stream()
                                    .map(each -> each + " in " + written)
                                    .findFirst()
                                    .orElse(null));
                }
            }
        }
    }

    private void checkReading(JsonSerializer json, Class<?> type) {
        JsonObject schema = json.schema(type, SchemaFor.READING);
        Schema validator = VALIDATORS.getSchema(schema.toString(), InputFormat.JSON);
        SchemaSamples samples = new SchemaSamples(schema, random);
        for (int i = 0; i < 6; i++) {
            JsonNode sample = samples.next();
            if (sample == null
                    || !validator.validate(sample.toString(), InputFormat.JSON).isEmpty()) {
                continue;
            }
            JsonReadException refusal = null;
            try {
                json.blamingInput().deserialize(sample.toString(), type);
            } catch (JsonReadException e) {
                refusal = e;
            }
            // An exception of the class's own is the cause of the error. No pattern knows the leap years.
            boolean isRight = refusal == null
                    || refusal.getCause() != null
                    || sample.toString().contains("-02-29T");
            note("read", type, isRight ? null : refusal.getMessage() + " in " + sample);
            JsonNode damaged = samples.damaged(sample);
            if (damaged != null
                    && refusal == null
                    && catchThrowable(() -> json.deserialize(damaged.toString(), type)) != null) {
                note(
                        "damaged",
                        type,
                        validator.validate(damaged.toString(), InputFormat.JSON).isEmpty()
                                ? damaged + " is valid"
                                : null);
            }
        }
    }

    private void note(String kind, Class<?> type, String fault) {
        checked.merge(kind, 1, Integer::sum);
        if (fault != null) {
            faults.putIfAbsent("\n" + kind + " " + type.getName(), fault.substring(0, Math.min(fault.length(), 260)));
        }
    }
}
