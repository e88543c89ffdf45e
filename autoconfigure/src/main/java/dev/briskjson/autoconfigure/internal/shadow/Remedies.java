package dev.briskjson.autoconfigure.internal.shadow;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the narrowest thing that would remove a difference: an option, else an annotation on the member, else a converter, else the preset. */
final class Remedies {

    private static final String PRESET = "briskjson.preset: jackson";

    private final JsonOptions options;
    private final boolean isJacksonPreset;
    private final JsonSerializer configured;
    private final MapperSettings jackson;

    Remedies(ApplicationJson json) {
        options = json.serializer().options();
        isJacksonPreset = json.isJacksonPreset();
        jackson = Objects.requireNonNull(json.jackson()).settings();
        configured = json.configured();
    }

    /** Returns null where the application's own converter or annotation may be the cause. */
    @Nullable
    String of(Finding finding) {
        Place place = finding.place();
        String option = finding.option() != null ? finding.option() : option(finding.kind(), place);
        if (option != null) {
            return "briskjson." + option;
        }
        MemberView member = place.member();
        if (finding.kind() == Kind.ANOTHER_NAME && place.owner() != null && member != null) {
            String name = Places.steps(place.path()).stream()
                    .reduce((earlier, later) -> later)
                    .map(String::valueOf)
                    .orElse("");
            return "@JsonName(\"" + name + "\") on " + place.owner().getName() + "." + member.javaName();
        }
        if (isJacksonPreset || isShapedByTheApplication(place.type()) || isShapedByTheApplication(place.owner())) {
            return null;
        }
        String annotation = member == null || place.owner() == null ? null : annotation(finding);
        if (annotation != null && member != null && place.owner() != null) {
            return annotation + " on " + place.owner().getName() + "." + member.javaName();
        }
        boolean isValue = finding.kind() != Kind.MISSING_MEMBER
                && finding.kind() != Kind.EXTRA_MEMBER
                && place.type() != Object.class
                && !place.path().equals(JsonPath.ROOT);
        return isValue && !finding.isAbsent() && !place.isKey()
                ? "a JsonConverter for " + place.type().getTypeName()
                : PRESET;
    }

    /** Returns what changes just the member at a place, or null. */
    private static @Nullable String annotation(Finding finding) {
        return switch (finding.kind()) {
            case EXTRA_MEMBER -> "@JsonIgnore(when = WRITING)";
            case SET_BY_US -> "@JsonIgnore(when = READING)";

            case REFUSED_BY_JACKSON -> finding.isAbsent() ? "@JsonRequired" : "@JsonConvert";
            case REFUSED_BY_US -> finding.isAbsent() ? null : "@JsonConvert";
            case ANOTHER_TYPE, ANOTHER_VALUE, ANOTHER_SIZE -> "@JsonConvert";
            case ANOTHER_NAME, MISSING_MEMBER, SET_BY_JACKSON -> null;
        };
    }

    private @Nullable String option(Kind kind, Place place) {
        Class<?> type = Types.boxed(place.type());
        if (kind == Kind.ANOTHER_NAME) {
            boolean renames = !jackson.keepsNames(options) && !jackson.hasJacksonPresetNaming(options);
            return place.isKey() ? keyOption() : renames ? "naming.properties" : null;
        } else if (kind == Kind.MISSING_MEMBER || kind == Kind.EXTRA_MEMBER) {
            return options.omit() != jackson.carriedOmit() && place.member() != null
                    ? "write.omit"
                    : options.countHints() ? "write.count-hints" : null;
        } else if (type.isEnum()) {
            return options.enumFormat() == EnumFormat.NUMBER
                    ? "enums.format"
                    : !options.enumNaming().equals(NamingPolicy.AS_DECLARED) ? "naming.enums" : null;
        } else if (Temporal.class.isAssignableFrom(type)
                || Date.class.isAssignableFrom(type)
                || Calendar.class.isAssignableFrom(type)) {
            return options.dateFormat() != DateStyle.ISO_8601 ? "dates.format" : null;
        }
        return kind == Kind.ANOTHER_TYPE
                        && Number.class.isAssignableFrom(type)
                        && options.writeNumbersAsString() != NumberQuoting.NEVER
                ? "numbers.write-as-string"
                : null;
    }

    private String keyOption() {
        return options.mapKeyNaming().equals(NamingPolicy.AS_DECLARED) ? "naming.enums" : "naming.map-keys";
    }

    private boolean isShapedByTheApplication(@Nullable Class<?> type) {
        try {
            return type != null
                    && (configured.view(type).isCustomized()
                            || configured.view(type).form() == TypeView.Form.CONVERTED);
        } catch (JsonDefinitionException e) {
            return true;
        }
    }
}
