package dev.briskjson.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.DuplicateMembers;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick paths need room behind a token, or a long one. Each is held here to what the general path would say. */
class ShortCutsTest extends OnEveryEngine {
    private static final String ROOM = " ".repeat(40);

    /** Names of one to five words, which share their first. */
    record Words(
            int a,
            int prefix,
            int prefixAnd,
            int prefixAndTwo,
            int prefixAndThreeWords,
            int prefixAndThreeWordsAndMore,
            int prefixAndThreeWordsAndMoreAndMoreStill) {}

    private static final Words WORDS = new Words(1, 2, 3, 4, 5, 6, 7);

    @Test
    void membersInAnyOrderAndAnyLayout() {
        JsonSerializer json = web();
        List<String> members = members(json);
        members.add("\"prefixAndOther\":{\"a\":9}");
        List<String> gaps = List.of("", "", " ", "\n", "\n  ", "\r\n\t", "\n" + " ".repeat(16), "\n" + " ".repeat(25));
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder();
            for (String member : members) {
                text.append(text.isEmpty() ? '{' : ',').append(gaps.get(random.nextInt(gaps.size())));
                text.append(member.replace(":", List.of(":", ":", ": ", " : ").get(random.nextInt(4))));
                text.append(random.nextInt(4) == 0 ? gaps.get(random.nextInt(gaps.size())) : "");
            }
            String document = text + "}" + (random.nextBoolean() ? ROOM : "");
            assertThat(json.deserialize(document, Words.class)).as(document).isEqualTo(WORDS);
            Collections.swap(members, random.nextInt(members.size()), random.nextInt(members.size()));
        }
    }

    record Wide(
            int m0,
            long m1,
            double m2,
            boolean m3,
            String m4,
            byte m5,
            char m6,
            float m7,
            short m8,
            Optional<String> m9,
            int m10,
            long m11,
            double m12,
            boolean m13,
            String m14,
            byte m15,
            char m16,
            float m17,
            short m18,
            Optional<String> m19,
            int m20,
            long m21,
            double m22,
            boolean m23,
            String m24,
            byte m25,
            char m26,
            float m27,
            short m28,
            Optional<String> m29) {}

    @Test
    void aWideRecordKeepsWhatCameInOrderWhenTheRestDoesNot() {
        JsonSerializer json = web();
        List<String> values = List.of("1000", "2000", "1.5", "true", "'s'", "7", "'c'", "2.5", "300", "'o'");
        List<String> members = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            members.add(json("'m" + i + "':" + values.get(i % 10)));
        }
        String inOrder = "{" + String.join(",", members) + "}";
        for (int from = 0; from < 30; from++) {
            List<String> mixed = new ArrayList<>(members);
            Collections.reverse(mixed.subList(from, 30));
            assertThat(json.serialize(json.deserialize("{" + String.join(",", mixed) + "}", Wide.class)))
                    .isEqualTo(inOrder);
        }
        Wide sparse = json.deserialize(json("{'m1':5,'other':1,'m0':4}"), Wide.class);
        assertThat(List.of(sparse.m0(), sparse.m1(), sparse.m2(), sparse.m9()))
                .isEqualTo(List.of(4, 5L, 0.0, Optional.empty()));
    }

    @Test
    void aNameThatDiffersInAnyOneByteIsAnotherName() {
        JsonSerializer json = web();
        Words none = new Words(0, 0, 0, 0, 0, 0, 0);
        for (String member : members(json)) {
            for (int at = 1; at < member.lastIndexOf('"'); at++) {
                String other = member.substring(0, at) + "#" + member.substring(at + 1);
                assertThat(json.deserialize("{" + other + "," + other + "}" + ROOM, Words.class))
                        .isEqualTo(none);
            }
        }
    }

    @Test
    void theSeparatorBeforeANameIsNeverTakenOnTrust() {
        JsonSerializer json = web();
        for (String broken : List.of(
                "{,'a':1}",
                "{'a':1 'prefix':2}",
                "{'a':1\n'prefix':2}",
                "{'a':1{'prefix':2}",
                "{'a':1,\n  }",
                "{'a':1,\n  ,'prefix':2}",
                "{'a':1,,'prefix':2}",
                "{'prefix':2;'a':1}",
                "{'prefix':2,'a';1}")) {
            assertThatThrownBy(() -> json.deserialize(json(broken) + ROOM, Words.class))
                    .as(broken)
                    .isInstanceOf(JsonReadException.class);
        }
    }

    @Test
    void aRepeatOutOfOrderWinsOrIsRefused() {
        String twice = "{'prefix':1,'a':2,'prefix':3}" + ROOM;
        assertThat(web().deserialize(json(twice), Words.class)).isEqualTo(new Words(2, 3, 0, 0, 0, 0, 0));
        assertReadError(
                web(options -> options.duplicateMembers(DuplicateMembers.FAIL)),
                twice,
                Words.class,
                "the member appears twice (read.duplicate-members) at $.prefix (line 1, column 19)");
    }

    @Test
    void decimalsOfEveryLengthWithTheirPointAnywhere() {
        JsonSerializer json = web();
        Random random = new Random(2);
        for (int whole = 1; whole <= 10; whole++) {
            for (int fraction = 1; fraction <= 26; fraction++) {
                for (String ending : List.of("", "e3", "E-12")) {
                    String integer =
                            whole == 1 ? digits(random, 1) : (1 + random.nextInt(9)) + digits(random, whole - 1);
                    String number =
                            (random.nextBoolean() ? "-" : "") + integer + "." + digits(random, fraction) + ending;
                    assertThat(json.deserialize(number + ROOM, Double.class)).isEqualTo(Double.valueOf(number));
                    assertThat(json.deserialize(number + ROOM, Float.class)).isEqualTo(Float.valueOf(number));
                    assertThat(json.deserialize(number + ROOM, BigDecimal.class))
                            .isEqualTo(new BigDecimal(number));
                }
            }
        }
    }

    @Test
    void malformedDecimalsAreRefusedWithRoomBehindThem() {
        JsonSerializer json = general();
        for (String broken : List.of("1.", "-.5", ".5", "01.5", "-00.5", "1.e3", "1.5e", "1..5", "1.5.5", "1234567.")) {
            assertThatThrownBy(() -> json.deserialize(broken + ROOM, Double.class))
                    .as(broken)
                    .isInstanceOf(JsonReadException.class);
        }
        assertThatThrownBy(
                        () -> web(options -> options.maxNumberLength(8)).deserialize("1.2345678" + ROOM, Double.class))
                .hasMessageContaining("limits.max-number-length");
    }

    @Test
    void integersAroundEveryPowerOfTen() {
        JsonSerializer json = web();
        List<Long> values = new ArrayList<>(List.of(Long.MAX_VALUE, Long.MIN_VALUE, 1L << 31, (1L << 31) - 1));
        for (long power = 1; power <= Long.MAX_VALUE / 10; power *= 10) {
            for (int first = 1; first <= 21 && first <= Long.MAX_VALUE / power; first++) {
                values.addAll(List.of(first * power - 1, first * power, first * power + 1, -first * power));
            }
        }
        for (long value : values) {
            assertThat(json.serialize(value)).isEqualTo(Long.toString(value));
            assertThat(json.serialize((int) value)).isEqualTo(Integer.toString((int) value));
        }
    }

    @Test
    void aLongStringWithAnyCharacterAtAnyPlace() {
        JsonSerializer json = web();
        // The low byte of U+0141 is a plain letter, and that of U+0122 a quote.
        List<String> specials = List.of("\"", "\\", "\n", "\177", "é", "Ł", "Ģ", "😀");
        List<String> written = List.of("\\\"", "\\\\", "\\n", "\177", "é", "Ł", "Ģ", "😀");
        for (int length = 28; length <= 50; length++) {
            for (int at = 0; at <= length; at++) {
                for (int i = 0; i < specials.size(); i++) {
                    String rest = "y".repeat(length - at);
                    assertThat(json.serialize("x".repeat(at) + specials.get(i) + rest))
                            .isEqualTo('"' + "x".repeat(at) + written.get(i) + rest + '"');
                }
            }
        }
    }

    @Test
    void outputsThatOutgrowTheirBuffersKeepTheirOwnBytes() {
        JsonSerializer json = web();
        List<byte[]> results = new ArrayList<>();
        int[] sizes = {3000, 40_000, 500, 12_000, 90_000, 3000};
        for (int size : sizes) {
            results.add(json.serializeToBytes(Collections.nCopies(size, "text " + size)));
        }
        for (int i = 0; i < sizes.length; i++) {
            List<String> value = Collections.nCopies(sizes[i], "text " + sizes[i]);
            ByteArrayOutputStream streamed = new ByteArrayOutputStream();
            json.serialize(value, streamed);
            assertThat(new String(results.get(i), UTF_8))
                    .isEqualTo("[\"" + String.join("\",\"", value) + "\"]")
                    .isEqualTo(streamed.toString(UTF_8));
        }
    }

    private static List<String> members(JsonSerializer json) {
        String compact = json.serialize(WORDS);
        return new ArrayList<>(
                List.of(compact.substring(1, compact.length() - 1).split(",")));
    }

    private static String digits(Random random, int count) {
        StringBuilder digits = new StringBuilder();
        random.ints(count, 0, 10).forEach(digits::append);
        return digits.toString();
    }
}
