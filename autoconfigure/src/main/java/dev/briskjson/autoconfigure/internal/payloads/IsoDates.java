package dev.briskjson.autoconfigure.internal.payloads;

import dev.briskjson.JsonSerializer;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code SimpleDateFormat} takes the start of a text and drops the rest, so it may misread the dates that a library stored. */
record IsoDates(Class<?> type, JsonConverter<@Nullable Object> next, JsonSerializer alike)
        implements JsonConverter<Object> {
    static final List<Class<?>> TYPES = List.of(Date.class, Timestamp.class, Calendar.class);

    private static final String SAMPLE = "2001-02-03T04:05:06.789+00:00";
    private static final Pattern STORED =
            Pattern.compile("\"\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}(Z|\\+00:00)\"");

    static boolean areMisreadBy(JsonSerializer serializer) {
        try {
            Date read = serializer.deserialize('"' + SAMPLE + '"', Date.class);
            return read == null || !read.toInstant().equals(Instant.parse(SAMPLE));
        } catch (JsonException refused) {
            return false;
        }
    }

    @Override
    public @Nullable Object read(JsonReader reader) {
        if (reader.peek() != JsonToken.STRING) {
            return next.read(reader);
        }
        String text = reader.nextRaw();
        try {
            Object value = next.read(alike.reader(text));
            boolean isMisread = STORED.matcher(text).matches()
                    && !alike.serialize(value, type).equals(text);
            return isMisread ? of(Instant.parse(text.substring(1, text.length() - 1))) : value;
        } catch (JsonReadException e) {
            throw reader.error(e.reason());
        }
    }

    private Object of(Instant moment) {
        if (type == Calendar.class) {
            return GregorianCalendar.from(moment.atZone(ZoneOffset.UTC));
        }
        return type == Date.class ? Date.from(moment) : Timestamp.from(moment);
    }

    @Override
    public void write(JsonWriter writer, Object value) {
        next.write(writer, value);
    }
}
