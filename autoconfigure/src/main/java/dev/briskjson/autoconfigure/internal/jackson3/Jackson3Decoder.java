package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.autoconfigure.internal.reactive.Decoding;
import dev.briskjson.autoconfigure.internal.reactive.Failures;
import dev.briskjson.autoconfigure.internal.reactive.SerializerHint;
import dev.briskjson.autoconfigure.internal.reactive.StockCall;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.codec.json.JacksonJsonDecoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** Spring's decoder for Jackson 3, which gives us every value that it can. */
final class Jackson3Decoder extends JacksonJsonDecoder implements BriskConverter {
    private final Supplier<JsonBodies> bodies;
    private final Failures failures;

    Jackson3Decoder(JacksonJsonDecoder stock, JsonMapper mapper, Supplier<JsonBodies> bodies, Failures failures) {
        super(mapper, stock.getDecodableMimeTypes().toArray(MimeType[]::new));
        StockConverters.copySettings(JacksonJsonDecoder.class, stock, this);
        this.bodies = bodies;
        this.failures = failures;
    }

    @Override
    public Map<String, Object> getDecodeHints(
            ResolvableType declared, ResolvableType element, ServerHttpRequest request, ServerHttpResponse response) {
        return SerializerHint.added(
                Decoding.withParameter(super.getDecodeHints(declared, element, request, response), declared),
                bodies(),
                declared,
                request);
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
    @SuppressWarnings("NullAway") // The JSON null is a null value, as it is in the superclass.
    public Object decode(
            DataBuffer buffer, ResolvableType type, @Nullable MimeType mimeType, @Nullable Map<String, Object> hints) {
        return decoding(type, mimeType, hints).toValue(buffer);
    }

    private Decoding decoding(ResolvableType type, @Nullable MimeType mimeType, @Nullable Map<String, Object> hints) {
        return new Decoding(
                bodies(),
                failures,
                type,
                mimeType,
                hints,
                getMaxInMemorySize(),
                new StockCall<>(
                        JacksonCall.Choices.of(
                                hints == null ? null : (Class<?>) hints.get(JSON_VIEW_HINT),
                                false,
                                getMappersForType(type.toClass()),
                                mimeType),
                        new StockCall.Work<>(
                                buffer -> super.decode(buffer, type, mimeType, hints),
                                input -> super.decode(input, type, mimeType, hints)),
                        mapper -> {
                            JacksonJsonDecoder other = new JacksonJsonDecoder((JsonMapper) mapper);
                            other.setMaxInMemorySize(getMaxInMemorySize());
                            return new StockCall.Work<>(
                                    buffer -> other.decode(buffer, type, mimeType, hints),
                                    input -> other.decode(input, type, mimeType, hints));
                        }));
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
