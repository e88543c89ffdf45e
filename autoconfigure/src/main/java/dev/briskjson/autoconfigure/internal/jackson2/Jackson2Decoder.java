package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.autoconfigure.internal.reactive.Decoding;
import dev.briskjson.autoconfigure.internal.reactive.Failures;
import dev.briskjson.autoconfigure.internal.reactive.SerializerHint;
import dev.briskjson.autoconfigure.internal.reactive.StockCall;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.codec.json.Jackson2JsonDecoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Spring's decoder for Jackson 2, which gives us every value that it can. */
@SuppressWarnings("removal") // It is the current one on Boot 3.
final class Jackson2Decoder extends Jackson2JsonDecoder implements BriskConverter {
    private final FollowedMapper bodies;
    private final Failures failures;

    Jackson2Decoder(Jackson2JsonDecoder stock, FollowedMapper bodies, Failures failures) {
        super(stock.getObjectMapper(), stock.getDecodableMimeTypes().toArray(MimeType[]::new));
        StockConverters.copySettings(Jackson2JsonDecoder.class, stock, this);
        this.bodies = bodies;
        this.failures = failures;
    }

    /** Jackson 2 declines a class that it cannot resolve, and we may still read it. */
    @Override
    public boolean canDecode(ResolvableType type, @Nullable MimeType mimeType) {
        return super.canDecode(type, mimeType)
                || (supportsMimeType(mimeType)
                        && !CharSequence.class.isAssignableFrom(type.toClass())
                        && selectObjectMapper(type, mimeType) != null
                        && bodies().reads(type.getType(), null));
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
                                getObjectMappersForType(type.toClass()),
                                mimeType),
                        new StockCall.Work<>(
                                buffer -> super.decode(buffer, type, mimeType, hints),
                                input -> super.decode(input, type, mimeType, hints)),
                        mapper -> {
                            Jackson2JsonDecoder other = new Jackson2JsonDecoder((ObjectMapper) mapper);
                            other.setMaxInMemorySize(getMaxInMemorySize());
                            return new StockCall.Work<>(
                                    buffer -> other.decode(buffer, type, mimeType, hints),
                                    input -> other.decode(input, type, mimeType, hints));
                        }));
    }

    @Override
    public JsonBodies bodies() {
        return bodies.of(getObjectMapper());
    }
}
