package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DoubleParserTest {
    @Test
    void handlesZeroOverflowAndUnderflow() {
        assertThat(DoubleParser.toDouble(0, Integer.MAX_VALUE)).isZero();
        assertThat(DoubleParser.toDouble(-1, Integer.MIN_VALUE)).isZero();
        assertThat(DoubleParser.toDouble(1, Integer.MAX_VALUE)).isInfinite();
        assertThat(DoubleParser.toDouble(17976931348623158L, 292)).isEqualTo(Double.MAX_VALUE);
        assertThat(DoubleParser.toDouble(17976931348623159L, 292)).isInfinite();
        assertThat(DoubleParser.toFloat(34028235, 31)).isEqualTo(Float.MAX_VALUE);
        assertThat(DoubleParser.toFloat(34028236, 31)).isInfinite();
    }

    @Test
    void roundsTiesToEven() {
        assertThat(DoubleParser.toDouble((1L << 53) + 1, 0)).isEqualTo(0x1p53);
        assertThat(DoubleParser.toDouble((1L << 53) + 3, 0)).isEqualTo(0x1p53 + 4);
        assertThat(DoubleParser.toFloat((1 << 24) + 1, 0)).isEqualTo(0x1p24f);
        assertThat(DoubleParser.toFloat((1 << 24) + 3, 0)).isEqualTo(0x1p24f + 4);
    }

    @Test
    void leavesSubnormalsAndFractionalTiesToTheCaller() {
        assertThat(DoubleParser.toDouble(49, -325)).isNaN();
        assertThat(DoubleParser.toFloat(14, -46)).isNaN();
        assertThat(DoubleParser.toDouble(45035996273704975L, -1)).isNaN();
    }

    @Test
    void doesNotRoundAFloatTwice() {
        // The nearest double is exactly halfway between two floats.
        assertThat(DoubleParser.toFloat(1000000059604644776L, -18)).isEqualTo(Math.nextUp(1f));
    }

    @Test
    void agreesWithTheJdkOnRandomDigits() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            long digits = random.nextLong() >>> random.nextInt(64);
            checkDouble(digits, random.nextInt(-307, 330));
            checkDouble(digits, random.nextInt(0, 25));
            checkFloat(digits, random.nextInt(-37, 45));
        }
    }

    @Test
    void agreesWithTheJdkBesideHalfwayPoints() {
        Random random = new Random(4);
        for (int i = 0; i < 5_000; i++) {
            double value = Math.scalb(1 + random.nextDouble(), random.nextInt(-100, 30));
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
                BigDecimal beside = halfway.round(new MathContext(19, mode));
                checkDouble(beside.unscaledValue().longValue(), -beside.scale());
            }
        }
    }

    private static void checkDouble(long digits, int exponent) {
        String text = Long.toUnsignedString(digits) + "e" + exponent;
        assertThat(DoubleParser.toDouble(digits, exponent)).as(text).isEqualTo(Double.parseDouble(text));
    }

    private static void checkFloat(long digits, int exponent) {
        String text = Long.toUnsignedString(digits) + "e" + exponent;
        float parsed = DoubleParser.toFloat(digits, exponent);
        if (Float.isNaN(parsed)) {
            float lower = Math.nextDown(Float.parseFloat(text));
            double exact = Double.parseDouble(text);
            assertThat(exact).as("only a tie is undecided").isIn(halfwayAbove(lower), halfwayAbove(Math.nextUp(lower)));
        } else {
            assertThat(parsed).as(text).isEqualTo(Float.parseFloat(text));
        }
    }

    private static double halfwayAbove(float value) {
        return value + Math.ulp(value) / 2.0;
    }
}
