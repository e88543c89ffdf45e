package dev.briskjson.tree;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.io.Inputs;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.TokenReader;
import dev.briskjson.internal.text.JsonPath;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value in a mutable tree: a {@link JsonObject}, a {@link JsonArray} or a {@link JsonValue}. The order of members and
 * the exact text of numbers are kept.
 *
 * <pre>{@code
 * JsonNode order = JsonNode.parse(text);
 * order.get("customer").asObject().set("loyal", true).remove("password");
 * String changed = order.toString();
 * }</pre>
 *
 * <p>A node has at most one parent. Adding one that has a parent is an {@link IllegalArgumentException}: add its
 * {@link #deepCopy()} to copy it, or {@link #detach()} it to move it. So is adding a node to itself or to anything
 * inside it. Many threads may read a tree as long as none changes it.
 */
public abstract sealed class JsonNode extends JsonTree<JsonNode> permits JsonObject, JsonArray, JsonValue {
    static final JsonNode[] NO_NODES = {};

    @Nullable
    JsonNode parent;

    JsonNode() {}

    /** Parses strict JSON within the default limits. Bad input is a {@link JsonReadException}. */
    public static JsonNode parse(String json) {
        return parse(json, JsonOptions.general());
    }

    /** Like {@link #parse(String)}, for UTF-8, UTF-16 or UTF-32. */
    public static JsonNode parse(byte[] json) {
        return parse(json, JsonOptions.general());
    }

    /** Like {@link #parse(byte[])}. The stream is read to its end and left open. */
    public static JsonNode parse(InputStream json) {
        return parse(json, JsonOptions.general());
    }

    /** Parses under the options for limits, comments, trailing commas and duplicate members. */
    public static JsonNode parse(String json, JsonOptions options) {
        return Cursors.readWhole(Inputs.of(json, options), NodeReader::read);
    }

    /** Like {@link #parse(String, JsonOptions)}, for UTF-8, UTF-16 or UTF-32. */
    public static JsonNode parse(byte[] json, JsonOptions options) {
        return Cursors.readWhole(Inputs.of(json, options), NodeReader::read);
    }

    /** Like {@link #parse(byte[], JsonOptions)}. The stream is read to its end and left open. */
    public static JsonNode parse(InputStream json, JsonOptions options) {
        return Cursors.readWhole(json, options, NodeReader::read);
    }

    /** Consumes the reader's next value. */
    public static JsonNode read(JsonReader reader) {
        return TokenReader.of(reader).consume(NodeReader::read);
    }

    /** Returns this node as the object that it must be. */
    public final JsonObject asObject() {
        require(JsonKind.OBJECT);
        return (JsonObject) this;
    }

    /** Returns this node as the array that it must be. */
    public final JsonArray asArray() {
        require(JsonKind.ARRAY);
        return (JsonArray) this;
    }

    /** Like {@link #asObject()}, but empty where that fails. */
    public final Optional<JsonObject> tryObject() {
        return this instanceof JsonObject object ? Optional.of(object) : Optional.empty();
    }

    /** Like {@link #asArray()}, but empty where that fails. */
    public final Optional<JsonArray> tryArray() {
        return this instanceof JsonArray array ? Optional.of(array) : Optional.empty();
    }

    /** Returns the object or array that holds this node; empty for a root. */
    public final Optional<JsonNode> parent() {
        return Optional.ofNullable(parent);
    }

    /** Returns the topmost node of the tree, which may be this one. */
    public final JsonNode root() {
        JsonNode node = this;
        while (node.parent != null) {
            node = node.parent;
        }
        return node;
    }

    @Override
    public final String path() {
        List<String> steps = new ArrayList<>();
        for (JsonNode node = this; node.parent != null; node = node.parent) {
            int position = node.parent.positionOf(node);
            steps.add(
                    node.parent instanceof JsonObject object
                            ? JsonPath.member(object.names()[position])
                            : JsonPath.index(position));
        }
        Collections.reverse(steps);
        return JsonPath.join(JsonPath.ROOT, steps);
    }

    /** Removes this node from its parent, if it has one, and returns it. */
    public final JsonNode detach() {
        if (parent instanceof JsonObject object) {
            object.remove(object.names()[object.positionOf(this)]);
        } else if (parent instanceof JsonArray array) {
            array.remove(array.positionOf(this));
        }
        return this;
    }

    /** Returns a copy of this node and of all inside it. The copy has no parent. */
    public abstract JsonNode deepCopy();

    /**
     * Returns whether the other is a node with the same content. The order of members does not count, and numbers are
     * compared by value, so {@code 1.0} equals {@code 1}.
     */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof JsonNode node && NodeWalks.areEqual(this, node);
    }

    /** Returns a hash of the content, which changes as that does. */
    @Override
    public final int hashCode() {
        return NodeWalks.hash(this);
    }

    /** Returns an array, not to be changed, that starts with the {@link #count()} nodes directly inside this one. */
    JsonNode[] children() {
        return NO_NODES;
    }

    @Override
    int count() {
        return 0;
    }

    @Override
    @Nullable
    JsonNode member(String name) {
        return null;
    }

    @Override
    @Nullable
    JsonNode element(int index) {
        return null;
    }

    @Override
    Map<String, JsonNode> listMembers() {
        return Map.of();
    }

    @Override
    Object scalar() {
        throw new IllegalStateException(kind().phrase + " is no scalar");
    }

    @Override
    final JsonNode self() {
        return this;
    }

    @Override
    void write(JsonOutput out) {
        NodeWriter.write(out, this);
    }

    /** Returns the node to put into this one for what a user has passed, or refuses it. */
    @SuppressWarnings("ReferenceEquality")
    final JsonNode admit(@Nullable JsonNode node) {
        if (node == null) {
            return JsonValue.ofNull();
        }
        if (node.parent != null) {
            throw new IllegalArgumentException(
                    "the node already stands at " + node.path() + "; add its deepCopy(), or detach() it first");
        }
        // An empty node is above nothing, which spares building from the top down the walk to the root.
        if (node == this || (node.count() > 0 && node == root())) {
            throw new IllegalArgumentException("a tree cannot contain itself; add a deepCopy()");
        }
        return node;
    }

    @SuppressWarnings("ReferenceEquality")
    final int positionOf(JsonNode child) {
        JsonNode[] children = children();
        int position = 0;
        while (children[position] != child) {
            position++;
        }
        return position;
    }
}
