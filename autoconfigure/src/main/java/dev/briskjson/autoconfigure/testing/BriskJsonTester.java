package dev.briskjson.autoconfigure.testing;

import dev.briskjson.JsonSerializer;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import org.springframework.boot.test.json.AbstractJsonMarshalTester;
import org.springframework.core.ResolvableType;

/**
 * An AssertJ-based JSON tester that works like Boot's {@code JacksonTester}. Under {@code @JsonTest} it is injected:
 *
 * <pre>{@code
 * @Autowired BriskJsonTester<Order> json;
 *
 * assertThat(json.write(order)).isEqualToJson("order.json");
 * }</pre>
 *
 * <p>Elsewhere, declare the field and call {@link #initFields}.
 *
 * @param <T> the type under test
 */
public final class BriskJsonTester<T> extends AbstractJsonMarshalTester<T> {

    private final JsonSerializer serializer;

    /** Creates a tester that Boot initializes from the field into which it is injected. */
    BriskJsonTester(JsonSerializer serializer) {
        this.serializer = serializer;
    }

    /** Creates a tester for a type, which loads JSON files from beside {@code resourceLoadClass}. */
    public BriskJsonTester(Class<?> resourceLoadClass, ResolvableType type, JsonSerializer serializer) {
        super(resourceLoadClass, type);
        this.serializer = serializer;
    }

    /** Fills those of a test's fields of this type that are null. */
    public static void initFields(Object test, JsonSerializer serializer) {
        new Initializer().initFields(test, serializer);
    }

    @Override
    protected String writeObject(T value, ResolvableType type) {
        return serializer.serialize(value, type.getType());
    }

    @Override
    protected T readObject(InputStream json, ResolvableType type) {
        return Objects.requireNonNull(serializer.<T>deserialize(json, type.getType()), "the JSON is null");
    }

    @Override
    protected T readObject(Reader json, ResolvableType type) {
        return Objects.requireNonNull(serializer.<T>deserialize(json, type.getType()), "the JSON is null");
    }

    private static final class Initializer extends FieldInitializer<JsonSerializer> {
        Initializer() {
            super(BriskJsonTester.class);
        }

        @Override
        protected AbstractJsonMarshalTester<Object> createTester(
                Class<?> resourceLoadClass, ResolvableType type, JsonSerializer serializer) {
            return new BriskJsonTester<>(resourceLoadClass, type, serializer);
        }
    }
}
