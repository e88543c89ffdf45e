package dev.briskjson.internal.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Parses the usual ISO-8601 forms as fixed-position words: {@code 2024-03-05}, {@code 10:15:30} with an optional
 * fraction, a {@code T} between them, and {@code Z} or {@code +01:00}. Each method checks every byte from {@code start}
 * to {@code end} and returns null for anything else, valid or not, which is then a matter for {@code java.time}.
 */
public final class TimeParser {
    /** The length of {@code 2024-03-05}. */
    public static final int DATE_LENGTH = 10;

    /** The length of {@code 10:15:30}. */
    public static final int TIME_LENGTH = 8;

    /** The length of {@code 2024-03-05T10:15:30}. */
    public static final int DATE_TIME_LENGTH = DATE_LENGTH + 1 + TIME_LENGTH;

    private static final int INVALID = -1;
    private static final int INVALID_OFFSET = Integer.MIN_VALUE;
    private static final int MAX_OFFSET = 18 * 3600;

    // A word XOR its layout has a digit's value, or zero for punctuation, in each byte. Adding the
    // headroom, which is 0x7F less the largest value allowed, then sets the top bit of every wrong byte.
    private static final long DIGITS_HEADROOM = 0x76 * Words.ONES;
    private static final long YEAR_AND_MONTH_HEADROOM = 0x7F_767E_7F_76767676L;
    private static final long TIME_HEADROOM = 0x767A_7F_767A_7F_767DL;

    /** Two bits for each month, from bit 2 on: its days beyond 28 in a common year. */
    private static final int EXTRA_DAYS = 0b11_10_11_10_11_11_10_11_10_11_00_11_00;

    private TimeParser() {}

    public static @Nullable LocalDate localDate(byte[] from, int start, int end) {
        int date = end - start == DATE_LENGTH ? date(from, start) : INVALID;
        return date < 0 ? null : LocalDate.of(date >> 16, (date >> 8) & 0xFF, date & 0xFF);
    }

    public static @Nullable LocalTime localTime(byte[] from, int start, int end) {
        if (end - start < TIME_LENGTH) {
            return null;
        }
        int time = time(from, start);
        int nano = nano(from, start + TIME_LENGTH, end);
        return (time | nano) < 0 ? null : LocalTime.of(time >> 16, (time >> 8) & 0xFF, time & 0xFF, nano);
    }

    public static @Nullable LocalDateTime localDateTime(byte[] from, int start, int end) {
        if (end - start < DATE_TIME_LENGTH || from[start + DATE_LENGTH] != 'T') {
            return null;
        }
        LocalDate date = localDate(from, start, start + DATE_LENGTH);
        LocalTime time = localTime(from, start + DATE_LENGTH + 1, end);
        return date == null || time == null ? null : LocalDateTime.of(date, time);
    }

    public static @Nullable OffsetDateTime offsetDateTime(byte[] from, int start, int end) {
        if (end - start <= DATE_TIME_LENGTH) {
            return null;
        }
        if (from[end - 1] == 'Z') {
            LocalDateTime local = localDateTime(from, start, end - 1);
            return local == null ? null : OffsetDateTime.of(local, ZoneOffset.UTC);
        }
        int offset = offsetEndingAt(from, end);
        LocalDateTime local = offset == INVALID_OFFSET ? null : localDateTime(from, start, end - 6);
        return local == null ? null : OffsetDateTime.of(local, ZoneOffset.ofTotalSeconds(offset));
    }

    public static @Nullable Instant instant(byte[] from, int start, int end) {
        if (end - start <= DATE_TIME_LENGTH || from[start + DATE_LENGTH] != 'T') {
            return null;
        }
        boolean utc = from[end - 1] == 'Z';
        int offset = utc ? 0 : offsetEndingAt(from, end);
        int date = date(from, start);
        int time = time(from, start + DATE_LENGTH + 1);
        int nano = nano(from, start + DATE_TIME_LENGTH, end - (utc ? 1 : 6));
        if ((date | time | nano) < 0 || offset == INVALID_OFFSET) {
            return null;
        }
        int secondOfDay = (time >> 16) * 3600 + ((time >> 8) & 0xFF) * 60 + (time & 0xFF);
        return Instant.ofEpochSecond(epochDay(date) * 86_400L + secondOfDay - offset, nano);
    }

