package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.JsonMediaTypes;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.jackson.internal.v2.Jackson2Mapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonInputMessage;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Spring's converter for Jackson 2, which gives us every body that it can. */
@SuppressWarnings("removal") // It is the current one on Boot 3.
final class Jackson2Converter extends MappingJackson2HttpMessageConverter implements BriskConverter {
    private final FollowedMapper followed;
    private final Map<List<@Nullable Object>, OnMapper> onMappers = new ConcurrentReferenceHashMap<>(4);
    /** Set if it may stand first in a list, before the converters for text and bytes. */
    boolean mayStandFirst;

    private String prefix;

    Jackson2Converter(MappingJackson2HttpMessageConverter stock, Jackson2Mapper jackson, Supplier<JsonBodies> shared) {
        super(stock.getObjectMapper());
        StockConverters.copySettings(MappingJackson2HttpMessageConverter.class, stock, this);
        followed = new FollowedMapper(jackson, shared);
        prefix = askForPrefix();
    }

    @Override
    public void setJsonPrefix(String jsonPrefix) {
        super.setJsonPrefix(jsonPrefix);
        prefix = askForPrefix();
    }

    @Override
    public void setPrefixJson(boolean prefixJson) {
        super.setPrefixJson(prefixJson);
        prefix = askForPrefix();
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        List<MediaType> stock = super.getSupportedMediaTypes(type);
        return Stream.class.isAssignableFrom(type) && bodies().addsMediaTypes()
                ? JsonMediaTypes.supported(type, stock)
                : stock;
    }

    /** Lets a client follow a redirect or answer a challenge. */
    @Override
    public boolean canWriteRepeatedly(Object body, @Nullable MediaType contentType) {
        return !JsonBodies.isLazy(body);
    }

    @Override
    @SuppressWarnings("removal") // What Spring asks before 7.1.
    protected boolean supportsRepeatableWrites(Object body) {
        return canWriteRepeatedly(body, null);
    }

    @Override
    public boolean canRead(Type type, @Nullable Class<?> controller, @Nullable MediaType mediaType) {
        if (type instanceof Class<?> plain && declines(plain)) {
            return false;
        } else if (canRead(mediaType)) {
            return (bodies().reads(type, controller) && !hasOwnMapper(raw(type, controller)))
                    || super.canRead(type, controller, mediaType);
        }
        return JsonMediaTypes.readsLines(ResolvableType.forType(type).toClass(), mediaType)
                && bodies().addsMediaTypes();
    }

    @Override
    public boolean canWrite(Class<?> valueClass, @Nullable MediaType mediaType) {
        if (declines(valueClass)) {
            return false;
        }
        return (JsonMediaTypes.writesLines(valueClass, mediaType) && bodies().addsMediaTypes())
                || (canWrite(mediaType) && !hasOwnMapper(valueClass) && bodies().writes(valueClass, mediaType))
                || super.canWrite(valueClass, mediaType);
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    @SuppressWarnings("NullAway") // The JSON null is a null body, as it is in the superclass.
    public Object read(Type type, @Nullable Class<?> controller, HttpInputMessage message) throws IOException {

        Class<?> view = message instanceof MappingJacksonInputMessage chosen ? chosen.getDeserializationView() : null;
        return bodies().read(
                        types -> types.of(type, controller),
                        message,
                        new JacksonCall<>(choices(view, false, raw(type, controller), message), (mapper, whole) -> {
                            HttpInputMessage viewed = view == null
                                    ? whole
                                    : new MappingJacksonInputMessage(whole.getBody(), whole.getHeaders(), view);
                            return mapper == null
                                    ? super.read(type, controller, viewed)
                                    : onMapper(mapper).read(type, controller, viewed);
                        }));
    }

    @Override
    protected void writeInternal(Object body, @Nullable Type type, HttpOutputMessage message) throws IOException {
        MappingJacksonValue wrapper = body instanceof MappingJacksonValue wrapped ? wrapped : null;
        Object value = wrapper == null ? body : wrapper.getValue();
        Class<?> view = wrapper == null ? null : wrapper.getSerializationView();
        JacksonCall.Choices choices =
                choices(view, wrapper != null && wrapper.getFilters() != null, value.getClass(), message);
        bodies().write(value, type, prefix, message, new JacksonCall<>(choices, (mapper, held) -> {
            if (mapper == null) {
                super.writeInternal(body, type, held);
            } else {
                onMapper(mapper).writeWhole(body, type, held);
            }
            return null;
        }));
    }

    /** Keeps one for each of the few copies that the serializers have of the mapper. */
    private OnMapper onMapper(Object mapper) {
        return onMappers.computeIfAbsent(
                Arrays.asList(mapper, prefix, getDefaultCharset()), first -> new OnMapper(mapper));
    }

    /** Spring's converter as this one is set up, with another mapper. */
    private final class OnMapper extends MappingJackson2HttpMessageConverter {
        OnMapper(Object mapper) {
            super((ObjectMapper) mapper);
            setDefaultCharset(Jackson2Converter.this.getDefaultCharset());
            if (!prefix.isEmpty()) {
                setJsonPrefix(prefix);
            }
        }

        void writeWhole(Object body, @Nullable Type type, HttpOutputMessage message) throws IOException {
            writeInternal(body, type, message);
        }
    }

    private JacksonCall.Choices choices(
            @Nullable Class<?> view, boolean hasFilters, Class<?> type, HttpMessage message) {
        Map<MediaType, ObjectMapper> registered = getObjectMappersForType(type);
        return JacksonCall.Choices.of(
                view,
                hasFilters,
                registered,
                registered.isEmpty() ? null : message.getHeaders().getContentType());
    }

    private Class<?> raw(Type type, @Nullable Class<?> controller) {
        return type instanceof Class<?> plain
                ? plain
                : getJavaType(type, controller).getRawClass();
    }

    /** Actuator and HATEOAS register mappers for their types. */
    private boolean hasOwnMapper(Class<?> type) {
        return !getObjectMappersForType(type).isEmpty();
    }

    /** The application may replace the mapper, or change it, at any time. */
    @Override
    public JsonBodies bodies() {
        return followed.of(getObjectMapper());
    }

    private boolean declines(Class<?> type) {
        return mayStandFirst && JsonMediaTypes.isSentAsItIs(type);
    }

    private String askForPrefix() {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
            writePrefix(generator, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
