package dev.briskjson.autoconfigure.internal.jackson3;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.JsonMediaTypes;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import java.io.IOException;
import java.io.StringWriter;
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
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.util.ConcurrentReferenceHashMap;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.FilterProvider;

/** Spring's converter for Jackson 3, which gives us every body that it can. */
final class Jackson3Converter extends JacksonJsonHttpMessageConverter implements BriskConverter {
    private static final String VIEW_HINT = JsonView.class.getName();
    private static final String FILTERS_HINT = FilterProvider.class.getName();

    private final Supplier<JsonBodies> bodies;
    private final Map<List<@Nullable Object>, OnMapper> onMappers = new ConcurrentReferenceHashMap<>(4);
    /** Set if it may stand first in a list, before the converters for text and bytes. */
    boolean mayStandFirst;

    private String prefix;

    /** The mapper is that of {@code stock}, or a copy that also knows our annotations. */
    Jackson3Converter(JacksonJsonHttpMessageConverter stock, JsonMapper mapper, Supplier<JsonBodies> bodies) {
        super(mapper);
        StockConverters.copySettings(JacksonJsonHttpMessageConverter.class, stock, this);
        this.bodies = bodies;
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
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return !declines(type.toClass())
                && (super.canRead(type, mediaType)
                        || (JsonMediaTypes.readsLines(type.toClass(), mediaType) && bodies().addsMediaTypes()));
    }

    /** Whichever of the two methods Spring has implemented, the other calls it. */
    @Override
    public boolean canWrite(Class<?> valueClass, @Nullable MediaType mediaType) {
        return !declines(valueClass) && (super.canWrite(valueClass, mediaType) || onlyWeWrite(valueClass, mediaType));
    }

    @Override
    public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
        return !declines(valueClass)
                && (super.canWrite(type, valueClass, mediaType) || onlyWeWrite(valueClass, mediaType));
    }

    private boolean onlyWeWrite(Class<?> valueClass, @Nullable MediaType mediaType) {
        return (JsonMediaTypes.writesLines(valueClass, mediaType) && bodies().addsMediaTypes())
                || (canWrite(mediaType) && !hasOwnMapper(valueClass) && bodies().writes(valueClass, mediaType));
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(ResolvableType.forClass(type), message, null);
    }

    @Override
    @SuppressWarnings("NullAway") // The JSON null is a null body, as it is in the superclass.
    public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        if (isMeantForJackson2(message)) {
            return super.read(type, message, hints);
        }
        return bodies().read(
                        types -> hints != null && hints.get("contextClass") instanceof Class<?> context
                                ? types.of(type.getType(), context)
                                : types.of(type),
                        message,
                        new JacksonCall<>(
                                choices(hints, type.toClass(), message),
                                (mapper, whole) -> mapper == null
                                        ? super.read(type, whole, hints)
                                        : onMapper(mapper).read(type, whole, hints)));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    protected void writeInternal(
            Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        Type declared = type == ResolvableType.NONE ? null : type.getType();
        bodies().write(
                        value,
                        declared,
                        prefix,
                        message,
                        new JacksonCall<>(choices(hints, value.getClass(), message), (mapper, held) -> {
                            if (mapper == null) {
                                super.writeInternal(value, type, held, hints);
                            } else {
                                onMapper(mapper).writeWhole(value, type, held, hints);
                            }
                            return null;
                        }));
    }

    private JacksonCall.Choices choices(@Nullable Map<String, Object> hints, Class<?> type, HttpMessage message) {
        Map<MediaType, JsonMapper> registered = getMappersForType(type);
        return JacksonCall.Choices.of(
                hints == null ? null : (Class<?>) hints.get(VIEW_HINT),
                hints != null && hints.get(FILTERS_HINT) != null,
                registered,
                registered.isEmpty() ? null : message.getHeaders().getContentType());
    }

    /** Keeps one for each of the few copies that the serializers have of the mapper. */
    private OnMapper onMapper(Object mapper) {
        return onMappers.computeIfAbsent(
                Arrays.asList(mapper, prefix, getDefaultCharset()), first -> new OnMapper(mapper));
    }

    /** Spring's converter as this one is set up, with another mapper. */
    private final class OnMapper extends JacksonJsonHttpMessageConverter {
        OnMapper(Object mapper) {
            super((JsonMapper) mapper);
            setDefaultCharset(Jackson3Converter.this.getDefaultCharset());
            if (!prefix.isEmpty()) {
                setJsonPrefix(prefix);
            }
        }

        void writeWhole(
                Object value, ResolvableType type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
                throws IOException {
            writeInternal(value, type, message, hints);
        }
    }

    /** Actuator and HATEOAS register mappers for their types. */
    private boolean hasOwnMapper(Class<?> type) {
        return !getMappersForType(type).isEmpty();
    }

    /** The superclass refuses such a message, where we would overlook its view. */
    private static boolean isMeantForJackson2(HttpInputMessage message) {
        return message.getClass().getName().endsWith(".MappingJacksonInputMessage");
    }

    private boolean declines(Class<?> type) {
        return mayStandFirst && JsonMediaTypes.isSentAsItIs(type);
    }

    private String askForPrefix() {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = getMapper().createGenerator(text)) {
            writePrefix(generator, "");
        }
        return text.toString();
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
