package dev.briskjson.internal.codec.trees;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.Binder;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.TokenReader;
import dev.briskjson.internal.io.TokenWriter;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonDocument;
import dev.briskjson.tree.JsonElement;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import dev.briskjson.tree.JsonTree;
import dev.briskjson.tree.JsonValue;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A node, an element or a document. Where the type can hold the JSON null, it is read as that and not as Java's, so a
 * member that is null differs from one that is absent.
 */
public final class TreeCodec extends Codec<Object> {
    /** Trees go from the token reader and writer straight to their cursors. */
    private static final Binder NO_BINDER = new Binder() {
        @Override
        public Object read(JsonInput in, Type type, boolean whole) {
            throw new IllegalStateException("a tree holds no value to bind");
        }

        @Override
        public void write(JsonOutput out, @Nullable Object value, Type type, boolean same) {
            throw new IllegalStateException("a tree holds no value to bind");
        }
    };

    private final Class<?> type;

    private TreeCodec(Class<?> type) {
        this.type = type;
    }

    /** Returns the codec for a type of the tree package, or null for any other. */
    public static @Nullable Codec<Object> create(Class<?> type) {
        return JsonTree.class.isAssignableFrom(type) || type == JsonDocument.class ? new TreeCodec(type) : null;
    }

    /** Returns whether a value is a tree that holds just an empty object, array or string. */
    public static boolean isEmpty(@Nullable Object value) {
        if (!(value instanceof JsonTree<?> || value instanceof JsonDocument)) {
            return false;
        }
        JsonTree<?> tree = tree(value);
        return switch (tree.kind()) {
            case OBJECT, ARRAY -> tree.size() == 0;
            case STRING -> tree.asString().isEmpty();
            case NUMBER, BOOLEAN, NULL -> false;
        };
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int first = in.peek();
        if (type == JsonObject.class || type == JsonArray.class) {
            if (in.takeNull()) {
                return null;
            } else if (first != (type == JsonObject.class ? '{' : '[')) {
                throw in.expected(type == JsonObject.class ? "an object" : "an array");
            }
        } else if (type == JsonValue.class && (first == '{' || first == '[')) {
            throw in.expected("a string, a number, a boolean or null");
        }
        JsonReader reader = new TokenReader(in, NO_BINDER, TokenReader.Scope.VALUE);
        if (type == JsonDocument.class) {
            return JsonDocument.read(reader);
        }
        return type == JsonElement.class ? JsonDocument.read(reader).root() : JsonNode.read(reader);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else {
            tree(value).writeTo(TokenWriter.forValue(out, NO_BINDER, "the tree", value));
        }
    }

    private static JsonTree<?> tree(Object value) {
        return value instanceof JsonDocument document ? document.root() : (JsonTree<?>) value;
    }

    @Override
    public Shape shape() {
        return Shape.Open.ANY;
    }
}
