package dev.briskjson.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.options.JsonOptions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class CountHintsTest extends OnEveryEngine {
    record Basket(List<Integer> lines, Set<String> none, String name) {}

    record Buffers(int[] numbers, byte[] bytes) {}

    private JsonSerializer hinting() {
        return with(JsonOptions.strict().toBuilder().countHints(true).build());
    }

    @Test
    void aCountStandsBeforeEachCollection() {
        assertRoundTrip(
                hinting(),
                new Basket(List.of(1, 2, 3), null, "b"),
                "{'$lines':3,'lines':[1,2,3],'none':null,'name':'b'}");
        assertThat(hinting().serialize(new Buffers(new int[1], new byte[1])))
                .isEqualTo(json("{'$numbers':1,'numbers':[0],'bytes':'AA=='}"));
    }

    @Test
    void aHintIsNeverTrusted() {
        for (String hint : List.of("0", "1", "2147483647", "99999999999999999999", "-1", "1e9", "'x'", "null", "[1]")) {
            assertThat(hinting()
                            .deserialize(json("{'$lines':" + hint + ",'lines':[1,2]}"), Basket.class)
                            .lines())
                    .containsExactly(1, 2);
        }
    }

    @Test
    void withoutTheOptionAHintIsAnUnknownMember() {
        assertReadError(
                strict(),
                "{'$lines':0}",
                Basket.class,
                "the member is not known (read.unknown-members) at $.$lines (line 1, column 2)");
    }
}
