package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A parser of Jackson 2, with its context. */
@SuppressWarnings("unchecked")
final class Jackson2Input implements Dialect.Input {
    private final JsonParser parser;
    private final DefaultDeserializationContext context;

    Jackson2Input(ObjectMapper mapper, InputStream source, @Nullable Class<?> view) throws IOException {
        DeserializationConfig config = mapper.getDeserializationConfig();
        parser = mapper.createParser(source)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS.mappedFeature())
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature());
        context = ((DefaultDeserializationContext) mapper.getDeserializationContext())
                .createInstance(view == null ? config : config.withView(view), parser, mapper.getInjectableValues());
    }

    @Override
    public void advance(int tokens) throws IOException {
        for (int i = 0; i < tokens; i++) {
            parser.nextToken();
        }
    }

    @Override
    public int depth() {
        return parser.getParsingContext().getNestingDepth();
    }

    @Override
    public boolean refusesRepeatedNames() {
        return parser.isEnabled(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    }

    @Override
    public @Nullable Object value(Object deserializer, @Nullable Object typeDeserializer) throws IOException {
        JsonDeserializer<Object> reader = (JsonDeserializer<Object>) deserializer;
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return reader.getNullValue(context);
        }
        return typeDeserializer == null
                ? reader.deserialize(parser, context)
                : reader.deserializeWithType(parser, context, (TypeDeserializer) typeDeserializer);
    }

    @Override
    public @Nullable Object key(Object deserializer, String name) throws IOException {
        return ((KeyDeserializer) deserializer).deserializeKey(name, context);
    }

    @Override
    public @Nullable Object member(Object property) throws IOException {
        return ((SettableBeanProperty) property).deserialize(parser, context);
    }

    @Override
    public Object memberOf(Object property, Object owner, boolean isBuilder) throws IOException {
        parser.assignCurrentValue(owner);
        if (isBuilder) {
            return ((SettableBeanProperty) property).deserializeSetAndReturn(parser, context, owner);
        }
        ((SettableBeanProperty) property).deserializeAndSet(parser, context, owner);
        return owner;
    }

    @Override
    public @Nullable Object absent(Object property) throws IOException {
        SettableBeanProperty parameter = (SettableBeanProperty) property;
        Object value = parameter.getNullValueProvider().getAbsentValue(context);
        return value != null ? value : parameter.getValueDeserializer().getAbsentValue(context);
    }

    @Override
    public void requireResolved() throws IOException {
        context.checkUnresolvedObjectId();
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
