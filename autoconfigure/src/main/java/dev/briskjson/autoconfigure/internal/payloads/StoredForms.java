package dev.briskjson.autoconfigure.internal.payloads;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.convert.ConverterContext;
import dev.briskjson.convert.JsonConverter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.contract.DeclaredNames;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.stream.JsonReader;
import dev.briskjson.stream.JsonToken;
import dev.briskjson.stream.JsonWriter;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Has a serializer also read what Hibernate, Spring Data Redis and Spring Kafka store with their own mappers, which know no setting. */
final class StoredForms {
    private static final String JACKSON_2_NODE = "com.fasterxml.jackson.databind.JsonNode";
    private static final List<Class<?>> MOMENTS = List.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class);

    private StoredForms() {}

    /** On Boot 4 Hibernate still takes Jackson 2, so an entity may hold its trees. */
    static JsonSerializer forWriting(JsonSerializer serializer, ApplicationJson json) {
        if (!standsBesideJackson2(json)) {
            return serializer;
        }
        Class<?> node = ClassUtils.resolveClassName(JACKSON_2_NODE, StoredForms.class.getClassLoader());
        Supplier<TwinPayloads> jackson2 =
                SingletonSupplier.of(() -> new TwinPayloads(Jackson2Mapper.asItIs(Jackson2Mapper.likeBoots())));
        return serializer.toBuilder()
                .converterFactory((type, context) ->
                        node.isAssignableFrom(context.rawType()) ? new Foreign(jackson2, type) : null)
                .build();
    }

    static JsonSerializer forReading(JsonSerializer serializer, ApplicationJson json) {
        JsonSerializer.Builder builder = serializer.toBuilder().contract(DeclaredNames.ARE_READ);
        DateStyle dates = serializer.options().dateFormat();
        if (dates == DateStyle.EPOCH_MILLIS) {
            JsonSerializer plain = JsonSerializer.of(JsonOptions.web());
            builder.converterFactory((type, context) -> MOMENTS.contains(context.rawType())
                    ? new Timestamps(context, context.next(), plain, serializer)
                    : null);
        }
        if (IsoDates.areMisreadBy(serializer)) {
            builder.converterFactory(
                    (type, context) -> IsoDates.TYPES.contains(context.rawType()) && !context.hasFormat()
                            ? new IsoDates(context.rawType(), context.next(), serializer)
                            : null);
        }
        if (standsBesideJackson2(json)) {
            builder.converterFactory((type, context) -> {
                if (type == Month.class) {
                    json.fallback()
                            .warn(
                                    "Stored data holds a Month. Jackson 2 counts months from 0 and this application from 1, and the number does not show which of them wrote it. If Jackson 2 wrote the data, as it does for Hibernate, give the adapter Jackson2Payloads.of(mapper).");
                }
                return null;
            });
        }
        return builder.build();
    }

    private static boolean standsBesideJackson2(ApplicationJson json) {
        return ClassUtils.isPresent(JACKSON_2_NODE, StoredForms.class.getClassLoader())
                && json.jackson() != null
                && json.jackson().askedMapper().getClass().getName().startsWith("tools.jackson.");
    }

    /** Jackson writes the types of {@code java.time} as seconds with nine decimals, and we write milliseconds with none. */
    private record Timestamps(
            ConverterContext context, JsonConverter<@Nullable Object> next, JsonSerializer plain, JsonSerializer alike)
            implements JsonConverter<Object> {
        @Override
        public @Nullable Object read(JsonReader reader) {
            if (reader.peek() != JsonToken.NUMBER) {
                return next.read(reader);
            }
            String number = reader.nextRaw();
            try {
                return number.contains(".")
                        ? plain.deserialize(number, context.rawType())
                        : next.read(alike.reader(number));
            } catch (JsonReadException e) {
                throw reader.error(e.reason());
            }
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            next.write(writer, value);
        }
    }

    private record Foreign(Supplier<TwinPayloads> jackson2, Type type) implements JsonConverter<Object> {
        @Override
        public @Nullable Object read(JsonReader reader) {
            try {
                return jackson2.get().read(reader.nextRaw().getBytes(StandardCharsets.UTF_8), type);
            } catch (JsonReadException e) {
                throw reader.error(e.reason(), e);
            }
        }

        @Override
        public void write(JsonWriter writer, Object value) {
            writer.rawValue(value.toString());
        }
    }
}
