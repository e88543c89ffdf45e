package dev.briskjson.benchmarks.reference;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Parses, prints and edits documents. Numbers keep their exact text throughout. */
public final class Trees {

    private static final Gson COMPACT = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .serializeNulls()
            .disableHtmlEscaping()
            .create();
    private static final Gson INDENTED =
            COMPACT.newBuilder().setPrettyPrinting().create();

    private Trees() {}

    public static JsonElement parse(byte[] json) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(json))
                    .toString();
            JsonElement tree = COMPACT.fromJson(text, JsonElement.class);
            if (tree == null) {
                throw new WrongAnswerException("the text is empty");
            }
            return tree;
        } catch (CharacterCodingException e) {
            throw new WrongAnswerException("the text is not valid UTF-8", e);
        } catch (JsonParseException e) {
            throw new WrongAnswerException("the text is not valid JSON", e);
        }
    }

    /** Returns the tree of plain records, maps, lists and scalars. */
    public static JsonElement of(@Nullable Object value) {
        return COMPACT.toJsonTree(value);
    }

    /** Returns maps, lists and scalars. An integer is an Integer or a Long, and any other number a Double. */
    public static @Nullable Object untyped(JsonElement tree) {
        if (tree instanceof JsonObject object) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            object.asMap().forEach((name, value) -> map.put(name, untyped(value)));
            return map;
        } else if (tree instanceof JsonArray array) {
            List<@Nullable Object> list = new ArrayList<>();
            array.forEach(element -> list.add(untyped(element)));
            return list;
        } else if (tree instanceof JsonPrimitive scalar) {
            return scalar.isNumber()
                    ? number(scalar.getAsString())
                    : scalar.isBoolean() ? scalar.getAsBoolean() : scalar.getAsString();
        }
        return null;
    }

    private static Object number(String text) {
        if (!text.matches("-?\\d+")) {
            return Double.valueOf(text);
        }
        long whole = Long.parseLong(text);
        return whole == (int) whole ? (Object) (int) whole : (Object) whole;
    }

    public static byte[] compact(JsonElement tree) {
        return COMPACT.toJson(tree).getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] indented(JsonElement tree) {
        return INDENTED.toJson(tree).getBytes(StandardCharsets.UTF_8);
    }

    /** Copies a document, passing every object that stands for a record or bean, but no map, through the edit. */
    public static JsonElement editObjects(JsonElement tree, Type type, UnaryOperator<JsonObject> edit) {
        Shape shape = new Shape(type);
        if (tree instanceof JsonArray array) {
            JsonArray copy = new JsonArray();
            array.forEach(
                    element -> copy.add(editObjects(element, shape.content().type(), edit)));
            return copy;
        }
        if (tree instanceof JsonObject object) {
            JsonObject copy = new JsonObject();
            object.asMap().forEach((name, value) -> {
                Shape inner = shape.hasMembers() ? shape.member(name) : shape.content();
                copy.add(name, editObjects(value, inner.type(), edit));
            });
            return shape.hasMembers() ? edit.apply(copy) : copy;
        }
        return tree;
    }
}
