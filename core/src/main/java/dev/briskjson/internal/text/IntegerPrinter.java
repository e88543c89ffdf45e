package dev.briskjson.internal.text;

/**
 * Prints integers, up to eight digits to a word. Like every printer here it writes at {@code at}, returns the position
 * after the text, and may overwrite up to 48 bytes from {@code at}.
 */
public final class IntegerPrinter {
    private static final int EIGHT_DIGITS = DigitWords.WORD_LIMIT;

    private IntegerPrinter() {}

    public static int print(int value, byte[] to, int at) {
        return print((long) value, to, at);
    }

    public static int print(long value, byte[] to, int at) {
        if (value < 0) {
            return printNegative(value, to, at);
        }
        return value < EIGHT_DIGITS ? printUpToEight(value, to, at) : printLarge(value, to, at);
    }

    private static int printNegative(long value, byte[] to, int at) {
        to[at] = '-';
        if (value > -EIGHT_DIGITS) {
            return printUpToEight(-value, to, at + 1);
        }
        // Splitting before negating keeps Long.MIN_VALUE in range.
        return printEight(-(value % EIGHT_DIGITS), to, print(-(value / EIGHT_DIGITS), to, at + 1));
    }

    private static int printLarge(long value, byte[] to, int at) {
        long upper = value / EIGHT_DIGITS;
        int next;
        if (upper < 100) {
            next = printUpToTwo((int) upper, to, at);
        } else if (upper < EIGHT_DIGITS) {
            next = printUpToEight(upper, to, at);
        } else {
            next = printEight(upper % EIGHT_DIGITS, to, printUpToEight(upper / EIGHT_DIGITS, to, at));
        }
        return printEight(value - upper * EIGHT_DIGITS, to, next);
    }

    private static int printUpToTwo(int value, byte[] to, int at) {
        int tens = (value * 103) >>> 10;
        int skipped = (value - 10) >>> 31; // one for a single digit
        Words.putShort(to, at, ((tens | (value - tens * 10) << 8) + 0x3030) >>> (skipped << 3));
        return at + 2 - skipped;
    }

    private static int printUpToEight(long value, byte[] to, int at) {
        long digits = DigitWords.eight(value);
        // Leading zeros are the low zero bytes. The bit set in the last byte keeps the one digit of 0.
        int skippedBits = Long.numberOfTrailingZeros(digits | 1L << 56) & 56;
        Words.putLong(to, at, (digits + DigitWords.ZEROS) >>> skippedBits);
        return at + 8 - (skippedBits >>> 3);
    }

    private static int printEight(long value, byte[] to, int at) {
        Words.putLong(to, at, DigitWords.eight(value) + DigitWords.ZEROS);
        return at + 8;
    }
}
