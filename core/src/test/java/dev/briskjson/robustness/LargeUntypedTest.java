package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a large document each key is guessed from the objects before it. */
class LargeUntypedTest {
    private static final JsonSerializer JSON = JsonSerializer.builder().build();
    private static final String PADDING = " ".repeat(10_000);

    @Test
    void aKeyThatDiffersAnywhereIsNotTakenForTheLast() {
        List<Map<String, Object>> objects = new ArrayList<>();
        for (int length = 0; length < 40; length++) {
            String key = "k".repeat(length);
            for (int at = 0; at <= length; at++) {
                for (String other : List.of("x", "é", "\"", "")) {
                    objects.add(Map.of(key, 1));
                    objects.add(Map.of(key.substring(0, at) + other + key.substring(Math.min(at + 1, length)), 2));
                }
            }
        }
        assertThat(JSON.deserialize(JSON.serialize(objects), Object.class)).isEqualTo(objects);
    }

    @Test
    void aKeyMayStandWhereABufferEnds() {
        for (String key : List.of("plain key", "a \"quote", "é", "€")) {
            for (int before = 32_740; before < 32_775; before++) {
                Map<String, Object> map = new LinkedHashMap<>();
                map.put("k".repeat(before), 1);
                map.put(key, 2);
                assertThat(SecondOpinion.read(JSON.serializeToBytes(map))).isEqualTo(map);
            }
        }
    }

    @Property(seed = "22", tries = 30)
    void objectsThatAreNearlyAlikeKeepTheirOwnMembersAndOrder(@ForAll Random random) {
        List<Object> objects = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Map<String, Object> object = new LinkedHashMap<>();
            random.ints(random.nextInt(20), 0, 12)
                    .forEach(key -> object.put("key".repeat(key), new RandomValues(random).untyped(2)));
            objects.add(object);
        }
        String document = JSON.serialize(objects);
        Object read = JSON.deserialize(document, Object.class);
        assertThat(read).isEqualTo(SecondOpinion.read(JSON.serializeToBytes(objects)));
        assertThat(JSON.serialize(read)).isEqualTo(document);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{\"a\":1},{\"a\" 1}]",
                "[{\"a\":1},{\"a\":1,}]",
                "[{\"a\":[1,]}]",
                "{\"a\":tru}",
                "[{\"a\":1},{a:1}]"
            })
    void aMistakeIsReportedAsInASmallDocument(String document) {
        assertThat(catchThrowable(() -> JSON.deserialize(document + PADDING, Object.class)))
                .isInstanceOf(JsonReadException.class)
                .hasMessage(catchThrowable(() -> JSON.deserialize(document, Object.class))
                        .getMessage());
    }

    @Test
    void theLimitsAndOptionsHold() {
        assertThat(catchThrowable(() -> JSON.deserialize("[{\"a\":".repeat(5000), Object.class)))
                .hasMessageContaining("max-depth");
        JsonSerializer strict = JsonSerializer.of(JsonOptions.web().toBuilder()
                .duplicateMembers(DuplicateMembers.FAIL)
                .build());
        assertThat(catchThrowable(() -> strict.deserialize("{\"a\":1,\"a\":2}" + PADDING, Object.class)))
                .hasMessageContaining("twice");
    }
}
