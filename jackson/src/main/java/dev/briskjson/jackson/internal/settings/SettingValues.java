package dev.briskjson.jackson.internal.settings;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.options.NamingPolicy;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that one mapper is set to, under the names that {@code spring.jackson.*} uses, so that two can be compared. */
public final class SettingValues {

    static final String COERCIONS = "coercion-config";

    private final Map<String, String> values = new TreeMap<>();
    private final List<Object> parts = new ArrayList<>();

    /** Notes one setting. */
    public void put(String name, @Nullable Object value) {
        values.put(name, String.valueOf(value));
    }

    /** Notes a setting whose value is known by its class. */
    public void putClassOf(String name, @Nullable Object value) {
        put(name, value == null ? null : value.getClass().getName());
    }

    /** Notes each of a group of features. */
    public <E extends Enum<E>> void putFeatures(String group, E[] features, Predicate<E> enabled) {
        for (E feature : features) {
            put(group + "." + NamingPolicy.KEBAB_CASE.constantName(feature.name()), enabled.test(feature));
        }
    }

    /** Notes which values are written by default. Both Jacksons share this annotation. */
    public void putInclusion(JsonInclude.Value setting) {
        JsonInclude.Include inclusion = setting.getValueInclusion();
        put(
                "default-property-inclusion",
                inclusion == JsonInclude.Include.USE_DEFAULTS ? JsonInclude.Include.ALWAYS : inclusion);
    }

    /** Notes Jackson's own date format. */
    public void putStandardDateFormat(boolean colonInZone) {
        put("date-format", "standard, colon " + colonInZone);
    }

    /** Notes any other date format. */
    public void putDateFormat(@Nullable DateFormat format) {
        put(
                "date-format",
                format == null
                        ? null
                        : format instanceof SimpleDateFormat simple
                                ? simple.toPattern()
                                : format.getClass().getName());
    }

    /** Notes one of the objects that make up a mapper, for the state that no setting above stands for. */
    public void putPart(Object part) {
        parts.add(part);
    }

    /** Returns the settings whose values are not those of {@code stock}. */
    Map<String, String> changedFrom(SettingValues stock) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.entrySet().removeAll(stock.values.entrySet());
        for (int i = 0; i < parts.size(); i++) {
            MapperState.differences(parts.get(i), stock.parts.get(i))
                    .forEach(setting -> changed.put(setting, "custom"));
        }
        return changed;
    }

    /** Returns the names of the features that are on, without their groups. */
    Set<String> enabled() {
        return values.keySet().stream()
                .filter(setting -> "true".equals(values.get(setting)))
                .map(SettingValues::nameOf)
                .collect(Collectors.toUnmodifiableSet());
    }

    static String nameOf(String setting) {
        return setting.substring(setting.lastIndexOf('.') + 1);
    }
}
