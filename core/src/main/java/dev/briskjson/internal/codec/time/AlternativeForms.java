package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of {@code dates.format} other than ISO-8601. Each reads ISO-8601 too, since it cannot be mistaken. */
final class AlternativeForms {
    private AlternativeForms() {}

    record Rfc1123(IsoForm iso) implements MomentForm {

        @Override
        public String expected() {
            return "an RFC 1123 date and time (EEE, dd MMM yyyy HH:mm:ss GMT)";
        }

        @Override
        public Moment parse(String text) {
            return Rfc1123Syntax.resembles(text) ? Rfc1123Syntax.parse(text) : iso.parse(text);
        }

        @Override
        public void write(JsonOutput out, Moment moment) {
            StringPrinter.write(out, Rfc1123Syntax.format(iso.inZone(moment)));
        }
    }

    record EpochMillis(IsoForm iso, boolean quoted) implements MomentForm {

        @Override
        public String expected() {
            return "a number of milliseconds since 1970";
        }

        @Override
        public Moment parse(String text) {
            return iso.parse(text);
        }

        @Override
        public Moment fromNumber(BigDecimal number) {
            return iso.fromMillis(number);
        }

        @Override
        public void write(JsonOutput out, Moment moment) {
            Quotes.writeInteger(out, moment.instant().toEpochMilli(), quoted);
        }

        @Override
        public void writeKey(JsonOutput out, Moment moment) {
            Quotes.writeInteger(out, moment.instant().toEpochMilli(), true);
        }
    }

    /** The milliseconds count from 1970 in UTC; an offset after them only says where the value is seen from. */
    record Microsoft(IsoForm iso) implements MomentForm {
        private static final Pattern FORM = Pattern.compile("/Date\\((-?[0-9]{1,19})([+-][0-9]{4})?\\)/");

        @Override
        public String expected() {
            return "a date and time as /Date(milliseconds)/";
        }

        @Override
        public Moment parse(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches()) {
                return iso.parse(text);
            }
            Moment moment = iso.fromMillis(new BigDecimal(parts.group(1)));
            String offset = parts.group(2);
            return offset == null ? moment : new Moment(moment.instant(), ZoneOffset.of(offset));
        }

        @Override
        public void write(JsonOutput out, Moment moment) {
            ZoneOffset offset = iso.inZone(moment).withWholeMinuteOffset().offset();
            String suffix = offset.equals(ZoneOffset.UTC) ? "" : offset.getId().replace(":", "");
            StringPrinter.write(out, "/Date(" + moment.instant().toEpochMilli() + suffix + ")/");
        }
    }
}
