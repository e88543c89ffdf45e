package dev.briskjson.autoconfigure.internal.http;

import dev.briskjson.JsonSerializer;
import dev.briskjson.autoconfigure.internal.ApplicationJson;
import dev.briskjson.error.JsonException;
import dev.briskjson.jackson.internal.AskedMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServerHttpResponse;

/** Reads and writes the bodies of a server and its clients with one serializer. Each converter leads here. */
public final class JsonBodies {
    private final ApplicationJson json;
    private final long bufferLimit;
    private final Side server;
    private final Side client;
    private final Serving plain;
    private final Map<Class<?>, Serving> views = new ConcurrentHashMap<>();

    /** One serializer: that of a {@code @JsonView}, or the one without. */
    private record Serving(BodyTypes types, BodyFormat format) {}

    /** Responses of up to {@code bufferLimit} bytes are finished before they are sent. */
    public JsonBodies(ApplicationJson json, long bufferLimit) {
        this.json = json;
        this.bufferLimit = bufferLimit;
        server = new ServerSide(bufferLimit);
        client = new ClientSide(sizeLimit());
        plain = new Serving(new BodyTypes(json, json.serializer(), null), new BodyFormat(json.serializer()));
    }

    /** Returns the same for a converter that the application has given another mapper, or whose mapper it has changed. */
    public JsonBodies beside(AskedMapper jackson) {
        return new JsonBodies(json.beside(jackson), bufferLimit);
    }

    /** Returns what is known of the types of bodies. */
    public BodyTypes types() {
        return plain.types();
    }

    /** Returns whether we write a body of this class ourselves, in the charset of this media type. */
    public boolean writes(Class<?> valueClass, @Nullable MediaType mediaType) {
        return JsonMediaTypes.charsetOf(mediaType).canEncode()
                && types().of(valueClass, null).writing().isOurs();
    }

    /** Streams and iterators can be written only once, and may have no end. */
    public static boolean isLazy(Object body) {
        return body instanceof BaseStream<?, ?> || body instanceof Iterator<?>;
    }

    /** Reads a body; {@code jackson} is null in the converter that stands alone. */
    public @Nullable Object read(
            BodyType body, HttpInputMessage message, @Nullable JacksonCall<HttpInputMessage> jackson)
            throws IOException {
        Side side = message instanceof ClientHttpResponse ? client : server;
        MediaType mediaType = message.getHeaders().getContentType();
        if (body.element() != null) {
            return readElements(body, body.element(), message, serving(jackson).format(), side);
        }
        Serving serving = serving(jackson);
        boolean ours = jackson == null
                || !leaves(body, serving.types().of(body.type(), null).reading(), jackson, mediaType);
        long start = System.nanoTime();
        boolean succeeded = false;
        int size = 0;
        Callable<?> again = null;
        try {
            BodyBytes whole = BodyBytes.read(message, sizeLimit());
            if (jackson != null && !ours) {
                return jackson.stock().run(whole);
            }
            size = whole.bytes.length;
            again = jackson == null ? null : () -> jackson.stock().run(whole);
            Object value =
                    serving.format().read(whole, body.type(), JsonMediaTypes.charsetOf(mediaType), json.jackson());
            succeeded = true;
            return value;
        } catch (JsonException e) {
            throw side.readFailure(e, body.type(), message, again);
        } finally {
            if (ours) {
                body.reading().meter().get().record(succeeded, System.nanoTime() - start, size);
            }
        }
    }

    private Stream<?> readElements(BodyType body, Type element, HttpInputMessage message, BodyFormat format, Side side)
            throws IOException {
        CountingInput input = new CountingInput(message.getBody());
        UnaryOperator<RuntimeException> translation = failure -> {
            if (failure instanceof UncheckedIOException) {
                return new HttpMessageNotReadableException(
                        "Could not read the rest of the body", failure.getCause(), message);
            }
            return failure instanceof JsonException e ? side.readFailure(e, body.type(), message, null) : failure;
        };
        Stream<?> elements;
        try {
            elements = format.readElements(input, element, message.getHeaders().getContentType());
        } catch (JsonException e) {
            throw translation.apply(e);
        }
        return side.deliver(
                new IncomingElements(elements, input, body.reading().meter().get(), translation));
    }

    /**
     * Writes a body.
     *
     * @param declared null for one value among others: an event, a line of NDJSON or a part
     * @param prefix what the application has asked to stand before the JSON
     */
    public void write(
            Object value,
            @Nullable Type declared,
            String prefix,
            HttpOutputMessage message,
            @Nullable JacksonCall<HttpOutputMessage> jackson)
            throws IOException {
        Side side = message instanceof ServerHttpResponse ? server : client;
        MediaType mediaType = message.getHeaders().getContentType();
        Serving serving = serving(jackson);
        BodyType body = serving.types().ofValue(value, declared);
        boolean ours = jackson == null || !leaves(body, body.writing(), jackson, mediaType);
        long holdLimit = side.holdLimit(value);
        HeldOutput output = new HeldOutput(message, holdLimit);
        long start = System.nanoTime();
        boolean succeeded = false;
        try {
            if (jackson != null && !ours) {
                jackson.stock().run(output.asMessage());
            } else {
                BodyFormat format = serving.format();
                (declared != null ? format : format.compact()).write(value, body, prefix, mediaType, output);
            }
            output.finish(declared != null && holdLimit >= 0);
            succeeded = true;
        } catch (RuntimeException e) {
            output.rethrowConnectionFailure();
            throw side.writeFailure(e, body.type(), output.isFlowing());
        } finally {
            if (ours) {
                body.writing().meter().get().record(succeeded, System.nanoTime() - start, output.count());
            }
        }
    }

    /** Returns whether Jackson gets this body whole, and counts it if so. It cannot stream, so a stream stays ours. */
    private boolean leaves(
            BodyType body, BodyType.Direction direction, JacksonCall<?> call, @Nullable MediaType mediaType) {
        Runnable tally = direction.leftToJackson();
        if (tally == null && (call.needsMapper() || JsonMediaTypes.isActuators(mediaType))) {
            tally = json.fallback().bodiesWithOwnMapper(body.type());
        }
        if (tally != null) {
            tally.run();
        }
        return tally != null;
    }

    private Serving serving(@Nullable JacksonCall<?> call) {
        return call == null || call.view() == null
                ? plain
                : views.computeIfAbsent(call.view(), view -> {
                    JsonSerializer serializer = json.underView(view);
                    return new Serving(new BodyTypes(json, serializer, plain.types()), new BodyFormat(serializer));
                });
    }

    private long sizeLimit() {
        return json.serializer().options().maxDocumentSize();
    }
}
