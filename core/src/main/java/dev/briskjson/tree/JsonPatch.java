package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.Place;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayDeque;
import java.util.Deque;

/** Patches for trees. Neither the target nor the patch is changed, and the result shares no node with them. */
public final class JsonPatch {
    private JsonPatch() {}

    /**
     * Applies the operations of a JSON Patch (RFC 6902), within the default of {@code limits.max-document-size}.
     *
     * @throws dev.briskjson.error.JsonTreeException if an operation is malformed or fails; its path is the operation's own, such as {@code $[2]}
     */
    public static JsonNode apply(JsonTree<?> target, JsonTree<?> operations) {
        return apply(target, operations, JsonOptions.general());
    }

    /** Like {@link #apply(JsonTree, JsonTree)}, within the {@code limits.max-document-size} of these options. */
    public static JsonNode apply(JsonTree<?> target, JsonTree<?> operations, JsonOptions options) {
        PatchedTree tree = new PatchedTree(copyOf(target), options.maxDocumentSize());
        for (JsonNode operation : copyOf(operations).asArray()) {
            tree.apply(operation);
        }
        return tree.root;
    }

    /** Applies a JSON Merge Patch (RFC 7396): objects merge at any depth, null removes a member, and any other value replaces. */
    public static JsonNode merge(JsonTree<?> target, JsonTree<?> patch) {
        record Step(JsonObject target, JsonObject patch) {}

        JsonNode changes = copyOf(patch);
        if (!(changes instanceof JsonObject rootChanges)) {
            return changes;
        }
        JsonObject root = target.kind() == JsonKind.OBJECT ? copyOf(target).asObject() : new JsonObject();
        Deque<Step> open = new ArrayDeque<>();
        for (Step step = new Step(root, rootChanges); step != null; step = open.poll()) {
            JsonObject object = step.target();
            step.patch().members().forEach((name, value) -> {
                if (value.isNull()) {
                    object.remove(name);
                } else if (value instanceof JsonObject inner) {
                    JsonObject merged = object.member(name) instanceof JsonObject present ? present : new JsonObject();
                    object.set(name, merged);
                    open.add(new Step(merged, inner));
                } else {
                    object.set(name, value.deepCopy());
                }
            });
        }
        return root;
    }

    private static JsonNode copyOf(JsonTree<?> tree) {
        if (tree instanceof JsonNode node) {
            return node.deepCopy();
        }
        byte[] text = tree.toBytes();
        return NodeReader.read(new JsonInput(text, 0, text.length, Cursors.UNLIMITED, Place.START));
    }
}
