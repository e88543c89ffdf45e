package dev.briskjson.internal.codec.time;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.options.JsonOptions;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * What the options and a member's {@code @JsonFormat} make of a point in time.
 *
 * @param form its spelling
 * @param plainIso whether that is ISO-8601 in the value's own offset, which has a fast path
 * @param quotedNumbers whether a number may arrive in quotes
 */
record MomentFormat(MomentForm form, boolean plainIso, boolean quotedNumbers) {

    /** Decides it for a type. {@link IsoForm} lists what differs for Date, Calendar and their kin. */
    static MomentFormat of(Class<?> type, Style style, JsonOptions options) {
        boolean legacy = !Temporal.class.isAssignableFrom(type);
        ZoneId zone = zoneOf(style);
        if (!style.format().pattern().isEmpty()) {
            return new MomentFormat(
                    legacy && style.format().byJackson()
                            ? new SimpleDateForm(style, zone)
                            : new PatternForm(type, style, zone),
                    false,
                    false);
        }
        IsoForm iso = new IsoForm(zone, legacy);
        NumberRules numbers = NumberRules.of(options, false);
        MomentForm form = switch (options.dateFormat()) {
            case ISO_8601 -> iso;
            case RFC_1123 -> new AlternativeForms.Rfc1123(iso);
            case EPOCH_MILLIS -> new AlternativeForms.EpochMillis(iso, numbers.toQuoted());
            case MICROSOFT -> new AlternativeForms.Microsoft(iso);
        };
        return new MomentFormat(form, form instanceof IsoForm && zone == null, numbers.fromString());
    }

    private static @Nullable ZoneId zoneOf(Style style) {
        try {
            return style.format().zone().isEmpty()
                    ? null
                    : ZoneId.of(style.format().zone());
        } catch (DateTimeException e) {
            throw new JsonDefinitionException(
                    "the zone \"" + style.format().zone()
                            + "\" in @JsonFormat is unknown; use one such as Europe/Paris or +01:00",
                    e);
        }
    }
}
