package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.text.BufferPool;
import java.io.ByteArrayInputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Tokens of each length, at each distance from a word boundary, the end of a buffer and the end of the input. */
class BoundariesTest {
    private static final AllEngines JSON = AllEngines.GENERAL;
    private static final int BUFFER = BufferPool.BUFFER_SIZE;

    record Sample(
            String text,
            long count,
            double real,
            boolean flag,
            UUID id,
            Instant at,
            LocalDate day,
            BigDecimal price,
            String none,
            Thread.State aNameOfSeveralWords) {}

    record Padded(String padding, Sample sample) {}

    private static final Sample SAMPLE = new Sample(
            "a\"é語😀\n",
            Long.MIN_VALUE,
            -1.2345678901234568E-300,
            false,
            new UUID(-2, 3),
            Instant.ofEpochSecond(1_700_000_000, 123_456_789),
            LocalDate.of(2024, 2, 29),
            new BigDecimal("-1234567.890"),
            null,
            Thread.State.TIMED_WAITING);

    @Test
    void aStringWithAnyCharacterAtAnyPlace() {
        for (int length = 0; length <= 26; length++) {
            for (int at = 0; at <= length; at++) {
                for (String special : List.of("", "\"", "\\", "\n", "\1", "\177", "é", "語", "😀")) {
                    String text = "x".repeat(at) + special + "y".repeat(length - at);
                    assertThat(SecondOpinion.read(JSON.write(text))).isEqualTo(text);
                    assertReadEverywhere(SecondOpinion.describe(text), String.class, text);
                }
            }
        }
    }

    @Test
    void aBadByteAtAnyPlaceInAStringOrAName() {
        for (int length = 1; length <= 18; length++) {
            for (int at = 1; at <= length; at++) {
                for (int bad : new int[] {0, 0x1F, 0x80, 0xC3, 0xFF}) {
                    byte[] string = ('"' + "x".repeat(length) + '"').getBytes(UTF_8);
                    string[at] = (byte) bad;
                    assertRefused(ReadingPath.wrap("  ", string, ""), String.class);
                    assertRefused(ReadingPath.wrap("{\"unknown\":", string, "}"), Sample.class);
                    assertRefused(ReadingPath.wrap("{", string, ":1}"), Sample.class);
                }
            }
        }
    }

    @Test
    void aNumberOfAnyLengthWithItsPointAnywhere() {
        for (int length = 1; length <= 26; length++) {
            for (String sign : List.of("", "-")) {
                String digits = "1234567890".repeat(3).substring(0, length);
                assertReadEverywhere(sign + digits, BigInteger.class, new BigInteger(sign + digits));
                if (length <= 19) {
                    assertReadEverywhere(sign + digits, Long.class, Long.valueOf(sign + digits));
                }
                for (int point = 1; point < length; point++) {
                    String number = sign + digits.substring(0, point) + "." + digits.substring(point);
                    assertReadEverywhere(number, Double.class, Double.valueOf(number));
                    assertReadEverywhere(number, Float.class, Float.valueOf(number));
                    assertReadEverywhere(number, BigDecimal.class, new BigDecimal(number));
                }
            }
        }
    }

    @Test
    void everyOtherToken() throws ReflectiveOperationException {
        for (RecordComponent component : Sample.class.getRecordComponents()) {
            Object value = component.getAccessor().invoke(SAMPLE);
            assertReadEverywhere(SecondOpinion.describe(value), value == null ? String.class : value.getClass(), value);
        }
        assertReadEverywhere("true", Boolean.class, true);
        assertReadEverywhere(SecondOpinion.describe(SAMPLE), Sample.class, SAMPLE);
    }

    @Test
    void everyByteOfAnObjectMeetsTheEndOfABuffer() {
        String sample = SecondOpinion.describe(SAMPLE);
        for (int end : new int[] {BUFFER, 2 * BUFFER}) {
            for (int padding = end - sample.length() - 40; padding <= end; padding++) {
                Padded padded = new Padded("p".repeat(padding), SAMPLE);
                byte[] document = JSON.write(padded);
                assertThat(JSON.<Padded>read(document, Padded.class)).isEqualTo(padded);
                byte[] array = ("[" + " ".repeat(padding) + sample + "," + sample + "]").getBytes(UTF_8);
                assertThat(JSON.generated().deserializeArray(new ByteArrayInputStream(array), Sample.class))
                        .containsExactly(SAMPLE, SAMPLE);
            }
        }
    }

    @Test
    void whatEarlierInputLeftInABufferNeverCompletesAShorterOne() {
        byte[] whole = JSON.write(SAMPLE);
        for (int length = 0; length < whole.length; length++) {
            assertThat(JSON.<Sample>read(whole, Sample.class)).isEqualTo(SAMPLE);
            assertRefused(Arrays.copyOf(whole, length), Sample.class);
        }
        for (long number = 1234567890123456789L; number > 0; number /= 10) {
            assertThat(JSON.<Long>read(Long.toString(number), Long.class)).isEqualTo(number);
        }
    }

    /** At the very end of the input, and followed by each number of bytes that a word can hold. */
    private static void assertReadEverywhere(String token, Class<?> type, Object expected) {
        assertThat(JSON.<Object>read(token, type)).isEqualTo(expected);
        for (int gap = 0; gap <= 8; gap++) {
            String document = "[" + " ".repeat(gap) + token + "," + token + "]" + " ".repeat(gap);
            Object[] read = (Object[]) JSON.generated().deserialize(document, type.arrayType());
            assertThat(Arrays.asList(read)).isEqualTo(Arrays.asList(expected, expected));
        }
    }

    private static void assertRefused(byte[] document, Class<?> type) {
        assertThatThrownBy(() -> JSON.read(document, type)).isInstanceOf(JsonReadException.class);
    }
}
