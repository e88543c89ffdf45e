package dev.briskjson.autoconfigure.internal.jackson3;

import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.autoconfigure.internal.reactive.Encoding;
import dev.briskjson.autoconfigure.internal.reactive.Failures;
import dev.briskjson.autoconfigure.internal.reactive.SerializerHint;
import dev.briskjson.autoconfigure.internal.reactive.StockCall;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/** Spring's encoder for Jackson 3, which gives us every value that it can. */
final class Jackson3Encoder extends JacksonJsonEncoder implements BriskConverter {
    private final Supplier<JsonBodies> bodies;
    private final Failures failures;

    Jackson3Encoder(JacksonJsonEncoder stock, JsonMapper mapper, Supplier<JsonBodies> bodies, Failures failures) {
        super(mapper, stock.getEncodableMimeTypes().toArray(MimeType[]::new));
        StockConverters.copySettings(JacksonJsonEncoder.class, stock, this);
        setStreamingMediaTypes(stock.getStreamingMediaTypes());
        this.bodies = bodies;
        this.failures = failures;
    }

    @Override
    public Map<String, Object> getEncodeHints(
            @Nullable ResolvableType declared,
            ResolvableType element,
            @Nullable MediaType mediaType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return SerializerHint.added(
                super.getEncodeHints(declared, element, mediaType, request, response), bodies(), declared, request);
    }

    @Override
    public Flux<DataBuffer> encode(
            Publisher<?> input,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return input instanceof Mono<?> one
                ? one.map(value -> encodeValue(value, buffers, type, mimeType, hints))
                        .flux()
                : encoding(buffers, type, mimeType, hints).all(Flux.from(input), getStreamingMediaTypes());
    }

    @Override
    public DataBuffer encodeValue(
            Object value,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return encoding(buffers, type, mimeType, hints).one(value);
    }

    private Encoding encoding(
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints) {
        return new Encoding(
                bodies(),
                failures,
                buffers,
                type,
                mimeType,
                hints,
                new StockCall<>(
                        JacksonCall.Choices.of(
                                hints == null ? null : (Class<?>) hints.get(JSON_VIEW_HINT),
                                hints != null && hints.get(FILTER_PROVIDER_HINT) != null,
                                getMappersForType(type.toClass()),
                                mimeType),
                        new StockCall.Work<>(
                                value -> super.encodeValue(value, buffers, type, mimeType, hints),
                                values -> super.encode(values, buffers, type, mimeType, hints)),
                        mapper -> {
                            JacksonJsonEncoder other = new JacksonJsonEncoder((JsonMapper) mapper);
                            other.setStreamingMediaTypes(getStreamingMediaTypes());
                            return new StockCall.Work<>(
                                    value -> other.encodeValue(value, buffers, type, mimeType, hints),
                                    values -> other.encode(values, buffers, type, mimeType, hints));
                        }));
    }

    @Override
    public JsonBodies bodies() {
        return bodies.get();
    }
}
