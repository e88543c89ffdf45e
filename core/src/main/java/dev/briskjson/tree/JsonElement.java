package dev.briskjson.tree;

import dev.briskjson.internal.io.JsonOutput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value in a read-only {@link JsonDocument}. It is immutable and safe to share between threads. It keeps its whole
 * document in memory, unless it is {@linkplain #detach() detached}.
 *
 * <p>The first look-up in a large object or array walks over its children, and the element remembers them; so in a loop,
 * keep the element in a variable. Where an object repeats a name, the last value counts, but the text keeps them all.
 */
public final class JsonElement extends JsonTree<JsonElement> {
    /** So many children are searched where they lie. For more, a table is made. */
    private static final int MAX_SEARCHED = 64;

    private final Index index;
    private final int entry;

    // Threads that race to make these make equal ones.
    private volatile int @Nullable [] elementEntries;
    private volatile @Nullable Map<String, JsonElement> memberTable;

    JsonElement(Index index, int entry) {
        this.index = index;
        this.entry = entry;
    }

    @Override
    public JsonKind kind() {
        return index.kind(entry);
    }

    @Override
    public String path() {
        return index.path(entry);
    }

    /** Returns the text as the input has it, with its white space and escapes. Comments have become white space. */
    public String rawText() {
        return index.rawText(entry);
    }

    /** Returns an equal element that is the root of its own document, so that this one's can be collected. */
    public JsonElement detach() {
        return new JsonElement(entry == Index.ROOT ? index : Indexer.read(index.open(entry)), Index.ROOT);
    }

    /** Returns a mutable copy. */
    public JsonNode toNode() {
        return NodeReader.read(index.open(entry));
    }

    /** Returns whether the other is an element with the same content, by the rules of {@link JsonNode#equals}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonElement element && toNode().equals(element.toNode());
    }

    @Override
    public int hashCode() {
        return toNode().hashCode();
    }

    @Override
    JsonElement self() {
        return this;
    }

    @Override
    int count() {
        return kind() == JsonKind.OBJECT ? listMembers().size() : elementEntries().length;
    }

    @Override
    @Nullable
    JsonElement member(String name) {
        if (kind() != JsonKind.OBJECT) {
            return null;
        }
        int end = index.following(entry);
        int found = -1;
        int searched = 0;
        for (int at = entry + Index.CONTAINER_SIZE; at < end; at = index.following(at + 1)) {
            if (memberTable != null || ++searched > MAX_SEARCHED) {
                return listMembers().get(name);
            }
            found = index.spells(at, name) ? at + 1 : found;
        }
        return found < 0 ? null : new JsonElement(index, found);
    }

    @Override
    @Nullable
    JsonElement element(int position) {
        if (kind() != JsonKind.ARRAY || position < 0) {
            return null;
        }
        if (elementEntries != null || position >= MAX_SEARCHED) {
            int[] entries = elementEntries();
            return position < entries.length ? new JsonElement(index, entries[position]) : null;
        }
        int end = index.following(entry);
        int at = entry + Index.CONTAINER_SIZE;
        for (int i = 0; i < position && at < end; i++) {
            at = index.following(at);
        }
        return at < end ? new JsonElement(index, at) : null;
    }

    @Override
    Map<String, JsonElement> listMembers() {
        Map<String, JsonElement> table = memberTable;
        if (table == null) {
            Map<String, JsonElement> members = new LinkedHashMap<>();
            for (int value : index.children(entry)) {
                members.put(index.string(value - 1), new JsonElement(index, value));
            }
            table = Collections.unmodifiableMap(members);
            memberTable = table;
        }
        return table;
    }

    @Override
    Object scalar() {
        return switch (kind()) {
            case STRING -> index.string(entry);
            case BOOLEAN -> index.isTrue(entry);
            default -> index.rawBytes(entry);
        };
    }

    @Override
    void write(JsonOutput out) {
        index.write(out, entry);
    }

    private int[] elementEntries() {
        int[] entries = elementEntries;
        if (entries == null) {
            entries = index.children(entry);
            elementEntries = entries;
        }
        return entries;
    }
}
