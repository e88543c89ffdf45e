package dev.briskjson.jackson.internal.settings;

import dev.briskjson.internal.contract.Binding;
import dev.briskjson.jackson.internal.Reason;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How the application's mapper differs from the one that Boot builds by default, whether by {@code spring.jackson.*}, a
 * customizer or a bean of its own. A setting carries over to our options, or leaves the types that it affects to Jackson.
 */
public final class MapperSettings {

    private static final String NAMING = "property-naming-strategy";
    private static final String INCLUSION = "default-property-inclusion";

    private final Set<String> enabled;
    private final boolean hasCoercions;
    private final Map<String, String> changed;
    private final @Nullable NamingStrategy naming;
    private final List<Consumer<JsonOptions.Builder>> carried = new ArrayList<>();
    private final Map<String, SettingScope> others = new TreeMap<>();

    /** Compares two mappers. {@code naming} is the actual mapper's strategy, if it only translates names. */
    public MapperSettings(SettingValues actual, SettingValues stock, @Nullable NamingStrategy naming) {
        enabled = actual.enabled();
        this.naming = naming;
        changed = actual.changedFrom(stock);
        hasCoercions = changed.remove(SettingValues.COERCIONS) != null;
        changed.forEach((setting, value) -> {
            Consumer<JsonOptions.Builder> equivalent = setting.equals(NAMING) && naming != null
                    ? options -> options.propertyNaming(naming)
                    : equivalent(SettingValues.nameOf(setting), value);
            if (equivalent != null) {
                carried.add(equivalent);
            } else if (SettingScope.of(setting) != SettingScope.RESOLVED) {
                others.put(setting, SettingScope.of(setting));
            }
        });
    }

    /** Sets the options that have an equivalent among the changed settings. */
    public void applyTo(JsonOptions.Builder options) {
        carried.forEach(equivalent -> equivalent.accept(options));
    }

    /** Changes what {@link #applyTo} has set, so that nothing is read or named otherwise than by Jackson. */
    public void applyPresetTo(JsonOptions.Builder options) {
        options.propertyNaming(new Binding.JacksonPresetNaming(naming != null ? naming : NamingPolicy.AS_DECLARED))
                .caseInsensitive(false)
                .coerceBooleans(false)
                .coerceEmptyStringAsNull(false)
                .coerceWholeDecimals(false)
                .coerceEnumFromNumber(false);
    }

    private @Nullable Consumer<JsonOptions.Builder> equivalent(String name, String value) {
        boolean on = value.equals("true");
        return switch (name) {
            case INCLUSION -> options -> options.omit(carriedOmit());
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
            case "write-enums-using-to-string" -> options -> options.enumsUseToString(on);
            case "max-nesting-depth" -> options -> options.maxDepth(Integer.parseInt(value));
            case "max-number-length" -> options -> options.maxNumberLength(Integer.parseInt(value));
            case "max-document-length" -> options -> options.maxDocumentSize(Long.parseLong(value));
            // This asks for what we do anyway.
            case "adjust-dates-to-context-time-zone" -> options -> {};
            default -> null;
        };
    }

    /** Returns a sentence for each setting that did not carry over, unless {@code options} have something to say in its place. */
    public List<String> warnings(JsonOptions options, boolean isJacksonPreset) {
        return others.entrySet().stream()
                .filter(setting -> !isOverridden(setting.getValue(), options))
                .map(setting -> describe(setting.getKey())
                        + " (from spring.jackson.* or the mapper bean) has no equivalent in Brisk JSON: "
                        + scope(setting, isJacksonPreset).consequence() + ".")
                .toList();
    }

    /** Returns the setting for whose sake this class is left to Jackson, or null. */
    public @Nullable Reason reasonFor(Class<?> type, JsonOptions options, boolean reading) {
        return reason(
                setting -> setting.getValue().includes(type, reading) && !isOverridden(setting.getValue(), options),
                type.getTypeName());
    }

    /** Returns the setting for whose sake whole documents are left to Jackson, or null. */
    public @Nullable Reason reasonForDocuments(boolean isJacksonPreset) {
        return reason(setting -> scope(setting, isJacksonPreset) == SettingScope.DOCUMENTS, "every body");
    }

    private static SettingScope scope(Map.Entry<String, SettingScope> setting, boolean isJacksonPreset) {
        return isJacksonPreset
                        && setting.getValue() == SettingScope.NOTHING
                        && SettingScope.shapesText(setting.getKey())
                ? SettingScope.DOCUMENTS
                : setting.getValue();
    }

