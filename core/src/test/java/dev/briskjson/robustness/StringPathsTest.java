package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.text.StringContents;
import dev.briskjson.internal.text.Vectors;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes of a string are the same on each path. The JVM's flags choose the path, so CI runs this under each set of them. */
class StringPathsTest {
    private static final JsonSerializer JSON = JsonSerializer.builder().build();
    private static final String EDGES =
            "\0\n\u001f !\"#[\\]\u007f\u0080\u00a2\u00dc\u00ff\u0100\u0122\u07ff\u0800\u2222\ud7ff\ud800\udfff\ue000\uffff";

    @Test
    void theFlagsChooseThePath() {
        String flags = String.join(" ", ManagementFactory.getRuntimeMXBean().getInputArguments());
        assertThat(StringContents.ARE_OPEN).isEqualTo(flags.contains("java.base/java.lang=ALL-UNNAMED"));
        assertThat(Vectors.ARE_PRESENT).isEqualTo(flags.contains("jdk.incubator.vector") && hasWideVectors());
    }

    private static boolean hasWideVectors() {
        try {
            return Class.forName("jdk.incubator.vector.VectorShape")
                    .getMethod("preferredShape")
                    .invoke(null)
                    .toString()
                    .matches("S_(256|512)_BIT");
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @ParameterizedTest
    @ValueSource(chars = {'a', 'é', '語'})
    void everyEdgeAtEveryPlace(char filler) {
        for (int length = 0; length <= 70; length++) {
            String plain = String.valueOf(filler).repeat(length);
            assertWritten(plain);
            for (int at = 0; at < length; at++) {
                for (int edge = 0; edge < EDGES.length(); edge++) {
                    assertWritten(plain.substring(0, at) + EDGES.charAt(edge) + plain.substring(at + 1));
                }
            }
        }
    }

    @Property(seed = "21", tries = 2000)
    void anyMixOfRuns(@ForAll Random random) {
        StringBuilder text = new StringBuilder();
        for (int run = random.nextInt(6); run > 0; run--) {
            int[] range = List.of(new int[] {' ', 0x7F}, new int[] {0, 0x100}, new int[] {0x800, 0x10000}, new int[] {
                        0x10000, 0x110000
                    })
                    .get(random.nextInt(4));
            random.ints(random.nextInt(40), range[0], range[1]).forEach(text::appendCodePoint);
        }
        assertWritten(text.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "abc", "abcdefg", "a string that is longer than one vector", "a\"b", "語語語語語語語語", "\0\0\0\0語"
            })
    void atTheEndOfABuffer(String text) {
        for (int before = 32 * 1024 - 80; before < 32 * 1024; before++) {
            List<String> both = List.of("x".repeat(before), text);
            String expected = "[\"" + both.get(0) + "\"," + quoted(text) + "]";
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            JSON.serialize(both, stream);
            assertThat(stream.toString(UTF_8)).isEqualTo(expected);
            assertThat(JSON.serialize(both)).isEqualTo(expected);
        }
    }

    private static void assertWritten(String text) {
        assertThat(JSON.serializeToBytes(text)).isEqualTo(quoted(text).getBytes(UTF_8));
    }

    /** RFC 8259, with the short escapes, and an escape for half a surrogate pair. */
    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            int shortForm = "\"\\\b\f\n\r\t".indexOf(point);
            if (shortForm >= 0) {
                json.append('\\').append("\"\\bfnrt".charAt(shortForm));
            } else if (point < ' ' || Character.getType(point) == Character.SURROGATE) {
                json.append('\\').append("u%04X".formatted(point));
            } else {
                json.appendCodePoint(point);
            }
        });
        return json.append('"').toString();
    }
}
