package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.StringScanner;
import java.math.BigDecimal;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The default forms of the types that hold only part of a date or a time. */
final class PartCodecs {
    private static final Pattern SMALL_INTEGER = Pattern.compile("[+-]?[0-9]{1,9}");

    private PartCodecs() {}

    static final class OfYear extends TimeCodec<Year> {
        private final boolean quoted;

        OfYear(NumberRules numbers) {
            super("a year");
            quoted = numbers.toQuoted();
        }

        @Override
        public Shape shape() {
            return Shape.Scalar.ofNumber(true, quoted).within(Year.MIN_VALUE, Year.MAX_VALUE);
        }

        @Override
        protected void writeValue(JsonOutput out, Year value) {
            Quotes.writeInteger(out, value.getValue(), quoted);
        }

        @Override
        public void writeKey(JsonOutput out, Year key) {
            Quotes.writeInteger(out, key.getValue(), true);
        }

        @Override
        Year parse(String text) {
            if (!SMALL_INTEGER.matcher(text).matches()) {
                throw Refusal.otherForm();
            }
            return Year.of(Integer.parseInt(text));
        }

        @Override
        Year fromNumber(BigDecimal number) {
            return Year.of(number.intValueExact());
        }
    }

    /** A month is its number, unless {@code @JsonEnumFormat} asks for the name. As a key it is always the name. */
    static final class OfMonth extends TimeCodec<Month> {
        private final NumberRules numbers;
        private final boolean named;

        OfMonth(NumberRules numbers, boolean named) {
            super("a month (1 to 12, or its name in English)");
            this.numbers = numbers;
            this.named = named;
        }

        @Override
        public boolean follows(StylePart part) {
            return part == StylePart.ENUM_FORMAT;
        }

        @Override
        public Shape shape() {
            return named
                    ? new Shape.Constants(Stream.of(Month.values())
                            .map(month -> '"' + month.name() + '"')
                            .toList())
                    : Shape.Scalar.ofNumber(true, numbers.toQuoted()).within(1, 12);
        }

        @Override
        protected void writeValue(JsonOutput out, Month value) {
            if (named) {
                writeKey(out, value);
            } else {
                Quotes.writeInteger(out, value.getValue(), numbers.toQuoted());
            }
        }

        @Override
        public void writeKey(JsonOutput out, Month key) {
            StringPrinter.write(out, key.name());
        }

        @Override
        Month parse(String text) {
            for (Month month : Month.values()) {
                if (month.name().equalsIgnoreCase(text)) {
                    return month;
                }
            }
            if (!numbers.fromString() || !SMALL_INTEGER.matcher(text).matches()) {
                throw Refusal.otherForm();
            }
            return Month.of(Integer.parseInt(text));
        }

        @Override
        Month fromNumber(BigDecimal number) {
            return Month.of(number.intValueExact());
        }
    }

    static final class OfYearMonth extends TimeCodec<YearMonth> {
        private static final Pattern UNSIGNED_LONG_YEAR = Pattern.compile("[0-9]{5,}-.*");

        OfYearMonth() {
            super("an ISO-8601 year and month (yyyy-MM)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.MONTH_OF_YEAR;
        }

        @Override
        YearMonth parse(String text) {
            // Beyond the year 9999, parse() wants a plus that toString() does not write.
            return YearMonth.parse(UNSIGNED_LONG_YEAR.matcher(text).matches() ? "+" + text : text);
        }

        @Override
        YearMonth readArray(JsonInput in) {
            int[] fields = readFields(in, 2, 0);
            return YearMonth.of(fields[0], fields[1]);
        }
    }

    static final class OfMonthDay extends TimeCodec<MonthDay> {
        OfMonthDay() {
            super("an ISO-8601 month and day (--MM-dd)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.MONTH_DAY;
        }

        @Override
        MonthDay parse(String text) {
            return MonthDay.parse(text);
        }

        @Override
        MonthDay readArray(JsonInput in) {
            int[] fields = readFields(in, 2, 0);
            return MonthDay.of(fields[0], fields[1]);
        }
    }

    static final class OfOffsetTime extends TimeCodec<OffsetTime> {
        OfOffsetTime() {
            super("an ISO-8601 time with an offset (HH:mm:ss+HH:mm)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.OFFSET_TIME;
        }

        @Override
        OffsetTime parse(String text) {
            return IsoSyntax.parseOffsetTime(text);
        }

        /** Reads two to four fields and then the offset: {@code [10,15,"+01:00"]}. */
        @Override
        OffsetTime readArray(JsonInput in) {
            int[] fields = new int[4];
            int count = 0;
            boolean more = in.enterArray();
            for (; more && count < fields.length && in.peek() != '"'; more = in.nextElement()) {
                fields[count++] = readField(in);
            }
            if (!more || count < 2) {
                throw Refusal.arrayLength();
            }
            ZoneOffset offset = ZoneOffset.of(StringScanner.read(in, "an offset"));
            if (in.nextElement()) {
                throw Refusal.arrayLength();
            }
            return OffsetTime.of(fields[0], fields[1], fields[2], fields[3], offset);
        }
    }
}
