package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TreeNode;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.UTF8JsonGenerator;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.SerializationContextExt;

/** A generator of Jackson 3, with its context. */
@SuppressWarnings("unchecked")
record Jackson3Output(JsonGenerator generator, SerializationContext context) implements Dialect.Output {
    private static final JsonFactory PLAIN = new JsonFactory();

    static Jackson3Output open(
            ObjectWriter writer, OutputStream target, @Nullable Class<?> view, Dialect.@Nullable Output sharing) {
        if (sharing instanceof Jackson3Output other && !other.context.hasPrettyPrinter()) {
            return new Jackson3Output(other.context.createGenerator(target), other.context);
        }
        JsonGenerator generator = (view == null ? writer : writer.withView(view)).createGenerator(target);
        SerializationContextExt context = (SerializationContextExt) generator.objectWriteContext();
        // Only a value tells the context of its generator.
        context.serializeValue(generator, null);
        return new Jackson3Output(generator, sharing instanceof Jackson3Output other ? other.context : context);
    }

    Jackson3Output plainOn(OutputStream target) {
        ObjectWriteContext plain = new ObjectWriteContext.Base() {
            @Override
            public int getStreamWriteFeatures(int defaults) {
                return context.getStreamWriteFeatures(defaults);
            }

            @Override
            public void writeValue(JsonGenerator to, Object value) {
                context.writeValue(to, value);
            }

            @Override
            public void writeTree(JsonGenerator to, TreeNode tree) {
                context.writeTree(to, tree);
            }
        };
        return new Jackson3Output(PLAIN.createGenerator(plain, target), context);
    }

    @Override
    public void start(boolean isArray, @Nullable Object owner) {
        if (isArray) {
            generator.writeStartArray(owner);
        } else {
            generator.writeStartObject(owner);
        }
    }

    @Override
    public void name(String name) {
        generator.writeName(name);
    }

    @Override
    public void scalar(@Nullable Object value) {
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
    public boolean wroteRaw(String json) {
        boolean isPlain = generator instanceof UTF8JsonGenerator
                && generator.getPrettyPrinter() == null
                && generator.getCharacterEscapes() == null
                && generator.getHighestNonEscapedChar() == 0;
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
    public TokenStreamContext level() {
        return generator.streamWriteContext();
    }

    @Override
    public List<Dialect.Level> levels() {
        List<Dialect.Level> levels = new ArrayList<>();
        for (TokenStreamContext each = level(); each != null && !each.inRoot(); each = each.getParent()) {
            int index = levels.isEmpty() ? each.getEntryCount() : each.getCurrentIndex();
            levels.add(new Dialect.Level(each.inArray(), each.currentValue(), each.currentName(), index));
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
        return generator.streamWriteOutputTarget();
    }

    @Override
    public boolean hasGeneratorOf(Dialect.Output other) {
        return other instanceof Jackson3Output that && generator.equals(that.generator);
    }

    @Override
    public @Nullable Class<?> view() {
        return context.getActiveView();
    }

    @Override
    public void byClass(Object value, @Nullable Object property, @Nullable Object typeSerializer) {
        value(context.findContentValueSerializer(value.getClass(), (BeanProperty) property), typeSerializer, value);
    }

    @Override
    public Object startTyped(Object typeSerializer, Object value, int bracket) {
        TypeSerializer typing = (TypeSerializer) typeSerializer;
        JsonToken shape = bracket == '{'
                ? JsonToken.START_OBJECT
                : bracket == '[' ? JsonToken.START_ARRAY : JsonToken.VALUE_STRING;
        WritableTypeId id = typing.typeId(value, shape);
        WritableTypeId started = typing.writeTypePrefix(generator, context, id);
        return started != null ? started : id;
    }

    @Override
    public void endTyped(Object typeSerializer, Object started) {
        ((TypeSerializer) typeSerializer).writeTypeSuffix(generator, context, (WritableTypeId) started);
    }

    @Override
    public void end() {
        if (level().inObject()) {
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
