package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import dev.briskjson.annotation.JsonName;
import dev.briskjson.annotation.JsonRequired;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.SchemaFor;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.ai.converter.BeanOutputConverter;
import org.springframework.core.ParameterizedTypeReference;

/**
 * Spring AI's {@code StructuredOutputConverter}, with the serializer's own schema and reading. Make one for each type, and keep it.
 *
 * <pre>{@code
 * Invoice invoice = chat.prompt(text).call().entity(new BriskJsonOutputConverter<>(serializer, Invoice.class));
 * }</pre>
 *
 * <p>It extends {@code BeanOutputConverter} because Spring AI 1.1 gives a provider the schema of no other converter.
 *
 * @param <T> the type of the answer
 */
public final class BriskJsonOutputConverter<T> extends BeanOutputConverter<T> {
    /** Providers want an object at the root, so any other value is asked for as this member of one. */
    private record Answer<V>(
            @JsonName("value") @JsonRequired V value) {}

    private static final Pattern THINKING =
            Pattern.compile("^\\s*<(think|thinking|reasoning)>.*?</\\1>", Pattern.DOTALL);
    private static final Pattern FENCED = Pattern.compile("```[A-Za-z]*(.*)```", Pattern.DOTALL);

    private final JsonSerializer serializer;
    private final Type asked;
    private final boolean isWrapped;
    private final String schema;

    /**
     * Creates the converter for a class.
     *
     * @throws dev.briskjson.error.JsonDefinitionException if the class cannot be put as {@link SchemaFor#MODEL_OUTPUT}
     */
    public BriskJsonOutputConverter(JsonSerializer serializer, Class<T> type) {
        this(serializer, (Type) type);
    }

    /** Creates the converter for a generic type. */
    public BriskJsonOutputConverter(JsonSerializer serializer, TypeRef<T> type) {
        this(serializer, type.type());
    }

    private BriskJsonOutputConverter(JsonSerializer application, Type type) {
        super(ParameterizedTypeReference.<T>forType(String.class));
        serializer = ModelJson.forReading(application);
        isWrapped = serializer
                .schema(type, SchemaFor.MODEL_OUTPUT)
                .find("properties")
                .isEmpty();
        asked = isWrapped
                ? Types.parameterized(Answer.class, type instanceof Class<?> plain ? Types.boxed(plain) : type)
                : type;
        schema = serializer.schema(asked, SchemaFor.MODEL_OUTPUT).toString();
    }

    /**
     * Reads an answer, which may stand in a block of Markdown or after the model's thinking.
     *
     * @throws dev.briskjson.error.JsonReadException if it does not fit
     */
    @Override
    @SuppressWarnings("unchecked")
    public T convert(String text) {
        String answer = THINKING.matcher(text).replaceFirst("").strip();
        Matcher block = FENCED.matcher(answer);
        JsonReader reader = serializer.reader(block.matches() ? block.group(1) : answer);
        if (reader.peek() == JsonToken.NULL) {
            throw reader.error("expected an object but found null");
        }
        Object value = Objects.requireNonNull(reader.<Object>readValue(asked));
        return (T) (isWrapped ? ((Answer<?>) value).value() : value);
    }

    @Override
    public String getFormat() {
        return "Answer with one JSON value and no other text. It has to be valid under this JSON Schema:\n" + schema;
    }

    @Override
    public String getJsonSchema() {
        return schema;
    }

    @Override
    public Map<String, Object> getJsonSchemaMap() {
        return Objects.requireNonNull(
                JsonSerializer.of(JsonOptions.general()).deserialize(schema, new TypeRef<Map<String, Object>>() {}));
    }
}
