package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.autoconfigure.internal.http.JacksonBodies;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import tools.jackson.databind.json.JsonMapper;

/** Spring's converter for Jackson 3, with our size limit and held response. */
public final class Jackson3Converters implements JacksonBodies.Converters {

    private final Jackson3Mapper jackson;

    /** Creates converters that use this mapper. */
    public Jackson3Converters(Jackson3Mapper jackson) {
        this.jackson = jackson;
    }

    @Override
    public boolean isApplications(HttpMessageConverter<?> converter) {
        return converter instanceof JacksonJsonHttpMessageConverter json
                && (json.getClass() != JacksonJsonHttpMessageConverter.class
                        || jackson.isOtherThanBean(json.getMapper()));
    }

    @Override
    public @Nullable HttpMessageConverter<?> before(HttpMessageConverter<?> stock, JacksonBodies bodies) {
        return stock instanceof JacksonJsonHttpMessageConverter json ? new Held(jackson.mapper(), json, bodies) : null;
    }

    private static final class Held extends JacksonJsonHttpMessageConverter implements JacksonBodies.Held {
        private final JacksonJsonHttpMessageConverter stock;
        private final JacksonBodies bodies;

        Held(JsonMapper mapper, JacksonJsonHttpMessageConverter stock, JacksonBodies bodies) {
            super(mapper);
            this.stock = stock;
            this.bodies = bodies;
        }

        /** Actuator and HATEOAS register mappers of their own with Spring's converter. */
        @Override
        public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
            return stock.getMappersForType(type.toClass()).isEmpty() && super.canRead(type, mediaType);
        }

        @Override
        public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
            return stock.getMappersForType(valueClass).isEmpty() && super.canWrite(type, valueClass, mediaType);
        }

        @Override
        public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
                throws IOException {
            return super.read(type, bodies.limit(message, type.getType()), hints);
        }

        @Override
        protected void writeInternal(
                Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
                throws IOException {
            bodies.hold(
                    value,
                    !type.equals(ResolvableType.NONE),
                    message,
                    held -> super.writeInternal(value, type, held, hints));
        }
    }
}
