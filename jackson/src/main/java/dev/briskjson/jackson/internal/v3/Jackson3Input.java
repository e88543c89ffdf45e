package dev.briskjson.jackson.internal.v3;

import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** A parser of Jackson 3, with its context. */
@SuppressWarnings("unchecked")
final class Jackson3Input implements Dialect.Input {
    private final JsonParser parser;
    private final DeserializationContextExt context;

    Jackson3Input(ObjectReader reader, InputStream source, @Nullable Class<?> view) {
        parser = (view == null ? reader : reader.withView(view)).createParser(source);
        context = (DeserializationContextExt) parser.objectReadContext();
    }

    @Override
    public void advance(int tokens) {
        for (int i = 0; i < tokens; i++) {
            parser.nextToken();
        }
    }

    @Override
    public int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    @Override
    public boolean refusesRepeatedNames() {
        return parser.isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
    }

    @Override
    public @Nullable Object value(Object deserializer, @Nullable Object typeDeserializer) {
        ValueDeserializer<Object> reader = (ValueDeserializer<Object>) deserializer;
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return reader.getNullValue(context);
        }
        return typeDeserializer == null
                ? reader.deserialize(parser, context)
                : reader.deserializeWithType(parser, context, (TypeDeserializer) typeDeserializer);
    }

    @Override
    public @Nullable Object key(Object deserializer, String name) {
        return ((KeyDeserializer) deserializer).deserializeKey(name, context);
    }

    @Override
    public @Nullable Object member(Object property) {
        return ((SettableBeanProperty) property).deserialize(parser, context);
    }

    @Override
    public Object memberOf(Object property, Object owner, boolean isBuilder) {
        parser.assignCurrentValue(owner);
        if (isBuilder) {
            return ((SettableBeanProperty) property).deserializeSetAndReturn(parser, context, owner);
        }
        ((SettableBeanProperty) property).deserializeAndSet(parser, context, owner);
        return owner;
    }

    @Override
    public @Nullable Object absent(Object property) {
        SettableBeanProperty parameter = (SettableBeanProperty) property;
        Object value = parameter.getNullValueProvider().getAbsentValue(context);
        return value != null ? value : parameter.getValueDeserializer().getAbsentValue(context);
    }

    @Override
    public void requireResolved() {
        context.checkUnresolvedObjectId();
    }

    @Override
    public void close() {
        parser.close();
    }
}
