package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.JacksonBodies;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonInputMessage;

/** Spring's converter for Jackson 2, with our size limit and held response. */
@SuppressWarnings("removal") // It is the current one on Boot 3.
public final class Jackson2Converters implements JacksonBodies.Converters {

    private final Jackson2Mapper jackson;

    /** Creates converters that use this mapper. */
    public Jackson2Converters(Jackson2Mapper jackson) {
        this.jackson = jackson;
    }

    @Override
    public boolean isApplications(HttpMessageConverter<?> converter) {
        return converter instanceof MappingJackson2HttpMessageConverter json
                && (json.getClass() != MappingJackson2HttpMessageConverter.class
                        || jackson.isOtherThanBean(json.getObjectMapper()));
    }

    @Override
    public @Nullable HttpMessageConverter<?> before(HttpMessageConverter<?> stock, JacksonBodies bodies) {
        return stock instanceof MappingJackson2HttpMessageConverter json
                ? new Held(jackson.mapper(), json, bodies)
                : null;
    }

    private static final class Held extends MappingJackson2HttpMessageConverter implements JacksonBodies.Held {
        private final MappingJackson2HttpMessageConverter stock;
        private final JacksonBodies bodies;

        Held(ObjectMapper mapper, MappingJackson2HttpMessageConverter stock, JacksonBodies bodies) {
            super(mapper);
            this.stock = stock;
            this.bodies = bodies;
        }

        /** Actuator and HATEOAS register mappers of their own with Spring's converter. */
        @Override
        public boolean canRead(Type type, @Nullable Class<?> controller, @Nullable MediaType mediaType) {
            return stock.getObjectMappersForType(getJavaType(type, controller).getRawClass())
                            .isEmpty()
                    && super.canRead(type, controller, mediaType);
        }

        @Override
        public boolean canWrite(Class<?> valueClass, @Nullable MediaType mediaType) {
            return stock.getObjectMappersForType(valueClass).isEmpty() && super.canWrite(valueClass, mediaType);
        }

        @Override
        public Object read(Type type, @Nullable Class<?> controller, HttpInputMessage message) throws IOException {
            HttpInputMessage limited = bodies.limit(message, type);
            if (message instanceof MappingJacksonInputMessage viewed && viewed.getDeserializationView() != null) {
                limited = new MappingJacksonInputMessage(
                        limited.getBody(), limited.getHeaders(), viewed.getDeserializationView());
            }
            return super.read(type, controller, limited);
        }

        @Override
        protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) throws IOException {
            bodies.hold(value, type != null, message, held -> super.writeInternal(value, type, held));
        }
    }
}
