package dev.briskjson.adapters;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.apache.kafka.common.serialization.Serializer;
import org.hibernate.type.format.FormatMapper;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.springframework.data.redis.serializer.Jackson2JsonRedisSerializer;
import org.springframework.data.redis.serializer.RedisSerializer;
import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;
import org.springframework.kafka.support.serializer.JsonSerializer;
import org.springframework.messaging.converter.MappingJackson2MessageConverter;
import org.springframework.messaging.converter.MessageConverter;

/** The adapters for Jackson that an application has used so far. */
final class Stock {
    private Stock() {}

    static RedisSerializer<Parcel> redis() {
        return new Jackson2JsonRedisSerializer<>(
                Jackson2ObjectMapperBuilder.json().build(), Parcel.class);
    }

    static Serializer<Parcel> kafka() {
        return new JsonSerializer<>();
    }

    static MessageConverter messaging() {
        return new MappingJackson2MessageConverter(
                Jackson2ObjectMapperBuilder.json().build());
    }

    static FormatMapper columns() {
        return new JacksonJsonFormatMapper();
    }

    static String writtenByADiscoveringMapper(Object value) throws Exception {
        return new ObjectMapper().findAndRegisterModules().writeValueAsString(value);
    }
}
