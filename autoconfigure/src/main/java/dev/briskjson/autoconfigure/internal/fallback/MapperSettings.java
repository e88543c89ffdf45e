package dev.briskjson.autoconfigure.internal.fallback;

import dev.briskjson.options.DateStyle;
import dev.briskjson.options.DuplicateMembers;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.Escape;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.NumberQuoting;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.options.UntypedDecimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * How the application's mapper differs from the one that Boot builds by default, whether by {@code spring.jackson.*}, a
 * customizer or a bean of its own. A setting carries over to our options, or leaves the types that it affects to Jackson.
 */
public final class MapperSettings {

    private static final Log LOG = LogFactory.getLog(MapperSettings.class);
    private static final String NAMING = "property-naming-strategy";
    private static final String INCLUSION = "default-property-inclusion";

    private final SettingValues actual;
    private final @Nullable NamingStrategy naming;
    private final List<Consumer<JsonOptions.Builder>> carried = new ArrayList<>();
    private final Map<String, String> others = new TreeMap<>();

    /** Compares two mappers. {@code naming} is the actual mapper's strategy, if it only translates names. */
    public MapperSettings(SettingValues actual, SettingValues stock, @Nullable NamingStrategy naming) {
        this.actual = actual;
        this.naming = naming;
        Map<String, String> changed = actual.changedFrom(stock);
        // These features show in the table of coercions too.
        if (changed.keySet().stream()
                .anyMatch(name -> name.matches(".*\\.(accept-(float|empty)|allow-coercion|fail-on-numbers).*"))) {
            changed.remove("coercion-config");
        }
        changed.forEach((setting, value) -> {
            Consumer<JsonOptions.Builder> equivalent = setting.equals(NAMING) && naming != null
                    ? options -> options.propertyNaming(naming)
                    : equivalent(setting.substring(setting.lastIndexOf('.') + 1), value);
            if (equivalent != null) {
                carried.add(equivalent);
            } else {
                others.put(setting, value);
            }
        });
    }

    /** Sets the options that have an equivalent among the changed settings. */
    public void applyTo(JsonOptions.Builder options) {
        carried.forEach(equivalent -> equivalent.accept(options));
    }

    private @Nullable Consumer<JsonOptions.Builder> equivalent(String name, String value) {
        boolean on = value.equals("true");
        return switch (name) {
            case INCLUSION ->
                value.equals("NON_NULL") || value.equals("NON_ABSENT") ? options -> options.omit(Omit.NULLS) : null;
            case "indent-output" -> options -> options.indent(2);
            case "escape-non-ascii" -> options -> options.escape(Escape.ASCII);
            case "write-numbers-as-strings" -> options -> options.writeNumbersAsString(NumberQuoting.ALWAYS);
            case "fail-on-unknown-properties" -> options -> options.unknownMembers(UnknownMembers.FAIL);
            case "strict-duplicate-detection" -> options -> options.duplicateMembers(DuplicateMembers.FAIL);
            case "fail-on-null-for-primitives" -> options -> options.coerceNullAsDefault(!on);
            case "fail-on-numbers-for-enums" -> options -> options.coerceEnumFromNumber(false);
            case "accept-float-as-int" -> options -> options.coerceWholeDecimals(false);
            case "allow-coercion-of-scalars" ->
                options -> options.readNumbersFromString(false)
                        .coerceBooleans(false)
                        .coerceEmptyStringAsNull(false);
            case "accept-case-insensitive-properties",
                    "accept-case-insensitive-enums",
                    "accept-case-insensitive-values" -> options -> options.caseInsensitive(true);
            case "use-big-decimal-for-floats" -> options -> options.untypedDecimals(UntypedDecimals.BIG_DECIMAL);
            case "allow-comments", "allow-java-comments" -> options -> options.allowComments(true);
            case "allow-trailing-comma" -> options -> options.allowTrailingCommas(true);
            case "write-enums-using-index" -> options -> options.enumFormat(EnumFormat.NUMBER);
            // We have one spelling for both directions.
            case "read-enums-using-to-string", "write-enums-using-to-string" ->
                actual.isOn("read-enums-using-to-string") == actual.isOn("write-enums-using-to-string")
                        ? options -> options.enumsUseToString(on)
                        : null;
            case "max-nesting-depth" -> options -> options.maxDepth(Integer.parseInt(value));
            case "max-number-length" -> options -> options.maxNumberLength(Integer.parseInt(value));
            case "max-document-length" -> options -> options.maxDocumentSize(Long.parseLong(value));
            // These ask for what we do anyway.
            case "adjust-dates-to-context-time-zone", "read-unknown-enum-values-using-default-value" -> options -> {};
            default -> null;
        };
    }

    /** Names the settings that did not carry over, unless {@code options} have something to say in their place. */
    void warn(JsonOptions options) {
        others.forEach((setting, value) -> {
            if (!isOverridden(setting, options)) {
                LOG.warn("Jackson's setting " + setting + "=" + value
                        + " (from spring.jackson.* or the mapper bean) has no" + " equivalent in Brisk JSON: "
                        + Reach.of(setting).consequence() + ".");
            }
        });
    }

    /** Returns the setting for whose sake this class is left to Jackson, or null. */
    @Nullable
    Reason reasonFor(Class<?> type, JsonOptions options) {
        for (Map.Entry<String, String> setting : others.entrySet()) {
            if (Reach.of(setting.getKey()).includes(type) && !isOverridden(setting.getKey(), options)) {
                return new Reason(
                        Reason.Kind.MAPPER_SETTING, "Jackson's setting " + setting + " applies to " + type.getName());
            }
        }
        return null;
    }

    /** Returns whether members are named by default or as Jackson was told, and so are meant to keep their names. */
    boolean keepsNames(JsonOptions options) {
        return options.propertyNaming().equals(NamingPolicy.CAMEL_CASE)
                || options.propertyNaming().equals(naming);
    }

    boolean readsUnknownEnumsAsDefault() {
        return actual.isOn("read-unknown-enum-values-using-default-value");
    }

    /** Returns whether Jackson writes to final fields, which we never do. */
    boolean fillsFinalFields() {
        return actual.isOn("allow-final-fields-as-mutators");
    }

    private static boolean isOverridden(String setting, JsonOptions options) {
        return switch (Reach.of(setting)) {
            case OLD_DATES, MOMENTS, TIMES -> options.dateFormat() != DateStyle.ISO_8601;
            case ENUMS -> !options.enumNaming().equals(NamingPolicy.AS_DECLARED) && !setting.contains("unknown");
            default ->
                (setting.equals(INCLUSION) && options.omit() != Omit.NEVER)
                        || (setting.equals(NAMING)
                                && !options.propertyNaming().equals(NamingPolicy.CAMEL_CASE)
                                && !options.propertyNaming().equals(NamingPolicy.AS_DECLARED));
        };
    }
}
