package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;

/** The converter of an application that has no JSON library but ours. */
final class PlainJsonConverter extends AbstractGenericHttpMessageConverter<Object> implements BriskConverter {
    private final Supplier<JsonBodies> bodies;

    /** Whether it may stand first in a list, before the converters for text and bytes. */
    private final boolean mayStandFirst;

    PlainJsonConverter(Supplier<JsonBodies> bodies, boolean mayStandFirst) {
        super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
        this.bodies = bodies;
        this.mayStandFirst = mayStandFirst;
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return ProblemDetail.class.isAssignableFrom(type)
                ? List.of(MediaType.APPLICATION_PROBLEM_JSON)
                : JsonMediaTypes.supported(type, getSupportedMediaTypes());
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return canRead(type, null, mediaType);
    }

    @Override
    public boolean canRead(Type type, @Nullable Class<?> controller, @Nullable MediaType mediaType) {
        if (mayStandFirst && type instanceof Class<?> plain && JsonMediaTypes.isSentAsItIs(plain)) {
            return false;
        }
        return canRead(mediaType)
                || JsonMediaTypes.readsLines(ResolvableType.forType(type).toClass(), mediaType);
    }

    @Override
    public boolean canWrite(Class<?> valueClass, @Nullable MediaType mediaType) {
        if (mayStandFirst && JsonMediaTypes.isSentAsItIs(valueClass)) {
            return false;
        }
        return (canWrite(mediaType) && JsonMediaTypes.charsetOf(mediaType).canEncode())
                || JsonMediaTypes.writesLines(valueClass, mediaType);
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
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    @SuppressWarnings("NullAway") // The JSON null is a null body, as it is with Spring's own converters.
    public Object read(Type type, @Nullable Class<?> controller, HttpInputMessage message) throws IOException {
        return bodies().read(types -> types.of(type, controller), message, null);
    }

    @Override
    protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) throws IOException {
        bodies().write(value, type, "", message, null);
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
