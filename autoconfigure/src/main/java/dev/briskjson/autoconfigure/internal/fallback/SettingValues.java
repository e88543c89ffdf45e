package dev.briskjson.autoconfigure.internal.fallback;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.options.NamingPolicy;
import java.text.DateFormat;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that one mapper is set to, under the names that {@code spring.jackson.*} uses, so that two can be compared. */
public final class SettingValues {

    /** Plug-ins in these packages concern only types that are found singly, or do what we do. */
    private static final List<String> KNOWN_PLUG_INS = List.of(
            "com.fasterxml.jackson.databind.",
            "com.fasterxml.jackson.datatype.",
            "com.fasterxml.jackson.module.afterburner.",
            "com.fasterxml.jackson.module.blackbird.",
            "com.fasterxml.jackson.module.kotlin.",
            "com.fasterxml.jackson.module.paramnames.",
            "tools.jackson.databind.",
            "tools.jackson.datatype.",
            "tools.jackson.module.afterburner.",
            "tools.jackson.module.blackbird.",
            "tools.jackson.module.kotlin.",
            "org.openapitools.jackson.nullable.",
            "org.springframework.data.",
            "dev.briskjson.autoconfigure.internal.");

    private final Map<String, String> values = new TreeMap<>();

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
        // Boot's property sets both alike, and is taken to be about members.
        JsonInclude.Include content = setting.getContentInclusion();
        if (content != inclusion
                && content != JsonInclude.Include.USE_DEFAULTS
                && content != JsonInclude.Include.ALWAYS) {
            put("default-content-inclusion", content);
        }
    }

    /** Notes Jackson's own date format. */
    public void putStandardDateFormat(boolean colonInZone) {
        put("date-format", "standard, colon " + colonInZone);
    }

    /** Notes any other date format. */
    public void putDateFormat(DateFormat format) {
        put(
                "date-format",
                format instanceof SimpleDateFormat simple
                        ? simple.toPattern()
                        : format.getClass().getName());
    }

    /** Notes, as one setting, what is done when each kind of type meets each shape of input. */
    public <T, S> void putCoercions(T[] types, S[] shapes, BiFunction<T, S, Object> action) {
        StringBuilder actions = new StringBuilder();
        for (T type : types) {
            for (S shape : shapes) {
                actions.append(action.apply(type, shape));
            }
        }
        put("coercion-config", actions.toString().hashCode());
    }

    /** Notes modifiers and introspectors, which can change any class and do not say which. */
    public void putPlugIns(Iterable<?> plugIns) {
        for (Object plugIn : plugIns) {
            String name = plugIn.getClass().getName();
            if (name.contains("jackson.datatype.hibernate")) {
                put("hibernate-module", true);
            } else if (KNOWN_PLUG_INS.stream().noneMatch(name::startsWith)) {
                values.merge("plug-in", name, (first, next) -> first + " and " + next);
            }
        }
    }

    /** Returns the settings whose values are not those of {@code stock}. */
    Map<String, String> changedFrom(SettingValues stock) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.entrySet().removeAll(stock.values.entrySet());
        return changed;
    }

    /** Returns whether the feature of this name is on, in whichever group it stands. */
    boolean isOn(String feature) {
        return values.entrySet().stream()
                .anyMatch(setting -> setting.getKey().endsWith("." + feature)
                        && setting.getValue().equals("true"));
    }
}
