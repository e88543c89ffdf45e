package dev.briskjson.internal.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/**
 * Prints ISO-8601 dates and times as fixed-position words, without quotes. Seconds are always printed. See {@link
 * IntegerPrinter} for the calling convention.
 */
public final class TimePrinter {
    /** The layout of a date up to its day. Adding digits to it gives the text. */
    static final long YEAR_AND_MONTH = Words.of("0000-00-");

    static final long TIME = Words.of("00:00:00");

    private static final int SECONDS_PER_DAY = 86_400;
    private static final long START_OF_YEAR_0 = -62_167_219_200L;
    private static final long START_OF_YEAR_10000 = 253_402_300_800L;

    private TimePrinter() {}

    /** Prints as {@code toString()} does, with a fraction of none, three, six or nine digits. */
    public static int print(Instant value, byte[] to, int at) {
        long second = value.getEpochSecond();
        if (second < START_OF_YEAR_0 || second >= START_OF_YEAR_10000) {
            return printAscii(value.toString(), to, at);
        }
        long sinceYear0 = second - START_OF_YEAR_0;
        int day = (int) (sinceYear0 / SECONDS_PER_DAY);
        int secondOfDay = (int) (sinceYear0 - (long) day * SECONDS_PER_DAY);
        int hour = secondOfDay / 3600;
        int minuteOfDay = secondOfDay / 60;
        printDaySinceYear0(day, to, at);
        to[at + 10] = 'T';
        printTime(hour, minuteOfDay - hour * 60, secondOfDay - minuteOfDay * 60, to, at + 11);
        int end = at + 19;
        int nano = value.getNano();
        if (nano != 0) {
            end += 1 + inGroupsOfThree(printFraction(nano, to, end));
        }
        to[end] = 'Z';
        return end + 1;
    }

    public static int print(LocalDate value, byte[] to, int at) {
        int year = value.getYear();
        if (year < 0 || year > 9999) {
            return printAscii(value.toString(), to, at);
        }
        printDate(year, value.getMonthValue(), value.getDayOfMonth(), to, at);
        return at + 10;
    }

    /** Prints the fraction without trailing zeros. */
    public static int print(LocalTime value, byte[] to, int at) {
        printTime(value.getHour(), value.getMinute(), value.getSecond(), to, at);
        int nano = value.getNano();
        return nano == 0 ? at + 8 : at + 9 + printFraction(nano, to, at + 8);
    }

    public static int print(LocalDateTime value, byte[] to, int at) {
        int afterDate = print(value.toLocalDate(), to, at);
        to[afterDate] = 'T';
        return print(value.toLocalTime(), to, afterDate + 1);
    }

    public static int print(LocalDateTime value, ZoneOffset offset, byte[] to, int at) {
        return printAscii(offset.getId(), to, print(value, to, at));
    }

    /** Prints a fraction of three digits, or of six or nine where it takes them. */
    public static int printWithMillis(LocalDateTime value, ZoneOffset offset, byte[] to, int at) {
        int afterDate = print(value.toLocalDate(), to, at);
        to[afterDate] = 'T';
        printTime(value.getHour(), value.getMinute(), value.getSecond(), to, afterDate + 1);
        int digits = Math.max(3, inGroupsOfThree(printFraction(value.getNano(), to, afterDate + 9)));
        return printAscii(offset.getId(), to, afterDate + 10 + digits);
    }

    /**
     * Follows Neri and Schneider, "Euclidean affine functions and their application to calendar algorithms". Their years
     * start in March, so that a leap day comes last; starting 400 years early keeps January of year 0 positive.
     */
    private static void printDaySinceYear0(int day, byte[] to, int at) {
        int quarterDays = 4 * (day + 146_097 - 60) + 3;
        int century = quarterDays / 146_097;
        int quartersOfCentury = (quarterDays - century * 146_097) | 3;
        int yearOfCentury = quartersOfCentury / 1461;
        int dayOfYear = (quartersOfCentury - yearOfCentury * 1461) >> 2;
        int monthAndDay = 2141 * dayOfYear + 197_913; // the month, 3 to 14, is above bit 16
        int nextYear = (305 - dayOfYear) >>> 31; // one in January and February
        printDate(
                100 * century + yearOfCentury + nextYear - 400,
                (monthAndDay >> 16) - 12 * nextYear,
                (monthAndDay & 0xFFFF) / 2141 + 1,
                to,
                at);
    }

    private static void printDate(int year, long month, long day, byte[] to, int at) {
        long century = (year * 5243L) >>> 19; // divides by 100
        long digits = DigitWords.splitPairs(century | (year - century * 100) << 16 | month << 32 | day << 48);
        Words.putLong(to, at, YEAR_AND_MONTH + (digits & 0xFFFFFFFFL) + ((digits & 0xFFFF_00000000L) << 8));
        Words.putShort(to, at + 8, (int) ((digits + DigitWords.ZEROS) >>> 48));
    }

    private static void printTime(long hour, long minute, long second, byte[] to, int at) {
        // As in DigitWords.splitPairs, but with lanes three bytes apart to leave room for the colons.
        long pairs = hour | minute << 24 | second << 48;
        long tens = ((pairs * 103) >>> 10) & 0x000F_00000F_00000FL;
        Words.putLong(to, at, TIME + (pairs << 8) - tens * ((10 << 8) - 1));
    }

    /** Stores the point and all nine digits, and returns how many of them come before the trailing zeros. */
    private static int printFraction(int nano, byte[] to, int at) {
        long firstEight = DigitWords.eight(nano / 10);
        int last = nano % 10;
        to[at] = '.';
        Words.putLong(to, at + 1, firstEight + DigitWords.ZEROS);
        to[at + 9] = (byte) ('0' + last);
        return last != 0 ? 9 : 8 - (Long.numberOfLeadingZeros(firstEight) >>> 3);
    }

    private static int inGroupsOfThree(int digits) {
        return (digits + 2) / 3 * 3;
    }

    private static int printAscii(String text, byte[] to, int at) {
        for (int i = 0; i < text.length(); i++) {
            to[at + i] = (byte) text.charAt(i);
        }
        return at + text.length();
    }
}
