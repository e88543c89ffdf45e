package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.spi.generated.Description;
import dev.briskjson.spi.generated.GeneratedType;
import org.junit.jupiter.api.Test;

/** The classes at the end of this file stand in for what the processors of other releases generated. */
class GeneratedFormatTest {
    record Newer(int id) {}

    record Older(int id) {}

    private final JsonSerializer json = JsonSerializer.builder().build();

    @Test
    void refusesCodeFromANewerProcessor() {
        assertThatThrownBy(() -> json.serialize(new Newer(1)))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageStartingWith(
                        "dev.briskjson.GeneratedFormatTest_Newer_Json comes from a newer briskjson-processor than this briskjson-core supports; upgrade briskjson-core, or build the serializer with useGeneratedClasses(false)");
    }

    @Test
    void refusesCodeThatIsTooOld() {
        assertThatThrownBy(() -> json.deserialize("{}", Older.class))
                .isInstanceOf(JsonDefinitionException.class)
                .hasMessageContaining("compile " + Older.class.getName() + " again");
    }

    @Test
    void worksWithoutTheRefusedCode() {
        JsonSerializer without = json.toBuilder().useGeneratedClasses(false).build();

        assertThat(without.serialize(new Newer(1))).isEqualTo("{\"id\":1}");
        assertThat(without.deserialize("{\"id\":2}", Older.class)).isEqualTo(new Older(2));
    }
}

final class GeneratedFormatTest_Newer_Json extends GeneratedType {
    GeneratedFormatTest_Newer_Json() {
        super(FORMAT + 1, GeneratedFormatTest.Newer.class);
    }

    @Override
    public void describe(Description description) {
        throw new AssertionError("refused code must not run");
    }
}

final class GeneratedFormatTest_Older_Json extends GeneratedType {
    GeneratedFormatTest_Older_Json() {
        super(0, GeneratedFormatTest.Older.class);
    }

    @Override
    public void describe(Description description) {
        throw new AssertionError("refused code must not run");
    }
}
