package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalPrinterTest {
    @Test
    void printsPlainValuesOfUpToEighteenDigitsAndDeclinesTheRest() {
        Random random = new Random(5);
        for (int i = 0; i < 20_000; i++) {
            long unscaled = random.nextLong() >> random.nextInt(64);
            int scale = random.nextInt(-2, 27);
            BigDecimal value = random.nextBoolean()
                    ? BigDecimal.valueOf(unscaled, scale)
                    : new BigDecimal(BigInteger.valueOf(unscaled), scale);
            if (value.precision() > 18 || value.toString().contains("E")) {
                assertThat(DecimalPrinter.print(value, new byte[48], 0)).isEqualTo(-1);
            } else {
                assertThat(Printed.by((to, at) -> DecimalPrinter.print(value, to, at)))
                        .isEqualTo(value.toString());
            }
        }
    }
}
