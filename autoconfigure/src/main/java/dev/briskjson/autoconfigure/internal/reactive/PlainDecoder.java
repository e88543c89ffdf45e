package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractDataBufferDecoder;
import org.springframework.core.codec.Hints;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.codec.HttpMessageDecoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The decoder for an application without any JSON library. Its superclass is what Spring gives its limit on memory to. */
final class PlainDecoder extends AbstractDataBufferDecoder<Object>
        implements HttpMessageDecoder<Object>, BriskConverter {
    /** Replaced, if at all, while its client is being built. */
    Supplier<JsonBodies> bodies;

    private final Failures failures;

    PlainDecoder(Supplier<JsonBodies> bodies, Failures failures) {
        super(PlainEncoder.MIME_TYPES.toArray(MimeType[]::new));
        this.bodies = bodies;
        this.failures = failures;
    }

    @Override
    public boolean canDecode(ResolvableType type, @Nullable MimeType mimeType) {
        return super.canDecode(type, mimeType) && type.toClass() != String.class;
    }

    @Override
    public Flux<Object> decode(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return decoding(type, mimeType, hints).toFlux(input);
    }

    @Override
    public Mono<Object> decodeToMono(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return decoding(type, mimeType, hints).toMono(input);
    }

    @Override
    public @Nullable Object decode(
            DataBuffer buffer, ResolvableType type, @Nullable MimeType mimeType, @Nullable Map<String, Object> hints) {
        return decoding(type, mimeType, hints).toValue(buffer);
    }

    @Override
    public Map<String, Object> getDecodeHints(
            ResolvableType declared, ResolvableType element, ServerHttpRequest request, ServerHttpResponse response) {
        return SerializerHint.added(Decoding.withParameter(Hints.none(), declared), bodies(), declared, request);
    }

    private Decoding decoding(ResolvableType type, @Nullable MimeType mimeType, @Nullable Map<String, Object> hints) {
        return new Decoding(bodies(), failures, type, mimeType, hints, getMaxInMemorySize(), null);
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
