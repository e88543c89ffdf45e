package dev.briskjson.mvc.converters;

import dev.briskjson.mvc.JacksonLine;
import org.springframework.context.annotation.Bean;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

/** Converters that an application declares as beans. Each class is for an application of its own. */
public final class ConverterBeans {
    private ConverterBeans() {}

    public static class OwnMapper {
        @Bean
        JacksonJsonHttpMessageConverter converter() {
            return JacksonLine.snakeCaseConverter();
        }
    }

    /** Has Boot's mapper, so that only its class tells it from the stock one. */
    public static class Subclass extends JacksonJsonHttpMessageConverter {
        Subclass(JsonMapper mapper) {
            super(mapper);
        }

        @Override
        protected void writePrefix(JsonGenerator out, Object body) {
            out.writeRaw("while(1);\n");
        }
    }
}
