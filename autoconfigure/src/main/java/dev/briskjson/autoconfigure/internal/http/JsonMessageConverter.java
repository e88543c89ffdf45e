package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.autoconfigure.internal.fallback.ViewedBody;
import dev.briskjson.error.JsonException;
import dev.briskjson.error.JsonTooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Reads and writes JSON bodies. Servers and clients differ in what they hold back and in how they report failure. */
public abstract class JsonMessageConverter extends AbstractGenericHttpMessageConverter<Object> {
    private static final List<MediaType> PROBLEM_TYPES = List.of(MediaType.APPLICATION_PROBLEM_JSON);

    private static final MediaType ANY_JSON = new MediaType("application", "*+json");
    private static final List<MediaType> STREAM_TYPES =
            List.of(MediaType.APPLICATION_JSON, ANY_JSON, MediaType.APPLICATION_NDJSON);

    private final ApplicationJson json;
    private final BodyEncoder encoder;
    private final BodyEncoder compactEncoder;
    private final Map<Declaration, BodyType> bodyTypes = new ConcurrentHashMap<>();

    private record Declaration(Type type, @Nullable Class<?> controller) {}

    JsonMessageConverter(ApplicationJson json) {
        super(MediaType.APPLICATION_JSON, ANY_JSON);
        this.json = json;
        this.encoder = new BodyEncoder(json.serializer());
        this.compactEncoder = encoder.compact();
    }

    long sizeLimit() {
        return json.serializer().options().maxDocumentSize();
    }

    /** Returns how many bytes of this body are held back, or a negative number if it flows from the start. */
    abstract long holdLimit(Object body);

    /** Returns whether {@code canWrite} with this media type chooses the converter, and does not just list types. */
    abstract boolean isChoosingWriter(@Nullable MediaType mediaType);

    /** Returns the stream that the application gets for a body's elements. */
    abstract Stream<?> deliver(IncomingElements elements);

    /** Returns the exception for a body that could not be read. */
    abstract RuntimeException readFailure(JsonException failure, Type type, HttpInputMessage message);

