package dev.briskjson.jackson.internal.v2;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.convert.JsonKeyConverter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.CodecFactory;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import java.time.Month;
import java.time.Year;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The types that Jackson 2 spells otherwise than Jackson 3, whose spelling is the built-in one. */
@SuppressWarnings("JavaUtilDate")
final class Jackson2Forms implements CodecFactory {

    private final JsonSerializer builtIn = JsonSerializer.of(JsonOptions.web());

    @Override
    public @Nullable JsonConverter<?> create(CodecContext context) {
        Class<?> raw = context.rawType();
        boolean date = (Date.class.isAssignableFrom(raw) || Calendar.class.isAssignableFrom(raw))
                && context.options().dateFormat() == DateStyle.ISO_8601;
        boolean differs = date || raw == Year.class || raw == Month.class || raw == Locale.class;
        if (!differs || context.hasFormat()) {
            return null;
        }
        JsonConverter<@Nullable Object> next = context.next();
        return next instanceof JacksonCodec ? next : new Form(raw, next);
    }

    private final class Form implements JsonKeyConverter<Object> {
        private final Class<?> type;
        private final JsonConverter<@Nullable Object> next;

        Form(Class<?> type, JsonConverter<@Nullable Object> next) {
            this.type = type;
            this.next = next;
        }

        @Override
        public @Nullable Object read(JsonReader reader) {
            if (type != Month.class || reader.peek() != JsonToken.NUMBER) {
                return next.read(reader);
            }
            // Jackson 2 reads a month like any enum, counting from zero.
            int index = reader.nextInt();
            if (index < 0 || index > 11) {
                throw reader.error("expected the name of a month, or its index from 0 to 11");
            }
            return Month.of(index + 1);
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            writer.value(text(value));
        }

        @Override
        public Object readKey(JsonReader reader) {
            String key = builtIn.serialize(reader.nextName());
            Object value;
            try {
                value = builtIn.deserialize(key, type);
            } catch (JsonReadException e) {
                throw reader.error(e.reason());
            }
            if (value == null) {
                throw reader.error("expected a key that is not empty");
            }
            return value;
        }

        @Override
        public void writeKey(JsonWriter writer, Object key) {
            writer.name(text(key));
        }

        private String text(Object value) {
            boolean moment = value instanceof Calendar
                    || (value instanceof Date && !(value instanceof java.sql.Date || value instanceof java.sql.Time));
            if (!moment) {
                return value.toString();
            }
            String quoted = builtIn.serialize(value, type);
            return quoted.substring(1, quoted.length() - "Z\"".length()) + "+00:00";
        }
    }
}
