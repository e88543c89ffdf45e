package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import org.openapitools.jackson.nullable.JsonNullableJackson3Module;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;

/** The base of the tests that give the same classes, values and input to Jackson 3 and to us. */
abstract class LikeJackson extends OnEveryEngine {
    /** Stock, but for the order of unlisted members, absent primitives, and the switch for enum defaults. */
    static final JsonMapper JACKSON = JsonMapper.builder()
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE)
            .addModule(new JsonNullableJackson3Module())
            .build();

    /** Checks that both read equal objects from each input, and write those alike. */
    void assertSame(Class<?> type, String... inputs) {
        JsonSerializer ours = web();

        for (String input : inputs) {
            Object expected = JACKSON.readValue(json(input), type);
            assertThat((Object) ours.deserialize(json(input), type))
                    .as(input)
                    .usingRecursiveComparison()
                    .withStrictTypeChecking()
                    .isEqualTo(expected);
            assertWrittenAlike(ours, expected);
        }
    }

    void assertWrittenAlike(Object... values) {
        for (Object value : values) {
            assertWrittenAlike(web(), value);
        }
    }

    private static void assertWrittenAlike(JsonSerializer ours, Object value) {
        assertThat(JACKSON.readTree(ours.serialize(value)))
                .isEqualTo(JACKSON.readTree(JACKSON.writeValueAsString(value)));
    }

    void assertSameText(Object value) {
        assertThat(web().serialize(value)).isEqualTo(JACKSON.writeValueAsString(value));
    }

    void assertBothRefuse(Class<?> type, String... inputs) {
        for (String input : inputs) {
            assertThatThrownBy(() -> JACKSON.readValue(json(input), type), "Jackson: %s", input)
                    .isInstanceOf(JacksonException.class)
                    .isNotInstanceOf(InvalidDefinitionException.class);
            assertThatThrownBy(() -> web().deserialize(json(input), type), "ours: %s", input)
                    .isInstanceOf(JsonReadException.class);
        }
    }
}
