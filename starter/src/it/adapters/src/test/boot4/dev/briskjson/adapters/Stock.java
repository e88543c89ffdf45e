package dev.briskjson.adapters;

import org.apache.kafka.common.serialization.Serializer;
import org.hibernate.type.format.FormatMapper;
import org.hibernate.type.format.jackson.JacksonJsonFormatMapper;
import org.springframework.data.redis.serializer.JacksonJsonRedisSerializer;
import org.springframework.data.redis.serializer.RedisSerializer;
import org.springframework.kafka.support.serializer.JacksonJsonSerializer;
import org.springframework.messaging.converter.JacksonJsonMessageConverter;
import org.springframework.messaging.converter.MessageConverter;
import tools.jackson.databind.json.JsonMapper;

/** The adapters for Jackson that an application has used so far. */
final class Stock {
    private Stock() {}

    static RedisSerializer<Parcel> redis() {
        return new JacksonJsonRedisSerializer<>(Parcel.class);
    }

    static Serializer<Parcel> kafka() {
        return new JacksonJsonSerializer<>();
    }

    static MessageConverter messaging() {
        return new JacksonJsonMessageConverter();
    }

    static FormatMapper columns() {
        return new JacksonJsonFormatMapper();
    }

    static String writtenByADiscoveringMapper(Object value) throws Exception {
        return JsonMapper.builder().findAndAddModules().build().writeValueAsString(value);
    }
}
