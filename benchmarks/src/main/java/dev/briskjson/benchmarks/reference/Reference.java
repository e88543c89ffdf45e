package dev.briskjson.benchmarks.reference;

import com.google.gson.JsonElement;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The right answer for one document. Values must be equal exactly: doubles bit for bit, decimals with their scale.
 * The order of members and map entries, and the spelling of an equal value, are free.
 */
public final class Reference {

    private final JsonElement tree;
    private final Class<?> type;
    private final Object value;

    /** Null where the objects are compared member by member; otherwise it gives their tree, which is compared. */
    private final @Nullable Function<@Nullable Object, JsonElement> toTree;

    public Reference(JsonElement tree, Class<?> type) {
        this(tree, type, Objects.requireNonNull(Binder.SOURCE.bind(tree, new Shape(type), "$")), null);
    }

    private Reference(
            JsonElement tree, Class<?> type, Object value, @Nullable Function<@Nullable Object, JsonElement> toTree) {
        this.tree = tree;
        this.type = type;
        this.value = value;
        this.toTree = toTree;
    }

    /** For a class that Jackson's annotations shape, where Jackson's JSON is the right one. */
    public static Reference asJacksonWrites(Object value) {
        JsonMapper jackson = JsonMapper.builder()
                .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
                .build();
        Function<@Nullable Object, JsonElement> toTree = each -> Trees.parse(jackson.writeValueAsBytes(each));
        return new Reference(toTree.apply(value), value.getClass(), value, toTree);
    }

    /** The same document as maps and lists. */
    public Reference untyped() {
        return new Reference(tree, Object.class, Objects.requireNonNull(Trees.untyped(tree)), Trees::of);
    }

    public JsonElement tree() {
        return tree;
    }

    public Class<?> type() {
        return type;
    }

    /** The document as objects; this is also what every library is given to write. */
    public Object value() {
        return value;
    }

    /** Throws {@link WrongAnswerException} unless the objects hold the document's values. */
    public void checkRead(@Nullable Object actual) {
        if (toTree == null) {
            compare(value, actual, "$");
        } else {
            compareTrees(toTree.apply(actual));
        }
    }

    /** Throws {@link WrongAnswerException} unless the bytes are strict JSON with every member and value. */
    public void checkWritten(byte[] json) {
        if (toTree == null) {
            compare(value, Binder.OUTPUT.bind(Trees.parse(json), new Shape(type), "$"), "$");
        } else {
            compareTrees(Trees.parse(json));
        }
    }

    private void compareTrees(JsonElement actual) {
        compare(Trees.untyped(tree), Trees.untyped(actual), "$");
    }

    /** Like {@link #checkWritten}, for a tree, which lacks the members that the document lacks. */
    public void checkTree(byte[] json) {
        compare(value, Binder.SOURCE.bind(Trees.parse(json), new Shape(type), "$"), "$");
    }

    private static void compare(@Nullable Object expected, @Nullable Object actual, String path) {
        if (expected == null || actual == null) {
            requireEqual(expected, actual, path);
        } else if (expected instanceof List<?> list && actual instanceof List<?> other) {
            requireEqual(list.size(), other.size(), "the size of " + path);
            for (int i = 0; i < list.size(); i++) {
                compare(list.get(i), other.get(i), path + "[" + i + "]");
            }
        } else if (expected instanceof Map<?, ?> map && actual instanceof Map<?, ?> other) {
            requireEqual(map.keySet(), other.keySet(), "the key set of " + path);
            map.forEach((key, entry) -> compare(entry, other.get(key), path + "." + key));
        } else if (expected.getClass() != actual.getClass()) {
            throw WrongAnswerException.at(
                    "the class of " + path,
                    expected.getClass().getSimpleName(),
                    actual.getClass().getSimpleName());
        } else if (expected.getClass().isArray()) {
            requireEqual(Array.getLength(expected), Array.getLength(actual), "the length of " + path);
            for (int i = 0; i < Array.getLength(expected); i++) {
                compare(Array.get(expected, i), Array.get(actual, i), path + "[" + i + "]");
            }
        } else if (new Shape(expected.getClass()).hasMembers()) {
            compareMembers(expected, actual, path);
        } else {
            requireEqual(expected, actual, path);
        }
    }

    private static void compareMembers(Object expected, Object actual, String path) {
        for (Field field : new Shape(expected.getClass()).members().values()) {
            try {
                compare(field.get(expected), field.get(actual), path + "." + field.getName());
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("cannot read " + field, e);
            }
        }
    }

    private static void requireEqual(@Nullable Object expected, @Nullable Object actual, String path) {
        if (!Objects.equals(expected, actual)) {
            throw WrongAnswerException.at(path, expected, actual);
        }
    }
}
