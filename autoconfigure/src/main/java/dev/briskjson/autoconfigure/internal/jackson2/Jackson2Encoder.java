package dev.briskjson.autoconfigure.internal.jackson2;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.briskjson.autoconfigure.internal.http.BriskConverter;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.StockConverters;
import dev.briskjson.autoconfigure.internal.reactive.Encoding;
import dev.briskjson.autoconfigure.internal.reactive.Failures;
import dev.briskjson.autoconfigure.internal.reactive.SerializerHint;
import dev.briskjson.autoconfigure.internal.reactive.StockCall;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.codec.json.Jackson2JsonEncoder;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Spring's encoder for Jackson 2, which gives us every value that it can. */
@SuppressWarnings("removal") // It is the current one on Boot 3.
final class Jackson2Encoder extends Jackson2JsonEncoder implements BriskConverter {
    private final FollowedMapper bodies;
    private final Failures failures;

    Jackson2Encoder(Jackson2JsonEncoder stock, FollowedMapper bodies, Failures failures) {
        super(stock.getObjectMapper(), stock.getEncodableMimeTypes().toArray(MimeType[]::new));
        StockConverters.copySettings(Jackson2JsonEncoder.class, stock, this);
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
        if (value instanceof MappingJacksonValue wrapper) {
            Object inner = wrapper.getValue();
            Class<?> view = wrapper.getSerializationView() != null || hints == null
                    ? wrapper.getSerializationView()
                    : (Class<?>) hints.get(JSON_VIEW_HINT);
            Function<Flux<Object>, Flux<DataBuffer>> none =
                    values -> Flux.error(new IllegalStateException("a wrapper holds one value"));
            StockCall<Object, DataBuffer> stock = new StockCall<>(
                    JacksonCall.Choices.of(
                            view, wrapper.getFilters() != null, getObjectMappersForType(inner.getClass()), mimeType),
                    new StockCall.Work<>(same -> super.encodeValue(wrapper, buffers, type, mimeType, hints), none),
                    mapper -> new StockCall.Work<>(
                            same -> new Jackson2JsonEncoder((ObjectMapper) mapper)
                                    .encodeValue(wrapper, buffers, type, mimeType, hints),
                            none));
            return new Encoding(bodies(), failures, buffers, ResolvableType.forInstance(inner), mimeType, hints, stock)
                    .one(inner);
        }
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
                                false,
                                getObjectMappersForType(type.toClass()),
                                mimeType),
                        new StockCall.Work<>(
                                value -> super.encodeValue(value, buffers, type, mimeType, hints),
                                values -> super.encode(values, buffers, type, mimeType, hints)),
                        mapper -> {
                            Jackson2JsonEncoder other = new Jackson2JsonEncoder((ObjectMapper) mapper);
                            other.setStreamingMediaTypes(getStreamingMediaTypes());
                            return new StockCall.Work<>(
                                    value -> other.encodeValue(value, buffers, type, mimeType, hints),
                                    values -> other.encode(values, buffers, type, mimeType, hints));
                        }));
    }

    @Override
    public JsonBodies bodies() {
        return bodies.of(getObjectMapper());
    }
}
