package dev.briskjson.benchmarks.cases;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import dev.briskjson.benchmarks.reference.Reference;
import dev.briskjson.benchmarks.reference.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Other texts that hold the same objects. Map keys are data, and are left alone. */
final class Variants {

    private static final int LONGEST_COPIED_VALUE = 512;

    private Variants() {}

    /** An array of ten copies. */
    static Reference tenfold(Reference document) {
        JsonArray copies = new JsonArray();
        Collections.nCopies(10, document.tree()).forEach(copies::add);
        return new Reference(copies, document.type().arrayType());
    }

    /** One order throughout, but not the declared one: alphabetical, as Jackson 3 writes beans. */
    static byte[] sorted(Reference document) {
        return edit(document, object -> {
            JsonObject sorted = new JsonObject();
            new TreeMap<>(object.asMap()).forEach(sorted::add);
            return sorted;
        });
    }

    /** Gives every object an order of its own, so that no order can be learnt. */
    static byte[] shuffled(Reference document) {
        Random random = new Random(1);
        return edit(document, object -> {
            List<String> names = new ArrayList<>(object.keySet());
            Collections.shuffle(names, random);
            JsonObject shuffled = new JsonObject();
            names.forEach(name -> shuffled.add(name, object.get(name)));
            return shuffled;
        });
    }

    /**
     * Follows every member with an unknown one that holds the same value. A long value is replaced by null, or the row
     * would measure little but skipping one copy of the whole document.
     */
    static byte[] halfUnknown(Reference document) {
        return edit(document, object -> {
            JsonObject doubled = new JsonObject();
            object.asMap().forEach((name, value) -> {
                JsonElement copy = value.toString().length() <= LONGEST_COPIED_VALUE ? value : JsonNull.INSTANCE;
                doubled.add(name, value);
                doubled.add("old" + Character.toUpperCase(name.charAt(0)) + name.substring(1), copy);
            });
            return doubled;
        });
    }

    static byte[] snakeCase(Reference document) {
        Pattern capital = Pattern.compile("[A-Z]");
        return edit(document, object -> {
            JsonObject renamed = new JsonObject();
            object.asMap()
                    .forEach((name, value) ->
                            renamed.add(capital.matcher(name).replaceAll("_$0").toLowerCase(Locale.ROOT), value));
            return renamed;
        });
    }

    private static byte[] edit(Reference document, UnaryOperator<JsonObject> edit) {
        return Trees.compact(Trees.editObjects(document.tree(), document.type(), edit));
    }
}
