package dev.briskjson.adapters;

import dev.briskjson.autoconfigure.adapters.BriskJsonFormatMapper;
import dev.briskjson.autoconfigure.adapters.BriskJsonKafkaDeserializer;
import dev.briskjson.autoconfigure.adapters.BriskJsonKafkaSerializer;
import dev.briskjson.autoconfigure.adapters.JsonPayloads;
import org.springframework.boot.hibernate.autoconfigure.HibernatePropertiesCustomizer;
import org.springframework.boot.kafka.autoconfigure.DefaultKafkaConsumerFactoryCustomizer;
import org.springframework.boot.kafka.autoconfigure.DefaultKafkaProducerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.kafka.support.serializer.ErrorHandlingDeserializer;

class BootsCustomizers {
    @Bean
    DefaultKafkaProducerFactoryCustomizer producers(JsonPayloads json) {
        return factory -> factory.setValueSerializer(new BriskJsonKafkaSerializer<>(json));
    }

    @Bean
    DefaultKafkaConsumerFactoryCustomizer consumers(JsonPayloads json) {
        return factory -> factory.setValueDeserializer(
                new ErrorHandlingDeserializer<>(new BriskJsonKafkaDeserializer<>(json, Parcel.class)));
    }

    @Bean
    HibernatePropertiesCustomizer columns(JsonPayloads json) {
        return properties -> properties.put("hibernate.type.json_format_mapper", new BriskJsonFormatMapper(json));
    }
}
