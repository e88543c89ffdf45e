package dev.briskjson.behaviour;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds today's code to the JSON that each release wrote. */
class ReleasedJsonTest extends OnEveryEngine {
    private final Map<JsonOptions, JsonSerializer> serializers = new HashMap<>();

    @ParameterizedTest
    @EnumSource
    void readsBackAsTheSameValue(Release release) {
        Recording recording = new Recording(release);
        assertEach(
                release,
                each -> Contents.of(serializer(each).<Object>deserialize(recording.of(each), each.type())),
                each -> Contents.of(each.readBack().get()));
    }

    @ParameterizedTest
    @EnumSource
    void isStillWrittenTheSame(Release release) {
        Recording recording = new Recording(release);
        assertEach(release, each -> serializer(each).serialize(each.value().get(), each.type()), recording::of);
    }

    private JsonSerializer serializer(ReleasedCase each) {
        return serializers.computeIfAbsent(each.options(), this::with);
    }

    private static void assertEach(
            Release release, Function<ReleasedCase, String> actual, Function<ReleasedCase, String> expected) {
        assertSoftly(softly -> {
            for (ReleasedCase each : release.cases()) {
                try {
                    softly.assertThat(actual.apply(each)).as("%s", each).isEqualTo(expected.apply(each));
                } catch (RuntimeException e) {
                    softly.fail(each + ": " + e, e);
                }
            }
        });
    }
}
