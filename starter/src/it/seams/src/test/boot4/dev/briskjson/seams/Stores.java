package dev.briskjson.seams;

import dev.briskjson.autoconfigure.adapters.Jackson2Payloads;
import dev.briskjson.autoconfigure.adapters.Jackson3Payloads;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReference;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.springframework.data.redis.serializer.GenericJacksonJsonRedisSerializer;
import org.springframework.data.redis.serializer.JacksonJsonRedisSerializer;
import org.springframework.kafka.support.JacksonMapperUtils;
import org.springframework.kafka.support.serializer.JacksonJsonSerializer;
import tools.jackson.databind.json.JsonMapper;

/** The adapters for Jackson with which the libraries store data, each with its own mapper. */
final class Stores {
    static final String SINGLE_QUOTES = "spring.jackson.json.read.allow-single-quotes=true";

    private Stores() {}

    static byte[] redis(Object value) {
        return new JacksonJsonRedisSerializer<>(Object.class).serialize(value);
    }

    static byte[] genericRedis(Object value) {
        return GenericJacksonJsonRedisSerializer.builder()
                .enableUnsafeDefaultTyping()
                .build()
                .serialize(value);
    }

    static byte[] kafka(Object value) {
        try (JacksonJsonSerializer<Object> serializer = new JacksonJsonSerializer<>()) {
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
        return Jackson3Payloads.of(JacksonMapperUtils.enhancedJsonMapper());
    }

    static JsonPayloads asGenericRedis() {
        AtomicReference<JsonMapper.Builder> settings = new AtomicReference<>();
        GenericJacksonJsonRedisSerializer.builder()
                .enableUnsafeDefaultTyping()
                .customize(settings::set)
                .build();
        return Jackson3Payloads.of(settings.get().build());
    }

    static Object node() {
        return com.fasterxml.jackson.databind.node.JsonNodeFactory.instance
                .objectNode()
                .put("a", 1);
    }
}
