package dev.briskjson.seams;

import dev.briskjson.autoconfigure.adapters.Jackson2Payloads;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReference;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.springframework.data.redis.serializer.GenericJackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.Jackson2JsonRedisSerializer;
import org.springframework.kafka.support.JacksonUtils;
import org.springframework.kafka.support.serializer.JsonSerializer;

/** The adapters for Jackson with which the libraries store data, each with its own mapper. */
final class Stores {
    static final String SINGLE_QUOTES = "spring.jackson.parser.allow-single-quotes=true";

    private Stores() {}

    static byte[] redis(Object value) {
        return new Jackson2JsonRedisSerializer<>(Object.class).serialize(value);
    }

    static byte[] genericRedis(Object value) {
        return new GenericJackson2JsonRedisSerializer().serialize(value);
    }

    static byte[] kafka(Object value) {
        try (JsonSerializer<Object> serializer = new JsonSerializer<>()) {
            return serializer.serialize("topic", value);
        }
    }

    static byte[] column(Object value) {
        return new JacksonJsonFormatMapper()
                .toString(value, Columns.of(value.getClass()), null)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The recipes of the manual. */
    static JsonPayloads asHibernate() {
        return Jackson2Payloads.of(new com.fasterxml.jackson.databind.ObjectMapper().findAndRegisterModules());
    }

    static JsonPayloads asKafka() {
        return Jackson2Payloads.of(JacksonUtils.enhancedObjectMapper());
    }

    static JsonPayloads asGenericRedis() {
        AtomicReference<JsonPayloads> payloads = new AtomicReference<>();
        new GenericJackson2JsonRedisSerializer().configure(mapper -> payloads.set(Jackson2Payloads.of(mapper)));
        return payloads.get();
    }

    static Object node() {
        return com.fasterxml.jackson.databind.node.JsonNodeFactory.instance
                .objectNode()
                .put("a", 1);
    }
}
