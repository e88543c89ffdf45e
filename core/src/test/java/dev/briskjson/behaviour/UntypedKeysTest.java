package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** In a long document, untyped maps share their keys. */
class UntypedKeysTest {
    @Test
    void keysThatDifferInOneByteOrInLengthStayApart() {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (int length = 0; length <= 40; length++) {
            entries.put("k".repeat(length), length);
            for (int at = 0; at < length; at++) {
                for (String other : List.of("K", "é", "\"")) {
                    entries.put("k".repeat(at) + other + "k".repeat(length - at - 1), entries.size());
                }
            }
        }
        List<Object> value = new ArrayList<>();
        entries.forEach((key, number) -> value.addAll(Collections.nCopies(2, Map.of(key, number))));
        value.add(entries);
        JsonSerializer json = JsonSerializer.of(JsonOptions.web());

        assertThat(json.<Object>deserialize(json.serializeToBytes(value), Object.class))
                .isEqualTo(value);
    }
}