    private @Nullable Reason reason(Predicate<Map.Entry<String, SettingScope>> applies, String subject) {
        for (Map.Entry<String, SettingScope> setting : others.entrySet()) {
            if (applies.test(setting)) {
                return new Reason(Reason.Kind.MAPPER_SETTING, describe(setting.getKey()) + " applies to " + subject);
            }
        }
        return null;
    }

    private String describe(String setting) {
        return setting.equals(MapperState.UNKNOWN)
                ? "A setting of Jackson's that Brisk JSON does not know"
                : "Jackson's setting " + setting + "=" + changed.get(setting);
    }

    /** Returns whether the mapper may have been told to take or refuse some kind of value for a class. */
    public boolean hasCoercions() {
        return hasCoercions;
    }

    /** Returns whether the feature of this name is on, in whichever group it stands. */
    public boolean isOn(String feature) {
        return enabled.contains(feature);
    }

    public boolean readsEmptyAsNull() {
        return isOn("accept-empty-string-as-null-object") || isOn("accept-empty-array-as-null-object");
    }

    public boolean readsArraysFromOtherValues() {
        return isOn("accept-single-value-as-array") || readsEmptyAsNull();
    }

    public boolean takesOtherSyntax() {
        return changed.keySet().stream().anyMatch(SettingScope::isSyntax);
    }

    /** Returns whether the parser takes syntax that none of our options stands for. */
    public boolean takesSyntaxBeyondOurs() {
        return changed.keySet().stream()
                .anyMatch(setting ->
                        SettingScope.isSyntax(setting) && equivalent(SettingValues.nameOf(setting), "true") == null);
    }

    /** Jackson 3 sorts by default, which nobody asked for. */
    public boolean sortsMembers() {
        return "true".equals(changed.get("mapper.sort-properties-alphabetically"));
    }

    /** Returns the option that stands for the mapper's default inclusion. */
    public Omit carriedOmit() {
        String inclusion = changed.get(INCLUSION);
        return "NON_NULL".equals(inclusion) || "NON_ABSENT".equals(inclusion) ? Omit.NULLS : Omit.NEVER;
    }

    /** Returns whether members are named by default or as Jackson was told, and so are meant to keep their names. */
    public boolean keepsNames(JsonOptions options) {
        return options.propertyNaming().equals(NamingPolicy.CAMEL_CASE) || hasCarriedNaming(options);
    }

    /** Returns whether {@code options} leave names, enums, numbers and dates in the form that the mapper gives them. */
    public boolean writesAlike(JsonOptions options) {
        return (keepsNames(options) || hasJacksonPresetNaming(options))
                && options.enumNaming().equals(NamingPolicy.AS_DECLARED)
                && options.mapKeyNaming().equals(NamingPolicy.AS_DECLARED)
                && options.dateFormat() == DateStyle.ISO_8601
                && (options.enumFormat() == EnumFormat.NAME || isOn("write-enums-using-index"))
                && (options.writeNumbersAsString() == NumberQuoting.NEVER || isOn("write-numbers-as-strings"));
    }

    /** Returns whether {@code options} have the naming of the preset {@code jackson}. */
    public boolean hasJacksonPresetNaming(JsonOptions options) {
        return options.propertyNaming() instanceof Binding.JacksonPresetNaming;
    }

    /** Returns whether {@code options} name members by the mapper's own strategy. */
    public boolean hasCarriedNaming(JsonOptions options) {
        return options.propertyNaming().equals(naming);
    }

    /** Returns whether the mapper has a naming strategy that did not carry over, and that {@code options} do not replace. */
    public boolean namesInItsOwnWay(JsonOptions options) {
        return naming == null
                && changed.containsKey(NAMING)
                && (options.propertyNaming().equals(NamingPolicy.CAMEL_CASE)
                        || options.propertyNaming().equals(NamingPolicy.AS_DECLARED));
    }

    /** Returns whether the mapper renames all enum constants, and {@code options} have a naming that comes before that. */
    public boolean hasEnumNamingReplacedBy(JsonOptions options) {
        return !options.enumNaming().equals(NamingPolicy.AS_DECLARED)
                && (changed.containsKey("enum-naming-strategy") || isOn("write-enums-to-lowercase"));
    }

    private static boolean isOverridden(SettingScope scope, JsonOptions options) {
        return switch (scope) {
            case OLD_DATES, MOMENTS, TIMES -> options.dateFormat() != DateStyle.ISO_8601;
            default -> false;
        };
    }
}
