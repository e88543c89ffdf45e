package dev.briskjson.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PowersOfTenTest {
    @Test
    void holdsTheLeadingBitsOfEveryPower() {
        for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
            int shift = 127 - PowersOfTen.log2(n);
            BigInteger numerator = BigInteger.TEN.pow(Math.max(n, 0)).shiftLeft(Math.max(shift, 0));
            BigInteger denominator = BigInteger.TEN.pow(Math.max(-n, 0)).shiftLeft(Math.max(-shift, 0));
            BigInteger[] bits = numerator.divideAndRemainder(denominator);

            assertThat(bits[0].bitLength()).isEqualTo(128);
            assertThat(PowersOfTen.high(n)).isEqualTo(bits[0].shiftRight(64).longValue());
            assertThat(PowersOfTen.low(n)).isEqualTo(bits[0].longValue());
            assertThat(PowersOfTen.isExact(n)).isEqualTo(bits[1].signum() == 0);
            // Rounding a power up must not carry out of its low word.
            assertThat(PowersOfTen.low(n)).isNotEqualTo(-1);
        }
    }
}
