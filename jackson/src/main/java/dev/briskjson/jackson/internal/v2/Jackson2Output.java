package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.UTF8JsonGenerator;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A generator of Jackson 2, with its context. */
@SuppressWarnings("unchecked")
record Jackson2Output(JsonGenerator generator, SerializerProvider context) implements Dialect.Output {
    private static final JsonFactory PLAIN = new JsonFactory();

    static Jackson2Output open(
            ObjectMapper mapper, OutputStream target, @Nullable Class<?> view, Dialect.@Nullable Output sharing)
            throws IOException {
        JsonGenerator generator = mapper.createGenerator(target).setPrettyPrinter(null);
        if (sharing instanceof Jackson2Output other) {
            return new Jackson2Output(generator, other.context);
        }
        SerializationConfig config = mapper.getSerializationConfig();
        DefaultSerializerProvider context = ((DefaultSerializerProvider) mapper.getSerializerProvider())
                .createInstance(view == null ? config : config.withView(view), mapper.getSerializerFactory());
        // Only a value tells the context of its generator.
        context.serializeValue(generator, null);
        return new Jackson2Output(generator, context);
    }

    Jackson2Output plainOn(OutputStream target) throws IOException {
        JsonGenerator.Feature plainDecimals = JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN;
        return new Jackson2Output(
                PLAIN.createGenerator(target)
                        .setCodec(generator.getCodec())
                        .configure(plainDecimals, generator.isEnabled(plainDecimals)),
                context);
    }

    @Override
    public void start(boolean isArray, @Nullable Object owner) throws IOException {
        if (isArray) {
            generator.writeStartArray(owner);
        } else {
            generator.writeStartObject(owner);
        }
    }

    @Override
    public void name(String name) throws IOException {
        generator.writeFieldName(name);
    }

    @Override
    public void scalar(@Nullable Object value) throws IOException {
        if (value == null) {
            generator.writeNull();
        } else if (value instanceof String text) {
            generator.writeString(text);
        } else if (value instanceof Boolean flag) {
            generator.writeBoolean(flag);
        } else if (value instanceof Long whole && whole == whole.intValue()) {
            generator.writeNumber(whole.intValue());
        } else if (value instanceof Long whole) {
            generator.writeNumber(whole.longValue());
        } else if (value instanceof Double decimal) {
            generator.writeNumber(decimal.doubleValue());
        } else if (value instanceof BigInteger whole) {
            generator.writeNumber(whole);
        } else {
            generator.writeNumber((BigDecimal) value);
        }
    }

    @Override
    public boolean wroteRaw(String json) throws IOException {
        boolean isPlain = generator instanceof UTF8JsonGenerator
                && generator.getPrettyPrinter() == null
                && generator.getCharacterEscapes() == null
                && generator.getHighestEscapedChar() == 0;
        if (isPlain) {
            generator.writeRawValue(json);
        }
        return isPlain;
    }

    @Override
    public void owner(@Nullable Object owner) {
        generator.assignCurrentValue(owner);
    }

    @Override
    public JsonStreamContext level() {
        return generator.getOutputContext();
    }

    @Override
    public List<Dialect.Level> levels() {
        List<Dialect.Level> levels = new ArrayList<>();
        for (JsonStreamContext each = level(); each != null && !each.inRoot(); each = each.getParent()) {
            int index = levels.isEmpty() ? each.getEntryCount() : each.getCurrentIndex();
            levels.add(new Dialect.Level(each.inArray(), each.getCurrentValue(), each.getCurrentName(), index));
        }
        Collections.reverse(levels);
        return levels;
    }

    @Override
    public int depth() {
        return level().getNestingDepth();
    }

    @Override
    public int separator() {
        return level().inObject() ? ':' : level().inArray() && level().getEntryCount() > 0 ? ',' : 0;
    }

    @Override
    public @Nullable Object stream() {
        return generator.getOutputTarget();
    }

    @Override
    public boolean hasGeneratorOf(Dialect.Output other) {
        return other instanceof Jackson2Output that && generator.equals(that.generator);
    }

    @Override
    public @Nullable Class<?> view() {
        return context.getActiveView();
    }

    @Override
    public void byClass(Object value, @Nullable Object property, @Nullable Object typeSerializer) throws IOException {
        value(context.findContentValueSerializer(value.getClass(), (BeanProperty) property), typeSerializer, value);
    }

    @Override
    public Object startTyped(Object typeSerializer, Object value, int bracket) throws IOException {
        TypeSerializer typing = (TypeSerializer) typeSerializer;
        JsonToken shape = bracket == '{'
                ? JsonToken.START_OBJECT
                : bracket == '[' ? JsonToken.START_ARRAY : JsonToken.VALUE_STRING;
        WritableTypeId id = typing.typeId(value, shape);
        WritableTypeId started = typing.writeTypePrefix(generator, id);
        return started != null ? started : id;
    }

    @Override
    public void endTyped(Object typeSerializer, Object started) throws IOException {
        ((TypeSerializer) typeSerializer).writeTypeSuffix(generator, (WritableTypeId) started);
    }

    @Override
    public void end() throws IOException {
        if (level().inObject()) {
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
