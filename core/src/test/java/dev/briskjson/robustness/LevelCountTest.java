package dev.briskjson.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.internal.io.LevelCount;
import dev.briskjson.options.JsonOptions;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The depth of what another library writes is counted in pieces, which may end anywhere. */
class LevelCountTest {
    @Property(seed = "23", tries = 300)
    void piecesOfAnySizeCountAsSingleBytesDo(@ForAll Random random) {
        String text = random.ints(200, 0, 12)
                .mapToObj(i -> "\"\\[]{};=|é a".substring(i, i + 1))
                .reduce("", String::concat);
        byte[] document =
                AllEngines.GENERAL.write(Arrays.asList(new RandomValues(random).untyped(4), text, new int[][] {{1}}));
        LevelCount pieces = new LevelCount(JsonOptions.web());
        LevelCount bytes = new LevelCount(JsonOptions.web());
        for (int at = 0; at < document.length; ) {
            int end = Math.min(at + 1 + random.nextInt(60), document.length);
            pieces.take(document, at, end, 0);
            for (; at < end; at++) {
                bytes.take(document, at, at + 1, 0);
            }
            assertThat(pieces.depth).isEqualTo(bytes.depth).isGreaterThanOrEqualTo(end < document.length ? 1 : 0);
        }
        assertThat(pieces.depth).isZero();
    }
}
