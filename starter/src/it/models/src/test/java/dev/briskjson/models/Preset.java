package dev.briskjson.models;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** {@code -Dpreset=jackson} runs the comparisons under that preset, where nothing is excused and every byte counts. */
final class Preset {

    static final String NAME = System.getProperty("preset", "web");
    static final boolean EXACT = NAME.equals("jackson");

    private Preset() {}

    /** Keeps the reports of the two apart. */
    static Path report(String property, String otherwise) {
        Path path = Path.of(System.getProperty(property, otherwise));
        return EXACT ? path.resolveSibling("jackson-" + path.getFileName()) : path;
    }

    /** Adds a difference in the text alone, such as the order of members. */
    static List<Difference> withText(List<Difference> ofValues, String stock, String ours) {
        if (!EXACT || !ofValues.isEmpty() || stock.equals(ours)) {
            return ofValues;
        }
        int from = Math.max(0, Arrays.mismatch(stock.toCharArray(), ours.toCharArray()) - 40);
        return List.of(Difference.of("another text", "$", stock.substring(from), ours.substring(from)));
    }
}
