package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoublePrinterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0",
                "-0.0",
                "1.0",
                "0.5",
                "-12.5",
                "100.0",
                "0.001",
                "0.0123",
                "9.99E-4",
                "9999999.0",
                "9999999.5",
                "1.0E7",
                "1.2345678E7",
                "0.30000000000000004",
                "-65.61361699999998",
                "2.0E23",
                "1.0E23",
                "4.9E-324",
                "9.9E-324",
                "1.5E-323",
                "2.2250738585072014E-308",
                "1.7976931348623157E308",
                "9.007199254740992E15"
            })
    void printsDoublesAsTheyAreSpeltHere(String text) {
        assertThat(print(Double.parseDouble(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0",
                "-0.0",
                "0.1",
                "-12.5",
                "0.001",
                "9999999.0",
                "1.0E7",
                "1.6777216E7",
                "1.4E-45",
                "9.8E-45",
                "1.1754944E-38",
                "3.4028235E38"
            })
    void printsFloatsAsTheyAreSpeltHere(String text) {
        assertThat(print(Float.parseFloat(text))).isEqualTo(text);
    }

    @Test
    void printsEveryPowerOfTwoAndItsNeighbours() {
        for (int exponent = -1073; exponent <= 1023; exponent++) {
            double power = Math.scalb(1.0, exponent);
            check(Math.nextDown(power));
            check(power);
            check(Math.nextUp(power));
        }
        for (int exponent = -148; exponent <= 127; exponent++) {
            float power = Math.scalb(1f, exponent);
            check(Math.nextDown(power));
            check(power);
            check(Math.nextUp(power));
        }
    }

    @Test
    void printsRandomValuesInTheirShortestForm() {
        Random random = new Random(2);
        for (int i = 0; i < 1_000; i++) {
            check(Double.longBitsToDouble(random.nextLong(1, Double.doubleToLongBits(Double.MAX_VALUE))));
            check(Float.intBitsToFloat(random.nextInt(1, Float.floatToIntBits(Float.MAX_VALUE))));
            check(random.nextDouble(0.001, 180));
            check(random.nextInt(1, 1_000_000) / 100.0);
            // Around the size where the last bit is worth one, ties and exact boundaries are common.
            check(Math.scalb(1 + random.nextDouble(), random.nextInt(48, 60)));
            check(Math.scalb(1 + random.nextFloat(), random.nextInt(19, 31)));
        }
    }

    private static void check(double value) {
        String text = print(value);
        assertThat(new BigDecimal(text))
                .isEqualByComparingTo(shortest(value, decimal -> Double.parseDouble(decimal) == value));
        if (Runtime.version().feature() >= 19) {
            assertThat(text).isEqualTo(Double.toString(value));
        }
    }

    private static void check(float value) {
        String text = print(value);
        assertThat(new BigDecimal(text))
                .isEqualByComparingTo(shortest(value, decimal -> Float.parseFloat(decimal) == value));
        if (Runtime.version().feature() >= 19) {
            assertThat(text).isEqualTo(Float.toString(value));
        }
    }

    /** Follows the definition by brute force, since Java 17's own output is sometimes a digit too long. */
    private static BigDecimal shortest(double value, Predicate<String> readsBack) {
        // Rounding to odd keeps the later roundings right and spares them hundreds of digits.
        BigDecimal exact = new BigDecimal(value);
        BigDecimal cut = exact.round(new MathContext(25, RoundingMode.DOWN));
        BigDecimal near = cut.compareTo(exact) == 0 ? cut : cut.add(cut.ulp().movePointLeft(1));
        for (int digits = 2; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal candidate = near.round(new MathContext(digits, mode));
                if (readsBack.test(candidate.toString())) {
                    return candidate;
                }
            }
        }
    }

    private static String print(double value) {
        return Printed.by((to, at) -> DoublePrinter.print(value, to, at));
    }

    private static String print(float value) {
        return Printed.by((to, at) -> DoublePrinter.print(value, to, at));
    }
}