    /** Returns {@code year << 16 | month << 8 | day}, or a negative number. */
    private static int date(byte[] from, int at) {
        long head = Words.getLong(from, at) ^ TimePrinter.YEAR_AND_MONTH;
        long tail = (Words.getLong(from, at + 2) ^ DigitWords.ZEROS) >>> 48;
        if (isWrong(head, YEAR_AND_MONTH_HEADROOM) || isWrong(tail, DIGITS_HEADROOM)) {
            return INVALID;
        }
        long pairs = joinPairs(head);
        int year = byteAt(pairs, 0) * 100 + byteAt(pairs, 2);
        int month = byteAt(pairs, 5);
        int day = byteAt(joinPairs(tail), 0);
        if (month < 1 || month > 12 || day < 1) {
            return INVALID;
        }
        boolean exists = day <= 28 + ((EXTRA_DAYS >> (2 * month)) & 3) || (day == 29 && Year.isLeap(year));
        return exists ? year << 16 | month << 8 | day : INVALID;
    }

    /** Returns {@code hour << 16 | minute << 8 | second}, or a negative number. */
    private static int time(byte[] from, int at) {
        long digits = Words.getLong(from, at) ^ TimePrinter.TIME;
        long pairs = joinPairs(digits);
        int hour = byteAt(pairs, 0);
        return isWrong(digits, TIME_HEADROOM) || hour > 23
                ? INVALID
                : hour << 16 | byteAt(pairs, 3) << 8 | byteAt(pairs, 6);
    }

    /** Parses nothing, or a point and up to nine digits. A time comes before them, so a word may reach back. */
    private static int nano(byte[] from, int start, int end) {
        if (start == end) {
            return 0;
        }
        int count = end - start - 1;
        if (count < 1 || count > 9 || from[start] != '.') {
            return INVALID;
        }
        // Shifting out what precedes the digits shifts in the zeros that pad them.
        int inWord = Math.min(count, 8);
        long digits = (Words.getLong(from, start + 1 + inWord - 8) ^ DigitWords.ZEROS) >>> ((8 - inWord) << 3);
        int ninth = count == 9 ? from[end - 1] - '0' : 0;
        if (isWrong(digits, DIGITS_HEADROOM) || ninth < 0 || ninth > 9) {
            return INVALID;
        }
        long pairs = joinPairs(digits) & 0x00FF_00FF_00FF_00FFL;
        long fours = pairs * 100 + (pairs >>> 16);
        return (int) ((fours & 0xFFFF) * 100_000 + ((fours >>> 32) & 0xFFFF) * 10) + ninth;
    }

    /** Parses {@code +01:00} into seconds. Its last five bytes are laid out as those of a time are. */
    private static int offsetEndingAt(byte[] from, int end) {
        long digits = (Words.getLong(from, end - 8) ^ TimePrinter.TIME) >>> 24;
        long pairs = joinPairs(digits);
        int seconds = byteAt(pairs, 0) * 3600 + byteAt(pairs, 3) * 60;
        byte sign = from[end - 6];
        if (isWrong(digits, TIME_HEADROOM) || seconds > MAX_OFFSET || (sign != '+' && sign != '-')) {
            return INVALID_OFFSET;
        }
        return sign == '-' ? -seconds : seconds;
    }

    /** Counts in years that start in March, so that a leap day comes last, and from 400 years before year 0. */
    private static int epochDay(int date) {
        int month = (date >> 8) & 0xFF;
        int earlierYear = (month - 3) >>> 31; // one in January and February
        int year = (date >> 16) + 400 - earlierYear;
        int century = year / 100;
        int daysBeforeYear = ((1461 * year) >> 2) - century + (century >> 2);
        int daysBeforeMonth = (979 * (month + 12 * earlierYear) - 2919) >> 5;
        return daysBeforeYear + daysBeforeMonth + (date & 0xFF) - 1 - (146_097 + 719_468);
    }

    private static boolean isWrong(long digits, long headroom) {
        return (((digits + headroom) | digits) & Words.HIGH_BITS) != 0;
    }

    /** Puts in each byte the two-digit number that starts there. */
    private static long joinPairs(long digits) {
        return digits * 10 + (digits >>> 8);
    }

    private static int byteAt(long word, int index) {
        return (int) (word >>> (index << 3)) & 0xFF;
    }
}
