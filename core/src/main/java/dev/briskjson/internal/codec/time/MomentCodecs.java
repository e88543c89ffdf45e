package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.text.TimeParser;
import dev.briskjson.internal.text.TimePrinter;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;

/** The points in time of {@code java.time}. Their usual ISO forms never become a String. */
final class MomentCodecs {
    private MomentCodecs() {}

    static final class OfInstant extends MomentCodec<Instant> {
        OfInstant(MomentFormat format) {
            super(format);
        }

        @Override
        protected Instant readValue(JsonInput in) {
            int end = closingQuote(in, TimeParser.DATE_TIME_LENGTH);
            return takeOrRead(in, plainIso ? TimeParser.instant(in.bytes, in.pos + 1, end) : null, end);
        }

        @Override
        protected void writeValue(JsonOutput out, Instant value) {
            if (plainIso) {
                int at = Quotes.open(out);
                Quotes.close(out, TimePrinter.print(value, out.bytes, at));
            } else {
                super.writeValue(out, value);
            }
        }

        @Override
        Moment toMoment(Instant value) {
            return Moment.utc(value);
        }

        @Override
        Instant fromMoment(Moment moment) {
            return moment.instant();
        }
    }

    static final class OfOffsetDateTime extends MomentCodec<OffsetDateTime> {
        OfOffsetDateTime(MomentFormat format) {
            super(format);
        }

        @Override
        protected OffsetDateTime readValue(JsonInput in) {
            int end = closingQuote(in, TimeParser.DATE_TIME_LENGTH);
            return takeOrRead(in, plainIso ? TimeParser.offsetDateTime(in.bytes, in.pos + 1, end) : null, end);
        }

        @Override
        protected void writeValue(JsonOutput out, OffsetDateTime value) {
            if (plainIso) {
                int at = Quotes.open(out);
                Quotes.close(out, TimePrinter.print(value.toLocalDateTime(), value.getOffset(), out.bytes, at));
            } else {
                super.writeValue(out, value);
            }
        }

        @Override
        public void writeKey(JsonOutput out, OffsetDateTime key) {
            if (plainIso) {
                writeShortKey(out, key);
            } else {
                super.writeKey(out, key);
            }
        }

        @Override
        Moment toMoment(OffsetDateTime value) {
            return new Moment(value.toInstant(), value.getOffset());
        }

        @Override
        OffsetDateTime fromMoment(Moment moment) {
            return OffsetDateTime.ofInstant(moment.instant(), moment.zone());
        }
    }

    static final class OfZonedDateTime extends MomentCodec<ZonedDateTime> {
        OfZonedDateTime(MomentFormat format) {
            super(format);
        }

        @Override
        protected ZonedDateTime readValue(JsonInput in) {
            int end = closingQuote(in, TimeParser.DATE_TIME_LENGTH);
            OffsetDateTime usual = plainIso ? TimeParser.offsetDateTime(in.bytes, in.pos + 1, end) : null;
            return takeOrRead(in, usual == null ? null : usual.toZonedDateTime(), end);
        }

        @Override
        protected void writeValue(JsonOutput out, ZonedDateTime value) {
            if (plainIso) {
                int at = Quotes.open(out);
                Quotes.close(out, TimePrinter.print(value.toLocalDateTime(), value.getOffset(), out.bytes, at));
            } else {
                super.writeValue(out, value);
            }
        }

        @Override
        Moment toMoment(ZonedDateTime value) {
            return new Moment(value.toInstant(), value.getZone());
        }

        @Override
        ZonedDateTime fromMoment(Moment moment) {
            return moment.instant().atZone(moment.zone());
        }
    }
}
