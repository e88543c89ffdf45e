package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.NumberText;
import dev.briskjson.internal.io.StringScanner;
import dev.briskjson.internal.text.NumberSyntax;
import dev.briskjson.options.DuplicateMembers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads one value as nodes. It climbs back by their parents, so no depth overflows the stack. */
final class NodeReader {
    private NodeReader() {}

    static JsonNode read(JsonInput in) {
        JsonNode root = begin(in);
        if (!enter(in, root)) {
            return root;
        }
        NameCache names = new NameCache();
        JsonNode open = root;
        while (open != null) {
            JsonNode child =
                    open instanceof JsonObject object ? member(in, object, names) : element(in, (JsonArray) open);
            open = enter(in, child) ? child : nextOpen(in, open);
        }
        return root;
    }

    private static JsonNode member(JsonInput in, JsonObject object, NameCache names) {
        int nameAt = in.pos;
        String name = names.read(in);
        in.colon();
        if (object.count() == 0) {
            names.lendNames(object);
        }
        JsonNode value = begin(in);
        if (!object.put(name, value) && in.options.duplicateMembers() == DuplicateMembers.FAIL) {
            throw in.duplicate(nameAt);
        }
        return value;
    }

    private static JsonNode element(JsonInput in, JsonArray array) {
        JsonNode element = begin(in);
        array.append(element);
        return element;
    }

    /** Consumes a scalar, or returns an empty node for the object or array that is next. */
    private static JsonNode begin(JsonInput in) {
        int first = in.peek();
        if (first == '"') {
            return new JsonValue(StringScanner.readText(in));
        } else if (first == '{') {
            return new JsonObject();
        } else if (first == '[') {
            return new JsonArray();
        } else if (NumberSyntax.startsNumber(first)) {
            int start = in.pos;
            NumberText.skip(in);
            return new JsonValue(Arrays.copyOfRange(in.bytes, start, in.pos));
        } else if (in.takeNull()) {
            return JsonValue.ofNull();
        } else if (in.takeFalse()) {
            return JsonValue.of(false);
        } else if (in.takeTrue()) {
            return JsonValue.of(true);
        }
        throw in.expected("a value");
    }

    /** Returns whether the node that has just begun has children to read. */
    private static boolean enter(JsonInput in, JsonNode node) {
        return node instanceof JsonObject ? in.enterObject() : node instanceof JsonArray && in.enterArray();
    }

    /** After a child, closes what ends there and returns the container that goes on, if any does. */
    private static @Nullable JsonNode nextOpen(JsonInput in, JsonNode innermost) {
        JsonNode open = innermost;
        while (open != null && !(open instanceof JsonObject ? in.nextMember() : in.nextElement())) {
            open = open.parent;
        }
        return open;
    }
}
