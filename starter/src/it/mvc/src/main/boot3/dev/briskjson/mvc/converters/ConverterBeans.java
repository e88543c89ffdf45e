package dev.briskjson.mvc.converters;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.mvc.JacksonLine;
import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;

/** Converters that an application declares as beans. Each class is for an application of its own. */
public final class ConverterBeans {
    private ConverterBeans() {}

    public static class OwnMapper {
        @Bean
        MappingJackson2HttpMessageConverter converter() {
            return JacksonLine.snakeCaseConverter();
        }
    }

    /** Has Boot's mapper, so that only its class tells it from the stock one. */
    public static class Subclass extends MappingJackson2HttpMessageConverter {
        Subclass(ObjectMapper mapper) {
            super(mapper);
        }

        @Override
        protected void writePrefix(JsonGenerator out, Object body) throws IOException {
            out.writeRaw("while(1);\n");
        }
    }
}
