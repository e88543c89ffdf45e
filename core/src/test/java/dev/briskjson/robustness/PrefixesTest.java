package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every prefix of a valid document is read. */
class PrefixesTest {
    @Test
    void ofEveryTypeOnEveryEngine() {
        for (JsonSerializer json : AllEngines.WEB.each()) {
            for (String sample : Everything.SAMPLES) {
                for (int length = 1; length < sample.length(); length++) {
                    assertThat(json.deserializePartial(sample.substring(0, length), Everything.class))
                            .as(sample.substring(0, length))
                            .isNotNull();
                }
                assertThat(json.serialize(json.deserializePartial(sample, Everything.class)))
                        .isEqualTo(json.serialize(json.deserialize(sample, Everything.class)));
            }
        }
    }

    @Test
    void withCommentsAndTrailingCommas() {
        JsonSerializer json = JsonSerializer.of(JsonOptions.web().toBuilder()
                .allowComments(true)
                .allowTrailingCommas(true)
                .build());
        String sample = "\uFEFF[ /* a \" */ {\"a\" // b\n : [1.5e-3,\"/*\",],}, ] /* end */";
        for (int length = 2; length <= sample.length(); length++) {
            assertThat(json.deserializePartial(sample.substring(0, length), Object.class))
                    .as(sample.substring(0, length))
                    .isInstanceOf(List.class);
        }
    }

    @Test
    void damagedTextIsRefusedAsUsualUnlessItIsOnlyCutOff() {
        JsonSerializer json = AllEngines.WEB.generated();
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            String sample = Everything.SAMPLES.get(round % Everything.SAMPLES.size());
            String damaged =
                    new String(Damage.to(sample.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8);
            Throwable whole = catchThrowable(() -> json.deserialize(damaged + " ", Object.class));
            Throwable partial = catchThrowable(() -> json.deserializePartial(damaged + " ", Object.class));
            if (whole == null || partial != null) {
                assertThat(String.valueOf(partial)).as(damaged).isEqualTo(String.valueOf(whole));
            } else {
                assertThat(whole).as(damaged).hasMessageMatching("(?s).*(the end of the input|no content|empty).*");
            }
        }
    }
}
