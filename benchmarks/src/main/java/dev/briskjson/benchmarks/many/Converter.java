package dev.briskjson.benchmarks.many;

import java.io.IOException;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;

/** The two calls that Spring makes, which are spelled one way for Jackson 2 and another for Jackson 3. */
interface Converter {
    Object read(ResolvableType type, HttpInputMessage request) throws IOException;

    void write(Object value, ResolvableType type, HttpOutputMessage response) throws IOException;

    @SuppressWarnings("unchecked") // A converter for JSON takes any object.
    static Converter of(HttpMessageConverter<?> json) {
        return json instanceof GenericHttpMessageConverter
                ? new Generic((GenericHttpMessageConverter<Object>) json)
                : new Smart((SmartHttpMessageConverter<Object>) json);
    }

    record Generic(GenericHttpMessageConverter<Object> converter) implements Converter {
        @Override
        public Object read(ResolvableType type, HttpInputMessage request) throws IOException {
            return converter.read(type.getType(), null, request);
        }

        @Override
        public void write(Object value, ResolvableType type, HttpOutputMessage response) throws IOException {
            converter.write(value, type.getType(), MediaType.APPLICATION_JSON, response);
        }
    }

    record Smart(SmartHttpMessageConverter<Object> converter) implements Converter {
        @Override
        public Object read(ResolvableType type, HttpInputMessage request) throws IOException {
            return converter.read(type, request, null);
        }

        @Override
        public void write(Object value, ResolvableType type, HttpOutputMessage response) throws IOException {
            converter.write(value, type, MediaType.APPLICATION_JSON, response, null);
        }
    }
}
