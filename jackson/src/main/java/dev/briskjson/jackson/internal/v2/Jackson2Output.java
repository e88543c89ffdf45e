package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** A generator of Jackson 2, with its context. */
@SuppressWarnings("unchecked")
final class Jackson2Output implements Dialect.Output {
    private final JsonGenerator generator;
    private final DefaultSerializerProvider context;

    Jackson2Output(ObjectMapper mapper, OutputStream target, @Nullable Class<?> view) throws IOException {
        SerializationConfig config = mapper.getSerializationConfig();
        generator = mapper.createGenerator(target).setPrettyPrinter(null);
        context = ((DefaultSerializerProvider) mapper.getSerializerProvider())
                .createInstance(view == null ? config : config.withView(view), mapper.getSerializerFactory());
        // Only a value tells the context of its generator.
        context.serializeValue(generator, null);
    }

    @Override
    public void open(@Nullable Object owner) throws IOException {
        if (owner == null) {
            generator.writeStartArray();
        } else {
            generator.writeStartObject(owner);
        }
    }

    @Override
    public boolean goesOnWith(Object owner) {
        generator.assignCurrentValue(owner);
        return !generator.isEnabled(JsonGenerator.Feature.STRICT_DUPLICATE_DETECTION);
    }

    @Override
    public void end() throws IOException {
        if (generator.getOutputContext().inObject()) {
            generator.writeEndObject();
        } else {
            generator.writeEndArray();
        }
    }

    @Override
    public void value(Object serializer, @Nullable Object typeSerializer, Object value) throws IOException {
        if (typeSerializer == null) {
            ((JsonSerializer<Object>) serializer).serialize(value, generator, context);
        } else {
            ((JsonSerializer<Object>) serializer)
                    .serializeWithType(value, generator, context, (TypeSerializer) typeSerializer);
        }
    }

    @Override
    public void key(Object serializer, Object key) throws IOException {
        value(serializer, null, key);
        generator.writeNull();
    }

    @Override
    public void member(Object property, Object owner) throws Exception {
        ((BeanPropertyWriter) property).serializeAsField(owner, generator, context);
    }

    @Override
    public void flush() throws IOException {
        generator.flush();
    }

    @Override
    public void close() throws IOException {
        generator.close();
    }
}
