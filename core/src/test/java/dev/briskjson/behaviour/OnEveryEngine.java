package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The base of the behaviour tests: each test runs once for each engine. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.briskjson.behaviour.Engine#available")
abstract class OnEveryEngine {
    @Parameter
    Engine engine;

    private HotAfter hotAfter;

    @BeforeEach
    void chooseTier() {
        hotAfter = new HotAfter(engine.hotAfter());
    }

    @AfterEach
    void restoreTier() {
        hotAfter.close();
    }

    JsonSerializer web() {
        return with(JsonOptions.web());
    }

    JsonSerializer web(UnaryOperator<JsonOptions.Builder> change) {
        return with(change.apply(JsonOptions.web().toBuilder()).build());
    }

    JsonSerializer general() {
        return with(JsonOptions.general());
    }

    JsonSerializer strict() {
        return with(JsonOptions.strict());
    }

    JsonSerializer with(JsonOptions options) {
        return JsonSerializer.of(engine.apply(options));
    }

    /** Lets a test write JSON with single quotes. */
    static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** Checks that a value is written as exactly this JSON, and that the JSON reads back as an equal value. */
    static void assertRoundTrip(JsonSerializer json, Object value, Type type, String singleQuoted) {
        assertThat(json.serialize(value, type)).isEqualTo(json(singleQuoted));
        assertThat(json.<Object>deserialize(json(singleQuoted), type)).isEqualTo(value);
    }

    static void assertRoundTrip(JsonSerializer json, Object value, String singleQuoted) {
        assertRoundTrip(json, value, value.getClass(), singleQuoted);
    }

    static void assertReadError(JsonSerializer json, String singleQuoted, Type type, String message) {
        assertThatThrownBy(() -> json.deserialize(json(singleQuoted), type))
                .isInstanceOf(JsonReadException.class)
                .hasMessage(message);
    }
}
