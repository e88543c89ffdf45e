package dev.briskjson.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mutable JSON object, whose members keep their order. Its {@code set} methods chain:
 * {@code new JsonObject().set("id", 7).set("tags", new JsonArray().add("new"))}. A new name goes to the end, a known one
 * keeps its place, and a Java null is set as the JSON {@code null}.
 */
public final class JsonObject extends JsonNode {
    /** Up to this many members lie in two arrays, which are cheaper to fill than a map. */
    private static final int MAX_FLAT_SIZE = 64;

    private static final String[] NO_NAMES = {};

    private String[] names = NO_NAMES;
    private JsonNode[] values = NO_NODES;
    private int flatSize;

    /** One bit for each name in the arrays, chosen by its hash. A clear bit saves the search for a new name. */
    private long nameBits;

    /** Whether another object uses {@link #names} too. Any names in it past {@link #flatSize} differ from those before. */
    private boolean sharesNames;

    /** Takes over from the arrays. The JDK's maps stay fast when names collide. */
    private @Nullable Map<String, JsonNode> large;

    /** Creates an empty object. */
    public JsonObject() {}

    /** Sets a member to a node, which must have no other parent, and returns this object. */
    @SuppressWarnings("ReferenceEquality")
    public JsonObject set(String name, @Nullable JsonNode value) {
        Objects.requireNonNull(name, "name");
        if (value == null || value.parent != this || member(name) != value) {
            put(name, admit(value));
        }
        return this;
    }

    /** Sets a member to a string and returns this object. */
    public JsonObject set(String name, @Nullable String value) {
        return set(name, JsonValue.of(value));
    }

    /** Sets a member to a boolean and returns this object. */
    public JsonObject set(String name, boolean value) {
        return set(name, JsonValue.of(value));
    }

    /** Sets a member to an integer and returns this object. */
    public JsonObject set(String name, long value) {
        return set(name, JsonValue.of(value));
    }

    /** Sets a member to a finite float and returns this object. */
    public JsonObject set(String name, float value) {
        return set(name, JsonValue.of(value));
    }

    /** Sets a member to a finite double and returns this object. */
    public JsonObject set(String name, double value) {
        return set(name, JsonValue.of(value));
    }

    /** Sets a member to a number with its scale and returns this object. */
    public JsonObject set(String name, @Nullable BigDecimal value) {
        return set(name, JsonValue.of(value));
    }

    /** Sets a member to the JSON {@code null} and returns this object. */
    public JsonObject setNull(String name) {
        return set(name, JsonValue.ofNull());
    }

    /** Removes a member and returns its value, now without a parent; empty if there was none. */
    public Optional<JsonNode> remove(String name) {
        Optional<JsonNode> removed = find(name);
        if (removed.isEmpty()) {
            return removed;
        }
        if (large != null) {
            large.remove(name);
        } else {
            ownNames();
            int position = flatPosition(name);
            flatSize--;
            System.arraycopy(names, position + 1, names, position, flatSize - position);
            System.arraycopy(values, position + 1, values, position, flatSize - position);
            Arrays.fill(values, flatSize, flatSize + 1, null);
        }
        removed.get().parent = null;
        return removed;
    }

    @Override
    public JsonKind kind() {
        return JsonKind.OBJECT;
    }

    @Override
    public JsonObject deepCopy() {
        return NodeWalks.copy(this, new JsonObject());
    }

    /**
     * Lets this empty object borrow the names of one from the same input. For as long as the members then come in the
     * same order, they need no search and no room for their names.
     */
    void expectNamesOf(JsonObject earlier) {
        if (earlier.flatSize > 0) {
            names = earlier.names;
            nameBits = earlier.nameBits;
            values = new JsonNode[earlier.flatSize];
            sharesNames = true;
            earlier.sharesNames = true;
        }
    }

    /** Sets a member to a node that is known to be free, and returns whether the name is new. */
    @SuppressWarnings("ReferenceEquality")
    boolean put(String name, JsonNode node) {
        node.parent = this;
        if (sharesNames && flatSize < values.length && names[flatSize] == name) {
            values[flatSize++] = node;
            return true;
        }
        return putUnexpected(name, node);
    }

    private void ownNames() {
        if (sharesNames) {
            String[] own = new String[values.length];
            System.arraycopy(names, 0, own, 0, flatSize);
            names = own;
            sharesNames = false;
        }
    }

    private boolean putUnexpected(String name, JsonNode node) {
        ownNames();
        if (large != null || flatSize == MAX_FLAT_SIZE) {
            return putLarge(name, node);
        }
        int position = flatPosition(name);
        if (position >= 0) {
            values[position].parent = null;
            values[position] = node;
            return false;
        }
        if (flatSize == names.length) {
            names = flatSize == 0 ? new String[4] : Arrays.copyOf(names, 4 * flatSize);
            values = flatSize == 0 ? new JsonNode[4] : Arrays.copyOf(values, 4 * flatSize);
        }
        nameBits |= 1L << name.hashCode();
        names[flatSize] = name;
        values[flatSize++] = node;
        return true;
    }

    /** Returns an array, not to be changed, that starts with the names of the {@link #children()}. */
    String[] names() {
        return large == null ? names : large.keySet().toArray(NO_NAMES);
    }

    @Override
    JsonNode[] children() {
        return large == null ? values : large.values().toArray(NO_NODES);
    }

    @Override
    int count() {
        return large == null ? flatSize : large.size();
    }

    @Override
    @Nullable
    JsonNode member(String name) {
        if (large != null) {
            return large.get(name);
        }
        int position = flatPosition(name);
        return position < 0 ? null : values[position];
    }

    @Override
    Map<String, JsonNode> listMembers() {
        return Collections.unmodifiableMap(large == null ? flatAsMap() : new LinkedHashMap<>(large));
    }

    private int flatPosition(String name) {
        int hash = name.hashCode();
        if ((nameBits & 1L << hash) != 0) {
            for (int i = 0; i < flatSize; i++) {
                if (names[i].hashCode() == hash && names[i].equals(name)) {
                    return i;
                }
            }
        }
        return -1;
    }

    private boolean putLarge(String name, JsonNode node) {
        if (large == null) {
            large = flatAsMap();
            names = NO_NAMES;
            values = NO_NODES;
            flatSize = 0;
        }
        JsonNode replaced = large.put(name, node);
        if (replaced != null) {
            replaced.parent = null;
        }
        return replaced == null;
    }

    private Map<String, JsonNode> flatAsMap() {
        Map<String, JsonNode> map = new LinkedHashMap<>();
        for (int i = 0; i < flatSize; i++) {
            map.put(names[i], values[i]);
        }
        return map;
    }
}
