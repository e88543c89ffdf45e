package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.SerializationContextExt;

/** A generator of Jackson 3, with its context. */
@SuppressWarnings("unchecked")
final class Jackson3Output implements Dialect.Output {
    private final JsonGenerator generator;
    private final SerializationContextExt context;

    Jackson3Output(ObjectWriter writer, OutputStream target, @Nullable Class<?> view) {
        generator = (view == null ? writer : writer.withView(view)).createGenerator(target);
        context = (SerializationContextExt) generator.objectWriteContext();
        // Only a value tells the context of its generator.
        context.serializeValue(generator, null);
    }

    @Override
    public void open(@Nullable Object owner) {
        if (owner == null) {
            generator.writeStartArray();
        } else {
            generator.writeStartObject(owner);
        }
    }

    @Override
    public boolean goesOnWith(Object owner) {
        generator.assignCurrentValue(owner);
        return !generator.isEnabled(StreamWriteFeature.STRICT_DUPLICATE_DETECTION);
    }

    @Override
    public void end() {
        if (generator.streamWriteContext().inObject()) {
            generator.writeEndObject();
        } else {
            generator.writeEndArray();
        }
    }

    @Override
    public void value(Object serializer, @Nullable Object typeSerializer, Object value) {
        if (typeSerializer == null) {
            ((ValueSerializer<Object>) serializer).serialize(value, generator, context);
        } else {
            ((ValueSerializer<Object>) serializer)
                    .serializeWithType(value, generator, context, (TypeSerializer) typeSerializer);
        }
    }

    @Override
    public void key(Object serializer, Object key) {
        value(serializer, null, key);
        generator.writeNull();
    }

    @Override
    public void member(Object property, Object owner) throws Exception {
        ((BeanPropertyWriter) property).serializeAsProperty(owner, generator, context);
    }

    @Override
    public void flush() {
        generator.flush();
    }

    @Override
    public void close() {
        generator.close();
    }
}
