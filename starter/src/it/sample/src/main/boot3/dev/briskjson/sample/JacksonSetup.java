package dev.briskjson.sample;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.datatype.jsr310.ser.LocalDateSerializer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** What the application tells Jackson in code. */
@Configuration(proxyBeanMethods = false)
class JacksonSetup {

    @Bean
    Module libraryModule() {
        return new SimpleModule("library")
                .setMixInAnnotation(Dtos.Supplier.class, Dtos.SupplierMixin.class)
                .addSerializer(Dtos.CardNumber.class, ToStringSerializer.instance);
    }

    @Bean
    @Profile("tuned")
    Module jdkTypesModule() {
        return new SimpleModule("jdk-types")
                .addSerializer(Long.class, ToStringSerializer.instance)
                .addSerializer(LocalDate.class, new LocalDateSerializer(DateTimeFormatter.BASIC_ISO_DATE));
    }

    @Bean
    @Primary
    @Profile("own-mapper")
    JsonMapper ownMapper(Module libraryModule) {
        return JsonMapper.builder()
                .findAndAddModules()
                .addModule(libraryModule)
                .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build();
    }

    @RestController
    static class TreeApi {
        @PostMapping("/tree")
        Map<String, Object> tree(@RequestBody JsonNode tree) {
            return Map.of("tree", tree);
        }
    }
}
