package dev.briskjson.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.briskjson.JsonSerializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What holds for every untyped document and every number. */
class ValuePropertiesTest {
    private static final AllEngines JSON = AllEngines.GENERAL;

    @SuppressWarnings("ArrayRecordComponent")
    record Reals(double wide, float narrow, double[] many) {}

    record Count(long value) {}

    record SmallCount(int value) {}

    record Amount(BigDecimal value) {}

    @Property(seed = "11", tries = 300)
    void everyPathReadsWhatWasWritten(@ForAll Random random) {
        Object value = new RandomValues(random).untyped(4);
        byte[] document = JSON.write(value);
        assertThat(SecondOpinion.read(document)).isEqualTo(value);
        for (ReadingPath path : ReadingPath.values()) {
            assertThat(path.read(JSON.generated(), document)).as(path.name()).isEqualTo(value);
        }
    }

    @Property(seed = "12", tries = 500)
    void everyPathRefusesWhatJacksonRefuses(@ForAll Random random) {
        byte[] damaged = Damage.to(
                JSON.write(List.of(Collections.singletonMap("a", new RandomValues(random).untyped(2)))), random);
        // A zero among the first bytes marks UTF-16, and the paths that wrap their input need a whole value.
        if (Damage.isJson(damaged) || Damage.isJson(ReadingPath.wrap("[0,", damaged, "]"))) {
            return;
        }
        for (ReadingPath path : ReadingPath.values()) {
            assertThatThrownBy(() -> path.check(JSON.generated(), damaged), "%s: %s", path, new String(damaged, UTF_8))
                    .isInstanceOf(JsonReadException.class);
        }
    }

    @Property(seed = "13", tries = 200)
    void anyCharactersSurviveEveryWayOfEscaping(@ForAll char[] chars, @ForAll Escape escape, @ForAll Random random) {
        String text = new String(chars) + (char) random.nextInt(0xD7FF, 0xE001) + (char) random.nextInt(0xD7FF, 0xE001);
        JsonSerializer json =
                JsonSerializer.of(JsonOptions.web().toBuilder().escape(escape).build());
        assertThat(json.deserialize(json.serializeToBytes(text), String.class)).isEqualTo(text);
        assertThat(SecondOpinion.JACKSON.readValue(json.serialize(text), String.class))
                .isEqualTo(text);
    }

    @Property(seed = "14", tries = 5000)
    void decimalsAgreeWithTheJdkBitForBit(@ForAll Random random) {
        String number = integer(random)
                + (random.nextInt(5) > 0 ? "." + digits(random) : "")
                + (random.nextBoolean()
                        ? List.of("e", "E+", "e-", "E-0").get(random.nextInt(4))
                                + random.nextInt(random.nextBoolean() ? 30 : 340)
                        : "");
        double wide = Double.parseDouble(number);
        float narrow = Float.parseFloat(number);
        if (Double.isInfinite(wide)) {
            assertRefused("{\"wide\":" + number + "}", Reals.class);
        } else {
            Reals reals = JSON.read("{\"wide\":" + number + ",\"many\":[" + number + "," + number + "]}", Reals.class);
            assertThat(new double[] {reals.wide(), reals.many()[0], reals.many()[1]})
                    .isEqualTo(new double[] {wide, wide, wide});
        }
        if (Float.isInfinite(narrow)) {
            assertRefused("{\"narrow\":" + number + "}", Reals.class);
        } else {
            assertThat(Float.floatToIntBits(JSON.<Reals>read("{\"narrow\":" + number + "}", Reals.class)
                            .narrow()))
                    .isEqualTo(Float.floatToIntBits(narrow));
        }
        assertThat(JSON.<Amount>read("{\"value\":" + number + "}", Amount.class).value())
                .isEqualTo(new BigDecimal(number));
    }

    @Property(seed = "15", tries = 1500)
    void anIntegerIsExactOrRefused(@ForAll Random random) {
        BigInteger number = random.nextBoolean()
                ? new BigInteger(integer(random))
                : BigInteger.valueOf(random.nextInt(-2, 3))
                        .shiftLeft(random.nextBoolean() ? 31 : 63)
                        .add(BigInteger.valueOf(random.nextInt(-2, 3)));
        String document = "{\"value\":" + number + "}";
        if (number.bitLength() < Long.SIZE) {
            assertThat(JSON.<Count>read(document, Count.class).value()).isEqualTo(number.longValue());
        } else {
            assertRefused(document, Count.class);
        }
        if (number.bitLength() < Integer.SIZE) {
            assertThat(JSON.<SmallCount>read(document, SmallCount.class).value())
                    .isEqualTo(number.intValue());
        } else {
            assertRefused(document, SmallCount.class);
        }
    }

    private static String integer(Random random) {
        return (random.nextBoolean() ? "-" : "") + new BigInteger(digits(random));
    }

    private static String digits(Random random) {
        int bias = random.nextInt(4);
        return random.ints(1 + random.nextInt(random.nextBoolean() ? 4 : 24), 0, 10)
                .mapToObj(digit -> bias < 2 && random.nextInt(8) > 0 ? String.valueOf(9 * bias) : String.valueOf(digit))
                .collect(joining());
    }

    private static void assertRefused(String document, Type type) {
        assertThatThrownBy(() -> JSON.read(document, type), "%s", document).isInstanceOf(JsonReadException.class);
    }
}
