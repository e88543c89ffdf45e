package dev.briskjson.behaviour;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Holds today's code to the JSON that the release wrote. */
class ReleasedJsonTest extends OnEveryEngine {
    private static final Recording RECORDING = new Recording();

    private final Map<JsonOptions, JsonSerializer> serializers = new HashMap<>();

    @Test
    void readsBackAsTheSameValue() {
        assertEach(
                each -> Contents.of(serializer(each).<Object>deserialize(RECORDING.of(each), each.type())),
                each -> Contents.of(each.readBack().get()));
    }

    @Test
    void isStillWrittenTheSame() {
        assertEach(each -> serializer(each).serialize(each.value().get(), each.type()), RECORDING::of);
    }

    private JsonSerializer serializer(ReleasedCase each) {
        return serializers.computeIfAbsent(each.options(), this::with);
    }

    private static void assertEach(Function<ReleasedCase, String> actual, Function<ReleasedCase, String> expected) {
        assertSoftly(softly -> {
            for (ReleasedCase each : ReleasedCases.all()) {
                try {
                    softly.assertThat(actual.apply(each)).as("%s", each).isEqualTo(expected.apply(each));
                } catch (RuntimeException e) {
                    softly.fail(each + ": " + e, e);
                }
            }
        });
    }
}
