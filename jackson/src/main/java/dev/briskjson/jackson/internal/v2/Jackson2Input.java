package dev.briskjson.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.UTF8StreamJsonParser;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.jackson.internal.resolved.ClosedField;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A parser of Jackson 2, with its context. */
@SuppressWarnings("unchecked")
record Jackson2Input(JsonParser parser, DeserializationContext context) implements Dialect.Input {
    static Jackson2Input open(
            ObjectMapper mapper, InputStream source, @Nullable Class<?> view, Dialect.@Nullable Input sharing)
            throws IOException {
        JsonParser parser = mapper.createParser(source);
        if (sharing instanceof Jackson2Input other) {
            Jackson2Input input = new Jackson2Input(parser, other.context);
            input.resume();
            return input;
        }
        DeserializationConfig config = mapper.getDeserializationConfig();
        return new Jackson2Input(
                parser,
                ((DefaultDeserializationContext) mapper.getDeserializationContext())
                        .createInstance(
                                view == null ? config : config.withView(view), parser, mapper.getInjectableValues()));
    }

    @Override
    public void resume() {
        ClosedField.PARSER.set(context, parser);
    }

    @Override
    public void advance(int tokens) throws IOException {
        for (int i = 0; i < tokens; i++) {
            parser.nextToken();
        }
    }

    @Override
    public Object nameToExpect(String name) {
        return new SerializedString(name);
    }

    @Override
    public void passName(Object expected) throws IOException {
        parser.nextFieldName((SerializedString) expected);
        parser.nextToken();
    }

    @Override
    public boolean readsStraightFrom(InputStream source) {
        // What is dropped would count towards a limit on the length.
        return !parser.streamReadConstraints().hasMaxDocumentLength()
                && parser.getClass() == UTF8StreamJsonParser.class
                && source.equals(parser.getInputSource());
    }

    @Override
    public void dropUnread() throws IOException {
        parser.finishToken();
        parser.releaseBuffered(OutputStream.nullOutputStream());
    }

    @Override
    public int tokenId() {
        return parser.currentTokenId();
    }

    @Override
    public String text() throws IOException {
        return parser.getText();
    }

    @Override
    public @Nullable Object embedded() throws IOException {
        return parser.getEmbeddedObject();
    }

    @Override
    public void owner(@Nullable Object owner) {
        parser.assignCurrentValue(owner);
    }

    @Override
    public JsonStreamContext level() {
        JsonStreamContext innermost = parser.getParsingContext();
        return parser.hasToken(JsonToken.START_OBJECT) || parser.hasToken(JsonToken.START_ARRAY)
                ? innermost.getParent()
                : innermost;
    }

    @Override
    public int index() {
        return level().getCurrentIndex();
    }

    @Override
    public List<Dialect.Level> levels() {
        List<Dialect.Level> levels = new ArrayList<>();
        for (JsonStreamContext each = level(); each != null && !each.inRoot(); each = each.getParent()) {
            levels.add(new Dialect.Level(
                    each.inArray(), each.getCurrentValue(), each.getCurrentName(), each.getCurrentIndex()));
        }
        Collections.reverse(levels);
        return levels;
    }

    @Override
    public int depth() {
        return parser.getParsingContext().getNestingDepth();
    }

    @Override
    public boolean isAtEndOf(int depth, int index) {
        JsonStreamContext level = parser.getParsingContext();
        JsonToken token = parser.currentToken();
        return level.getNestingDepth() == depth
                && level.getCurrentIndex() == index
                && token != JsonToken.FIELD_NAME
                && token != JsonToken.START_OBJECT
                && token != JsonToken.START_ARRAY;
    }

    @Override
    public @Nullable Class<?> view() {
        return context.getActiveView();
    }

    @Override
    public <T> T kept(Class<T> kind, Supplier<T> first) {
        T known = kind.cast(context.getAttribute(kind));
        if (known == null) {
            known = first.get();
            context.setAttribute(kind, known);
        }
        return known;
    }

    @Override
    public Exception refusal(JsonReadException ours) {
        return JsonMappingException.from(parser, ours.reason(), ours);
    }

    @Override
    public boolean refusesRepeatedNames() {
        return parser.isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION);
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
        level().setCurrentValue(owner);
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
