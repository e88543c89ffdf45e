package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractDataBufferDecoder;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The decoder for an application without any JSON library. Its superclass is what Spring gives its limit on memory to. */
final class PlainDecoder extends AbstractDataBufferDecoder<Object> implements BriskConverter {
    private final Supplier<JsonBodies> bodies;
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
        return decoding(type, mimeType).toFlux(input);
    }

    @Override
    public Mono<Object> decodeToMono(
            Publisher<DataBuffer> input,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return decoding(type, mimeType).toMono(input);
    }

    @Override
    public @Nullable Object decode(
            DataBuffer buffer, ResolvableType type, @Nullable MimeType mimeType, @Nullable Map<String, Object> hints) {
        return decoding(type, mimeType).toValue(buffer);
    }

    private Decoding decoding(ResolvableType type, @Nullable MimeType mimeType) {
        return new Decoding(bodies(), failures, type, mimeType, null, getMaxInMemorySize(), null);
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
