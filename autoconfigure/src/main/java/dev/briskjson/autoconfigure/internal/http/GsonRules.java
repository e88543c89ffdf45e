package dev.briskjson.autoconfigure.internal.http;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.spi.TypeView;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.GsonHttpMessageConverter;

/** Has a Gson that nobody chose give us each value whose class has a rule of ours, wherever in a body that stands. */
record GsonRules(Supplier<JsonBodies> bodies) implements TypeAdapterFactory {
    /** Changes Spring's converter for Gson, and returns it. If it has been changed before, the second factory is never reached. */
    static HttpMessageConverter<?> addedTo(HttpMessageConverter<?> converter, Supplier<JsonBodies> bodies) {
        GsonHttpMessageConverter gson = (GsonHttpMessageConverter) converter;
        gson.setGson(gson.getGson()
                .newBuilder()
                .registerTypeAdapterFactory(new GsonRules(bodies))
                .create());
        return gson;
    }

    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        ApplicationJson json = bodies.get().json();
        TypeView view = json.configured().view(type.getType());
        boolean hasRules = Containers.isOwnValue(type.getRawType()) || view.isCustomized() || view.isConverted();
        return hasRules ? new Ours<>(json.serializer(), type.getType(), gson.getAdapter(JsonElement.class)) : null;
    }

    private static final class Ours<T> extends TypeAdapter<T> {
        private final JsonSerializer json;
        private final Type type;
        private final TypeAdapter<JsonElement> trees;

        Ours(JsonSerializer json, Type type, TypeAdapter<JsonElement> trees) {
            this.json = json;
            this.type = type;
            this.trees = trees;
        }

        @Override
        public void write(JsonWriter out, @Nullable T value) throws IOException {
            trees.write(out, JsonParser.parseString(json.serialize(value, type)));
        }

        @Override
        public @Nullable T read(JsonReader in) throws IOException {
            try {
                return json.<T>deserialize(trees.read(in).toString(), type);
            } catch (JsonReadException e) {
                throw new JsonSyntaxException(e.reason() + " in " + in.getPreviousPath(), e);
            }
        }
    }
}
