package dev.briskjson.autoconfigure.internal.payloads;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The class names that Spring Data's generic serializers store beside each value. Read into a map or an Object, they would become data. */
public final class StoredClassNames {
    private static final String MEMBER = "@class";
    private static final Pattern CLASS = Pattern.compile("[a-z][\\w.]*\\.[A-Z][\\w$]*");
    private static final Pattern JDK_CLASS =
            Pattern.compile("(\\[+L)?java\\.(lang|math|net|sql|time|util)\\.[\\w.$]+;?");

    private StoredClassNames() {}

    /** Payloads that can be told to look for them. */
    public interface Refusing {
        JsonPayloads refusingClassNames();
    }

    /** Returns false for nearly all JSON that has none, so that only the rest pays for a closer look. */
    public static boolean mayBeIn(byte[] json) {
        String text = new String(json, StandardCharsets.ISO_8859_1);
        return text.contains(MEMBER) || text.contains("java.");
    }

    public static JsonSerializer refusedBy(JsonSerializer serializer) {
        return serializer.toBuilder()
                .converterFactory((type, context) -> {
                    Class<?> raw = context.rawType();
                    boolean isOpen = raw == Object.class
                            || Map.class.isAssignableFrom(raw)
                            || (Collection.class.isAssignableFrom(raw) && Containers.contentOf(type) == Object.class);
                    return isOpen ? new Guard(context.next()) : null;
                })
                .build();
    }

    private static boolean standIn(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .anyMatch(entry -> standIn(entry.getValue())
                            || (MEMBER.equals(entry.getKey())
                                    && entry.getValue() instanceof String name
                                    && CLASS.matcher(name).matches()));
        } else if (value instanceof Collection<?> all) {
            return (all.size() == 2
                            && all.stream()
                                    .anyMatch(each -> each instanceof String name
                                            && JDK_CLASS.matcher(name).matches()
                                            && (!(all instanceof List<?> list) || list.indexOf(name) == 0)))
                    || all.stream().anyMatch(StoredClassNames::standIn);
        }
        return false;
    }

    private record Guard(JsonConverter<@Nullable Object> next) implements JsonConverter<Object> {
        @Override
        public @Nullable Object read(JsonReader reader) {
            Object value = next.read(reader);
            if (standIn(value)) {
                throw reader.error(
                        "the value names a class, as a generic Redis serializer stores it; read it with that serializer's mapper, through Jackson2Payloads or Jackson3Payloads");
            }
            return value;
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            next.write(writer, value);
        }
    }
}
