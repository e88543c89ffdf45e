package dev.briskjson.tree;

import dev.briskjson.error.JsonTreeException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mutable JSON array. Its {@code add} methods chain: {@code new JsonArray().add(1).add("two")}. A Java null is added
 * as the JSON {@code null}, and an index that is out of range is a {@link JsonTreeException}.
 */
public final class JsonArray extends JsonNode implements Iterable<JsonNode> {
    private JsonNode[] elements = NO_NODES;
    private int size;

    /** Creates an empty array. */
    public JsonArray() {}

    /** Appends a node, which must have no parent, and returns this array. */
    public JsonArray add(@Nullable JsonNode element) {
        append(admit(element));
        return this;
    }

    /** Appends a string and returns this array. */
    public JsonArray add(@Nullable String value) {
        return add(JsonValue.of(value));
    }

    /** Appends a boolean and returns this array. */
    public JsonArray add(boolean value) {
        return add(JsonValue.of(value));
    }

    /** Appends an integer and returns this array. */
    public JsonArray add(long value) {
        return add(JsonValue.of(value));
    }

    /** Appends a finite float and returns this array. */
    public JsonArray add(float value) {
        return add(JsonValue.of(value));
    }

    /** Appends a finite double and returns this array. */
    public JsonArray add(double value) {
        return add(JsonValue.of(value));
    }

    /** Appends a number with its scale and returns this array. */
    public JsonArray add(@Nullable BigDecimal value) {
        return add(JsonValue.of(value));
    }

    /** Appends the JSON {@code null} and returns this array. */
    public JsonArray addNull() {
        return add(JsonValue.ofNull());
    }

    /** Inserts a node, which must have no parent, at an index from 0 to the size, and returns this array. */
    public JsonArray insert(int index, @Nullable JsonNode element) {
        if (index < 0 || index > size) {
            throw missing(index);
        }
        JsonNode node = admit(element);
        append(node);
        System.arraycopy(elements, index, elements, index + 1, size - 1 - index);
        elements[index] = node;
        return this;
    }

    /** Replaces an element with a node, which must have no other parent, and returns this array. */
    @SuppressWarnings("ReferenceEquality")
    public JsonArray set(int index, @Nullable JsonNode element) {
        JsonNode replaced = get(index);
        if (element != replaced) {
            JsonNode node = admit(element);
            replaced.parent = null;
            node.parent = this;
            elements[index] = node;
        }
        return this;
    }

    /** Removes an element and returns it, now without a parent. */
    public JsonNode remove(int index) {
        JsonNode removed = get(index);
        System.arraycopy(elements, index + 1, elements, index, size - 1 - index);
        truncate(size - 1);
        removed.parent = null;
        return removed;
    }

    /** Removes the elements that pass a test, and returns whether there were any. */
    public boolean removeIf(Predicate<? super JsonNode> test) {
        // All are tested first, so a test that throws or asks for a path meets a whole array.
        List<JsonNode> removed = stream().filter(test).toList();
        removed.forEach(node -> node.parent = null);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (elements[i].parent != null) {
                elements[kept++] = elements[i];
            }
        }
        truncate(kept);
        return !removed.isEmpty();
    }

    /** Iterates over the {@link #elements()} as they are now, so the array may be changed meanwhile. */
    @Override
    public Iterator<JsonNode> iterator() {
        return elements().iterator();
    }

    /** Streams the {@link #elements()} as they are now. */
    public Stream<JsonNode> stream() {
        return elements().stream();
    }

    @Override
    public JsonKind kind() {
        return JsonKind.ARRAY;
    }

    @Override
    public JsonArray deepCopy() {
        return NodeWalks.copy(this, new JsonArray());
    }

    /** Appends a node that is known to be free. */
    void append(JsonNode node) {
        if (size == elements.length) {
            elements = size == 0 ? new JsonNode[4] : Arrays.copyOf(elements, 2 * size);
        }
        elements[size++] = node;
        node.parent = this;
    }

    @Override
    JsonNode[] children() {
        return elements;
    }

    @Override
    int count() {
        return size;
    }

    @Override
    @Nullable
    JsonNode element(int index) {
        return index >= 0 && index < size ? elements[index] : null;
    }

    private void truncate(int newSize) {
        Arrays.fill(elements, newSize, size, null);
        size = newSize;
    }
}
