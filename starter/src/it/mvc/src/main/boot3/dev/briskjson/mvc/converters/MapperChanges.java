package dev.briskjson.mvc.converters;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.briskjson.mvc.JacksonLine;
import dev.briskjson.mvc.model.Payment;
import java.io.IOException;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.http.HttpMessageConverters;
import org.springframework.context.annotation.Bean;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** What only Jackson 2 and its converter let an application change. Each class is for an application of its own. */
public final class MapperChanges {
    private MapperChanges() {}

    public static class ModuleOnConverter extends ConverterListEdit {
        ModuleOnConverter() {
            super(converters ->
                    JacksonLine.firstIn(converters).getObjectMapper().registerModule(masking()));
        }
    }

    public static class ModuleAfterStartUp {
        @Bean
        ApplicationRunner registerMasking(ObjectMapper mapper) {
            return arguments -> mapper.registerModule(masking());
        }
    }

    public static class NamingAfterStartUp {
        @Bean
        ApplicationRunner useSnakeCase(ObjectMapper mapper) {
            return arguments -> mapper.setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
        }
    }

    public static class OtherMapper extends ConverterListEdit {
        OtherMapper() {
            super(converters -> JacksonLine.firstIn(converters).setObjectMapper(maskingMapper()));
        }
    }

    /** Changes Boot's converter bean, at a time when it has already served. */
    @RestController
    public static class OtherMapperOnRequest {
        private final MappingJackson2HttpMessageConverter converter;

        OtherMapperOnRequest(MappingJackson2HttpMessageConverter converter) {
            this.converter = converter;
        }

        @PostMapping("/mask")
        String mask() {
            converter.setObjectMapper(maskingMapper());
            return "masked";
        }
    }

    public static class PrettyPrint extends ConverterListEdit {
        PrettyPrint() {
            super(converters -> JacksonLine.firstIn(converters).setPrettyPrint(true));
        }
    }

    public static class OwnList {
        @Bean
        HttpMessageConverters converters() {
            return new HttpMessageConverters(JacksonLine.snakeCaseConverter());
        }
    }

    private static ObjectMapper maskingMapper() {
        return JacksonLine.snakeCaseMapper().registerModule(masking());
    }

    private static SimpleModule masking() {
        return new SimpleModule().addSerializer(Payment.Card.class, new JsonSerializer<>() {
            @Override
            public void serialize(Payment.Card card, JsonGenerator out, SerializerProvider provider)
                    throws IOException {
                out.writeString(card.masked());
            }
        });
    }
}
