package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractEncoder;
import org.springframework.core.codec.Hints;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.codec.HttpMessageEncoder;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The encoder for an application without any JSON library. */
final class PlainEncoder extends AbstractEncoder<Object> implements HttpMessageEncoder<Object>, BriskConverter {
    static final List<MimeType> MIME_TYPES =
            List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"), MediaType.APPLICATION_NDJSON);

    /** Replaced, if at all, while its client is being built. */
    Supplier<JsonBodies> bodies;

    private final Failures failures;

    PlainEncoder(Supplier<JsonBodies> bodies, Failures failures) {
        super(MIME_TYPES.toArray(MimeType[]::new));
        this.bodies = bodies;
        this.failures = failures;
    }

    @Override
    public boolean canEncode(ResolvableType type, @Nullable MimeType mimeType) {
        Charset charset = mimeType == null ? null : mimeType.getCharset();
        return super.canEncode(type, mimeType)
                && (charset == null || charset.equals(StandardCharsets.UTF_8))
                && type.toClass() != String.class
                && !ServerSentEvent.class.isAssignableFrom(type.toClass());
    }

    @Override
    public List<MimeType> getEncodableMimeTypes(ResolvableType type) {
        return ProblemDetail.class.isAssignableFrom(type.toClass())
                ? List.of(MediaType.APPLICATION_PROBLEM_JSON)
                : MIME_TYPES;
    }

    @Override
    public List<MediaType> getStreamingMediaTypes() {
        return List.of(MediaType.APPLICATION_NDJSON);
    }

    @Override
    public Map<String, Object> getEncodeHints(
            @Nullable ResolvableType declared,
            ResolvableType element,
            @Nullable MediaType mediaType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return SerializerHint.added(Hints.none(), bodies(), declared, request);
    }

    @Override
    public Flux<DataBuffer> encode(
            Publisher<?> input,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        Encoding encoding = new Encoding(bodies(), failures, buffers, type, mimeType, hints, null);
        return input instanceof Mono<?> one
                ? one.map(encoding::one).flux()
                : encoding.all(Flux.from(input), getStreamingMediaTypes());
    }

    @Override
    public DataBuffer encodeValue(
            Object value,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return new Encoding(bodies(), failures, buffers, type, mimeType, hints, null).one(value);
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