    /** Returns the exception for a body that could not be written, of which a part may have been sent. */
    abstract RuntimeException writeFailure(RuntimeException failure, Type type, boolean partlySent);

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        if (Stream.class.isAssignableFrom(type)) {
            return STREAM_TYPES;
        }
        return ProblemDetail.class.isAssignableFrom(type) ? PROBLEM_TYPES : getSupportedMediaTypes();
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return canRead(type, null, mediaType);
    }

    @Override
    public boolean canRead(Type type, @Nullable Class<?> controller, @Nullable MediaType mediaType) {
        if (isLines(mediaType)) {
            return bodyType(type, controller).element() != null;
        }
        return canRead(mediaType) && isOurs(bodyType(type, controller), mediaType != null);
    }

    @Override
    public boolean canWrite(Class<?> valueClass, @Nullable MediaType mediaType) {
        if (isLines(mediaType)) {
            return canWriteLines(valueClass, mediaType);
        }
        return canWrite(mediaType) && isOurs(bodyType(valueClass, null), true);
    }

    @Override
    public boolean canWrite(@Nullable Type type, Class<?> valueClass, @Nullable MediaType mediaType) {
        if (isLines(mediaType)) {
            return canWriteLines(valueClass, mediaType);
        }
        if (!canWrite(mediaType)) {
            return false;
        }
        boolean choosing = isChoosingWriter(mediaType);
        if (type == null) {
            return isOurs(bodyType(valueClass, null), choosing);
        }
        BodyType declared = bodyType(type, null);
        return isOurs(declared, choosing)
                && (declared.raw() == valueClass || isOurs(bodyType(valueClass, null), choosing));
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        if (mediaType == null) {
            return true;
        }
        Charset charset = mediaType.getCharset();
        boolean actuator = mediaType.getSubtype().startsWith("vnd.spring-boot.actuator");
        return super.canWrite(mediaType)
                && (charset == null || charset.canEncode())
                && !(actuator && json.fallback().isAvailable());
    }

    /** Spring asks several times for each request. It keeps both parts in lower case, so no case has to be ignored. */
    private static boolean isLines(@Nullable MediaType mediaType) {
        return mediaType != null
                && mediaType.getSubtype().equals(MediaType.APPLICATION_NDJSON.getSubtype())
                && mediaType.getType().equals(MediaType.APPLICATION_NDJSON.getType());
    }

    private static boolean canWriteLines(Class<?> valueClass, @Nullable MediaType mediaType) {
        Charset charset = mediaType != null ? mediaType.getCharset() : null;
        return Stream.class.isAssignableFrom(valueClass) && (charset == null || charset.equals(StandardCharsets.UTF_8));
    }

    private static boolean isOurs(BodyType body, boolean choosing) {
        Runnable leftToJackson = body.leftToJackson();
        if (leftToJackson != null && choosing) {
            leftToJackson.run();
        }
        return leftToJackson == null;
    }

    private BodyType bodyType(Type type, @Nullable Class<?> controller) {
        Declaration declaration = new Declaration(type, type instanceof Class<?> ? null : controller);
        BodyType known = bodyTypes.get(declaration);
        if (known == null) {
            known = BodyType.of(type, controller, json);
            bodyTypes.put(declaration, known);
        }
        return known;
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    @SuppressWarnings("NullAway") // The JSON null is a null body, as it is with Spring's own converters.
    public Object read(Type type, @Nullable Class<?> controller, HttpInputMessage message) throws IOException {
        BodyType body = bodyType(type, controller);
        CountingInput input = new CountingInput(message.getBody());
        if (body.element() != null) {
            return deliver(new IncomingElements(
                    elements(input, body.element(), message),
                    input,
                    body.reading().get(),
                    failure -> elementFailure(failure, body.type(), message)));
        }
        long start = System.nanoTime();
        boolean succeeded = false;
        try {
            Object value = decode(input, body.type(), message);
            succeeded = true;
            return value;
        } catch (JsonException e) {
            throw readFailure(e, body.type(), message);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            body.reading().get().record(succeeded, System.nanoTime() - start, input.count());
        }
    }

    private Stream<?> elements(InputStream input, Type element, HttpInputMessage message) {
        Charset charset = charsetOf(message.getHeaders());
        InputStream bytes = isUnicode(charset) ? input : new Utf8Input(input, charset);
        JsonSerializer reader =
                message instanceof ViewedMessage viewed ? json.fallback().underView(viewed.view()) : json.serializer();
        try {
            return isLines(message.getHeaders().getContentType())
                    ? reader.deserializeLines(bytes, element)
                    : reader.deserializeArray(bytes, element);
        } catch (JsonException e) {
            throw readFailure(e, element, message);
        }
    }

    private RuntimeException elementFailure(RuntimeException failure, Type type, HttpInputMessage message) {
        if (failure instanceof UncheckedIOException) {
            return new HttpMessageNotReadableException(
                    "Could not read the rest of the body", failure.getCause(), message);
        }
        return failure instanceof JsonException e ? readFailure(e, type, message) : failure;
    }

    /** The serializer tells these apart by itself. */
    private static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-") || charset.equals(StandardCharsets.US_ASCII);
    }

    private @Nullable Object decode(InputStream input, Type type, HttpInputMessage message) {
        HttpHeaders headers = message.getHeaders();
        long limit = sizeLimit();
        if (headers.getContentLength() > limit) {
            throw new JsonTooLargeException(limit, "$", 1, 1);
        }
        Charset charset = charsetOf(headers);
        if (message instanceof ViewedMessage viewed) {
            return json.fallback().readView(new InputStreamReader(input, charset.newDecoder()), type, viewed.view());
        }
        return isUnicode(charset)
                ? json.serializer().deserialize(input, type)
                : json.serializer().deserialize(new InputStreamReader(input, charset.newDecoder()), type);
    }

    /** Spring passes no type for one value among others: an event, a line of NDJSON or a part. */
    @Override
    protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) throws IOException {
        Object content = value instanceof ViewedBody viewed ? viewed.value() : value;
        BodyType body = bodyType(type != null ? type : content.getClass(), null);
        if (!body.raw().isInstance(content)) {
            // Body advice has put something else, such as an envelope, in place of what the handler declared.
            body = bodyType(content.getClass(), null);
        }
        long holdLimit = holdLimit(content);
        HeldOutput output = new HeldOutput(message, holdLimit);
        long start = System.nanoTime();
        boolean succeeded = false;
        try {
            encode(value, body, type != null ? encoder : compactEncoder, message.getHeaders(), output);
            output.finish(type != null && holdLimit >= 0);
            succeeded = true;
        } catch (RuntimeException e) {
            output.rethrowConnectionFailure();
            throw writeFailure(e, body.type(), output.isFlowing());
        } finally {
            body.writing().get().record(succeeded, System.nanoTime() - start, output.count());
        }
    }

    private static void encode(
            Object value, BodyType body, BodyEncoder encoder, HttpHeaders headers, OutputStream output)
            throws IOException {
        Object content = value;
        Type type = body.type();
        Type element = Objects.requireNonNullElse(body.element(), Object.class);
        if (value instanceof ViewedBody viewed) {
            content = viewed.value() instanceof Stream<?> stream ? viewed.eachOf(stream) : viewed;
            type = Object.class;
            element = Object.class;
        }
        if (content instanceof Stream<?> stream && isLines(headers.getContentType())) {
            encoder.writeLines(stream, element, output);
        } else {
            encoder.write(content, type, charsetOf(headers), output);
        }
    }

    /** Streams and iterators can be written only once, and may have no end. */
    static boolean isLazy(Object body) {
        return body instanceof BaseStream<?, ?> || body instanceof Iterator<?>;
    }

    private static Charset charsetOf(HttpHeaders headers) {
        MediaType contentType = headers.getContentType();
        Charset declared = contentType != null ? contentType.getCharset() : null;
        return declared != null ? declared : StandardCharsets.UTF_8;
    }
}
