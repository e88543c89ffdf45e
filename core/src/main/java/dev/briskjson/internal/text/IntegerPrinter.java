package dev.briskjson.internal.text;

/**
 * Prints integers, up to eight digits to a word. Like every printer here it writes at {@code at}, returns the position
 * after the text, and may overwrite up to 48 bytes from {@code at}.
 */
public final class IntegerPrinter {
    private static final int EIGHT_DIGITS = DigitWords.WORD_LIMIT;

    private static final int FOUR_DIGITS = DigitWords.HALF_WORD_LIMIT;

    private IntegerPrinter() {}

    public static int print(int value, byte[] to, int at) {
        if (value < EIGHT_DIGITS) {
            return value < 0 ? printNegative(value, to, at) : printSmall(value, to, at);
        }
        int upper = (int) ((value * 1_441_151_881L) >>> 57); // divides by 100,000,000
        return printEight(value - upper * EIGHT_DIGITS, to, printUpToFour(upper, to, at));
    }

    public static int print(long value, byte[] to, int at) {
        if (value < EIGHT_DIGITS) {
            return value < 0 ? printNegative(value, to, at) : printSmall((int) value, to, at);
        }
        long upper = value / EIGHT_DIGITS;
        int next = upper < EIGHT_DIGITS
                ? printSmall((int) upper, to, at)
                : printEight(upper % EIGHT_DIGITS, to, printUpToFour((int) (upper / EIGHT_DIGITS), to, at));
        return printEight(value - upper * EIGHT_DIGITS, to, next);
    }

    private static int printNegative(long value, byte[] to, int at) {
        to[at] = '-';
        if (value > -EIGHT_DIGITS) {
            return printSmall((int) -value, to, at + 1);
        }
        // Splitting before negating keeps Long.MIN_VALUE in range.
        return printEight(-(value % EIGHT_DIGITS), to, print(-(value / EIGHT_DIGITS), to, at + 1));
    }

    private static int printSmall(int value, byte[] to, int at) {
        return value < FOUR_DIGITS ? printUpToFour(value, to, at) : printUpToEight(value, to, at);
    }

    private static int printUpToFour(int value, byte[] to, int at) {
        if (value < 10) {
            to[at] = (byte) ('0' + value);
            return at + 1;
        }
        int digits = DigitWords.four(value);
        // Leading zeros are the low zero bytes.
        int skippedBits = Integer.numberOfTrailingZeros(digits) & 24;
        Words.putInt(to, at, (digits + (int) DigitWords.ZEROS) >>> skippedBits);
        return at + 4 - (skippedBits >>> 3);
    }

    private static int printUpToEight(long value, byte[] to, int at) {
        long digits = DigitWords.eight(value);
        int skippedBits = Long.numberOfTrailingZeros(digits) & 56;
        Words.putLong(to, at, (digits + DigitWords.ZEROS) >>> skippedBits);
        return at + 8 - (skippedBits >>> 3);
    }

    private static int printEight(long value, byte[] to, int at) {
        Words.putLong(to, at, DigitWords.eight(value) + DigitWords.ZEROS);
        return at + 8;
    }
}
