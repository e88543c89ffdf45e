package dev.briskjson.jackson.internal.v3;

import dev.briskjson.error.JsonReadException;
import dev.briskjson.jackson.internal.resolved.Dialect;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.UTF8StreamJsonParser;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** A parser of Jackson 3, with its context. */
@SuppressWarnings("unchecked")
record Jackson3Input(JsonParser parser, DeserializationContext context) implements Dialect.Input {
    static Jackson3Input open(
            ObjectReader reader, InputStream source, @Nullable Class<?> view, Dialect.@Nullable Input sharing) {
        JsonParser parser = sharing instanceof Jackson3Input other
                ? other.context.createParser(source)
                : (view == null ? reader : reader.withView(view)).createParser(source);
        Jackson3Input input = new Jackson3Input(parser, (DeserializationContext) parser.objectReadContext());
        input.resume();
        return input;
    }

    @Override
    public void resume() {
        ((DeserializationContextExt) context).assignParser(parser);
    }

    @Override
    public void advance(int tokens) {
        for (int i = 0; i < tokens; i++) {
            parser.nextToken();
        }
    }

    @Override
    public Object nameToExpect(String name) {
        return new SerializedString(name);
    }

    @Override
    public void passName(Object expected) {
        parser.nextName((SerializedString) expected);
        parser.nextToken();
    }

    @Override
    public boolean readsStraightFrom(InputStream source) {
        // What is dropped would count towards a limit on the length.
        return !parser.streamReadConstraints().hasMaxDocumentLength()
                && parser.getClass() == UTF8StreamJsonParser.class
                && source.equals(parser.streamReadInputSource());
    }

    @Override
    public void dropUnread() {
        parser.finishToken();
        parser.releaseBuffered(OutputStream.nullOutputStream());
    }

    @Override
    public int tokenId() {
        return parser.currentTokenId();
    }

    @Override
    public String text() {
        return parser.getString();
    }

    @Override
    public @Nullable Object embedded() {
        return parser.getEmbeddedObject();
    }

    @Override
    public void owner(@Nullable Object owner) {
        parser.assignCurrentValue(owner);
    }

    @Override
    public TokenStreamContext level() {
        TokenStreamContext innermost = parser.streamReadContext();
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
        for (TokenStreamContext each = level(); each != null && !each.inRoot(); each = each.getParent()) {
            levels.add(
                    new Dialect.Level(each.inArray(), each.currentValue(), each.currentName(), each.getCurrentIndex()));
        }
        Collections.reverse(levels);
        return levels;
    }

    @Override
    public int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    @Override
    public boolean isAtEndOf(int depth, int index) {
        TokenStreamContext level = parser.streamReadContext();
        JsonToken token = parser.currentToken();
        return level.getNestingDepth() == depth
                && level.getCurrentIndex() == index
                && token != JsonToken.PROPERTY_NAME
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
        return DatabindException.from(parser, ours.reason(), ours);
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
        level().assignCurrentValue(owner);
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
