package dev.briskjson.internal.codec.time;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A point in time under a {@code @JsonFormat} pattern. */
final class PatternForm implements MomentForm {
    /** Has a name for the letter z to print, which the bare offset lacks. */
    private static final ZoneId NAMED_UTC = ZoneId.of("UTC");

    private final TimePattern pattern;
    private final ZoneId zone;
    private final boolean keepsOwnZone;

    PatternForm(Class<?> type, Style style, @Nullable ZoneId zone) {
        pattern = new TimePattern(style, type, TimePattern.SAMPLE, fields -> Moment.of(fields, ZoneOffset.UTC));
        this.zone = zone == null ? ZoneOffset.UTC : zone;
        // Text that does not say its offset has to be written in the zone in which it will be read.
        keepsOwnZone = zone == null && pattern.hasOffsetOrZone();
    }

    @Override
    public String expected() {
        return pattern.expected();
    }

    @Override
    public Moment parse(String text) {

        return Moment.of(pattern.parse(text), zone);
    }

    @Override
    public void write(JsonOutput out, Moment moment) {
        Moment shown = keepsOwnZone ? moment : new Moment(moment.instant(), zone);
        ZoneId from = (pattern.hasOffsetOrZone() ? shown.withWholeMinuteOffset() : shown).zone();
        StringPrinter.write(
                out, pattern.format(shown.instant().atZone(from.equals(ZoneOffset.UTC) ? NAMED_UTC : from)));
    }
}
