package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.TimeParser;
import dev.briskjson.internal.text.TimePrinter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** The ISO forms of the local date, time and date-time. The usual ones never become a String. */
final class LocalCodecs {
    private LocalCodecs() {}

    static final class OfDate extends TimeCodec<LocalDate> {
        private static final long FIRST_DAY_OF_YEAR_0 = -719_528;
        private static final long LAST_DAY_OF_YEAR_9999 = 2_932_896;

        OfDate() {
            super("an ISO-8601 date (yyyy-MM-dd)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.DATE;
        }

        @Override
        protected LocalDate readValue(JsonInput in) {
            int end = closingQuote(in, TimeParser.DATE_LENGTH);
            return takeOrRead(in, TimeParser.localDate(in.bytes, in.pos + 1, end), end);
        }

        @Override
        protected void writeValue(JsonOutput out, LocalDate value) {
            int at = Quotes.open(out);
            Quotes.close(out, TimePrinter.print(value, out.bytes, at));
        }

        @Override
        LocalDate parse(String text) {
            return LocalDate.from(IsoSyntax.parseLocal(text));
        }

        /** Counts days from 1970. The range keeps out 20240305 and timestamps, which mean something else. */
        @Override
        @Nullable
        LocalDate fromNumber(BigDecimal number) {
            long day = number.longValueExact();
            return day < FIRST_DAY_OF_YEAR_0 || day > LAST_DAY_OF_YEAR_9999 ? null : LocalDate.ofEpochDay(day);
        }

        @Override
        LocalDate readArray(JsonInput in) {
            int[] fields = readFields(in, 3, 0);
            return LocalDate.of(fields[0], fields[1], fields[2]);
        }
    }

    static final class OfTime extends TimeCodec<LocalTime> {
        OfTime() {
            super("an ISO-8601 time (HH:mm:ss)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.TIME;
        }

        @Override
        protected LocalTime readValue(JsonInput in) {
            int end = closingQuote(in, TimeParser.TIME_LENGTH);
            return takeOrRead(in, TimeParser.localTime(in.bytes, in.pos + 1, end), end);
        }

        @Override
        protected void writeValue(JsonOutput out, LocalTime value) {
            int at = Quotes.open(out);
            Quotes.close(out, TimePrinter.print(value, out.bytes, at));
        }

        @Override
        public void writeKey(JsonOutput out, LocalTime key) {
            writeShortKey(out, key);
        }

        @Override
        LocalTime parse(String text) {
            return LocalTime.parse(text);
        }

        @Override
        LocalTime readArray(JsonInput in) {
            int[] fields = readFields(in, 2, 2);
            return LocalTime.of(fields[0], fields[1], fields[2], fields[3]);
        }
    }

    static final class OfDateTime extends TimeCodec<LocalDateTime> {
        OfDateTime() {
            super("an ISO-8601 date and time (yyyy-MM-ddTHH:mm:ss)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.DATE_TIME;
        }

        @Override
        protected LocalDateTime readValue(JsonInput in) {
            int end = closingQuote(in, TimeParser.DATE_TIME_LENGTH);
            return takeOrRead(in, TimeParser.localDateTime(in.bytes, in.pos + 1, end), end);
        }

        @Override
        protected void writeValue(JsonOutput out, LocalDateTime value) {
            int at = Quotes.open(out);
            Quotes.close(out, TimePrinter.print(value, out.bytes, at));
        }

        @Override
        public void writeKey(JsonOutput out, LocalDateTime key) {
            writeShortKey(out, key);
        }

        @Override
        LocalDateTime parse(String text) {
            TemporalAccessor parsed = IsoSyntax.parseLocal(text);
            if (!parsed.isSupported(ChronoField.HOUR_OF_DAY)) {
                throw new Refusal("a date without a time");
            }
            return LocalDateTime.from(parsed);
        }

        @Override
        LocalDateTime readArray(JsonInput in) {
            int[] fields = readFields(in, 5, 2);
            return LocalDateTime.of(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5], fields[6]);
        }
    }
}
