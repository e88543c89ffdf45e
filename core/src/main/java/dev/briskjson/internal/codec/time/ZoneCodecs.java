package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TimeZone;

/** Zones and offsets, by their ids. */
final class ZoneCodecs {
    private static final String A_ZONE = "a time zone (Region/City or +HH:mm)";

    private ZoneCodecs() {}

    static final class OfZoneId extends TimeCodec<ZoneId> {
        OfZoneId() {
            super(A_ZONE);
        }

        @Override
        ZoneId parse(String text) {
            return ZoneId.of(text);
        }
    }

    static final class OfOffset extends TimeCodec<ZoneOffset> {
        OfOffset() {
            super("an offset (Z or +HH:mm)");
        }

        @Override
        public Shape shape() {
            return IsoShapes.ZONE_OFFSET;
        }

        @Override
        ZoneOffset parse(String text) {
            return ZoneOffset.of(text);
        }
    }

    static final class OfTimeZone extends TimeCodec<TimeZone> {
        OfTimeZone() {
            super(A_ZONE);
        }

        @Override
        protected void writeValue(JsonOutput out, TimeZone value) {
            StringPrinter.write(out, value.getID());
        }

        /** TimeZone answers GMT for whatever it does not know, so that answer is checked with ZoneId. */
        @Override
        TimeZone parse(String text) {
            TimeZone known = TimeZone.getTimeZone(text);
            if (!known.getID().equals("GMT")) {
                return known;
            }
            ZoneId zone = ZoneId.of(text);
            TimeZone converted = TimeZone.getTimeZone(zone);
            if (!converted.toZoneId().getRules().equals(zone.getRules())) {
                throw Refusal.finerThan("minutes", "leave out the seconds, or declare a ZoneId");
            }
            return converted;
        }
    }
}
