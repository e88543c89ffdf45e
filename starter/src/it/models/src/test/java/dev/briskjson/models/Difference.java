package dev.briskjson.models;

import java.util.Arrays;

/**
 * One place where the starter departs from stock Jackson.
 *
 * @param kind what the report groups it by; for an excused one, the name of the rule
 */
record Difference(String kind, String path, String stock, String ours, boolean excused) {
    static Difference of(String kind, String path, Object stock, Object ours) {
        return new Difference(kind, path, show(stock), show(ours), false);
    }

    static Difference excusedBy(String rule, String path, Object stock, Object ours) {
        return new Difference(rule, path, show(stock), show(ours), !Preset.EXACT);
    }

    Difference excusedBy(String rule) {
        return new Difference(rule, path, stock, ours, !Preset.EXACT);
    }

    private static String show(Object value) {
        String text;
        try {
            text = value instanceof Object[] array ? Arrays.toString(array) : String.valueOf(value);
        } catch (RuntimeException e) {
            // A model's toString() may rely on members that were not filled.
            text = "a " + value.getClass().getSimpleName();
        }
        return (text.length() > 240 ? text.substring(0, 240) + "…" : text).replace("\n", "\\n");
    }
}
