package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegerPrinterTest {
    @Test
    void printsTheExtremesAndBothSidesOfEveryPowerOfTen() {
        check(Long.MIN_VALUE);
        check(Long.MAX_VALUE);
        check(Integer.MIN_VALUE);
        check(Integer.MAX_VALUE);
        for (int zeros = 0; zeros <= 18; zeros++) {
            long power = BigInteger.TEN.pow(zeros).longValueExact();
            for (long value = power - 1; value <= power + 1; value++) {
                check(value);
                check(-value);
            }
        }
    }

    @Test
    void agreesWithTheJdkAtEveryLength() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            check(random.nextLong() >> random.nextInt(64));
        }
    }

    private static void check(long value) {
        assertThat(Printed.by((to, at) -> IntegerPrinter.print(value, to, at))).isEqualTo(Long.toString(value));
        assertThat(Printed.by((to, at) -> IntegerPrinter.print((int) value, to, at)))
                .isEqualTo(Integer.toString((int) value));
    }
}
