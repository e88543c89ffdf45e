package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.BodyBytes;
import dev.briskjson.autoconfigure.internal.http.BodyType;
import dev.briskjson.autoconfigure.internal.http.BodyTypes;
import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.LooseBody;
import dev.briskjson.autoconfigure.internal.http.Side;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Hints;
import org.springframework.core.codec.StringDecoder;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What each decoder does, whichever Jackson stands behind it, if any. It never waits for input. */
public final class Decoding {
    /** The hint under which a decoder is told the handler's parameter. */
    private static final String PARAMETER_HINT = Decoding.class.getName() + ".parameter";

    /** Of a stream that shadow mode has sampled, so many values are compared. */
    private static final int COMPARED_VALUES = 100;

    private final JsonBodies bodies;
    private final Failures failures;
    private final ResolvableType type;
    private final @Nullable MimeType mimeType;
    private final @Nullable MethodParameter parameter;
    private final int maxInMemorySize;
    private final @Nullable StockCall<DataBuffer, Object> stock;

    /** Prepares for one body. {@code stock} is null where there is no Jackson. */
    public Decoding(
            JsonBodies bodies,
            Failures failures,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints,
            int maxInMemorySize,
            @Nullable StockCall<DataBuffer, Object> stock) {
        this.bodies = SerializerHint.chosen(bodies, failures, hints).forReading(type.toClass());
        this.failures = failures;
        this.type = type;
        this.mimeType = mimeType;
        this.maxInMemorySize = maxInMemorySize;
        this.stock = stock;
        parameter = hints != null && hints.get(PARAMETER_HINT) instanceof MethodParameter given ? given : null;
    }

    /** Adds the handler's parameter to a server's hints. */
    public static Map<String, Object> withParameter(Map<String, Object> hints, ResolvableType declared) {
        return declared.getSource() instanceof MethodParameter parameter
                ? Hints.merge(hints, PARAMETER_HINT, parameter)
                : hints;
    }

    /** Reads a whole body as one value. */
    public Mono<Object> toMono(Publisher<DataBuffer> input) {
        // Spring has no limit for a body that is in one piece already.
        long limit = input instanceof Mono<?> ? -1 : bodies.isShadow() ? maxInMemorySize : limit();
        return copies(input)
                .collect(() -> new Gathering(limit), Gathering::add)
                .mapNotNull(Gathering::whole)
                .onErrorMap(DataBufferLimitException.class, beyond -> bodies.isShadow() ? beyond : tooLarge())
                .mapNotNull(this::toValue)
                .onErrorMap(thrown -> failures.answerable(thrown, parameter));
    }

    /** Reads one buffer, and releases it. */
    public @Nullable Object toValue(DataBuffer buffer) {
        return toValue(drained(buffer));
    }

    private @Nullable Object toValue(byte[] bytes) {
        // Spring has Jackson find out the encoding of a single value.
        return read(
                new Value(bodies.addsMediaTypes() ? headers(mimeType) : HttpHeaders.EMPTY, bytes, failures.side(null)));
    }

    /** Reads values as their last bytes arrive. A null has no place in a Flux, and is passed over as Spring does. */
    public Flux<Object> toFlux(Publisher<DataBuffer> input) {
        if (stock != null && bodies.isShadow()) {
            return Flux.defer(() -> stock.stock()
                    .all()
                    .apply(
                            bodies.takesSample() && isUtf8()
                                    ? Flux.from(input).doOnNext(new Comparer())
                                    : Flux.from(input)));
        } else if (stock != null
                && Objects.requireNonNull(bodies.json().jackson()).settings().takesSyntaxBeyondOurs()) {
            // Only Jackson's parser knows where a value ends, in text that is not JSON.
            return Flux.defer(() -> stock.onMapper()
                            .apply(bodies.mapperFor(stock.choices(), true))
                            .all()
                            .apply(Flux.from(input)))
                    .onErrorMap(thrown -> failures.answerable(thrown, parameter));
        }
        return Flux.defer(() -> {
                    Splitter splitter = splitter();
                    return copies(inUtf8(input))
                            .concatMapIterable(bytes -> steps(pieces -> splitter.take(bytes, pieces)), 1)
                            .concatWith(Flux.defer(() -> Flux.fromIterable(steps(splitter::end))));
                })
                .<Object>mapNotNull(Supplier::get)
                .onErrorMap(thrown -> failures.answerable(thrown, parameter));
    }

    /** Values are only cut out here. Each is read when it is asked for, and an error comes after the values before it. */
    private List<Supplier<@Nullable Object>> steps(Consumer<Consumer<Splitter.Piece>> splitting) {
        List<Supplier<@Nullable Object>> steps = new ArrayList<>();
        try {
            splitting.accept(piece -> steps.add(() -> read(valueOf(piece))));
        } catch (JsonReadException | Splitter.Overflow e) {
            steps.add(() -> {
                throw e instanceof JsonReadException error ? Failures.unreadable(error) : tooLarge();
            });
        }
        return steps;
    }

    private Value valueOf(Splitter.Piece piece) {
        return new Value(HttpHeaders.EMPTY, piece.bytes(), failures.side(piece));
    }

    private @Nullable Object read(Value value) {
        try {
            return bodies.read(this::declared, value, stock == null ? null : call(stock));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BodyType declared(BodyTypes types) {
        return types.of(type);
    }

    private static JacksonCall<HttpInputMessage> call(StockCall<DataBuffer, Object> stock) {
        return new JacksonCall<>(
                stock.choices(),
                (mapper, message) -> stock.on(mapper)
                        .one()
                        .apply(DefaultDataBufferFactory.sharedInstance.wrap(
                                message.getBody().readAllBytes())));
    }

    private Splitter splitter() {
        return new Splitter(
                !type.isArray() && !Collection.class.isAssignableFrom(type.toClass()),
                limit(),
                bodies.json().serializer().options());
    }

    private long limit() {
        return maxInMemorySize < 0 ? bodies.sizeLimit() : Math.min(maxInMemorySize, bodies.sizeLimit());
    }

    private RuntimeException tooLarge() {
        return Failures.unreadable(
                limit() == bodies.sizeLimit()
                        ? new JsonTooLargeException(limit(), "$", 1, 1)
                        : new JsonTooLargeException(limit(), "spring.http.codecs.max-in-memory-size", "$", 1, 1));
    }

    private boolean isUtf8() {
        Charset charset = mimeType == null ? null : mimeType.getCharset();
        return charset == null || charset.equals(StandardCharsets.UTF_8) || charset.equals(StandardCharsets.US_ASCII);
    }

    /** Text in another charset is cut at commas and line ends, which are never inside a character. */
    private Flux<DataBuffer> inUtf8(Publisher<DataBuffer> input) {
        if (mimeType == null || isUtf8()) {
            return Flux.from(input);
        }
        StringDecoder parts = StringDecoder.allMimeTypes(List.of(",", "\n"), false);
        parts.setMaxInMemorySize((int) Math.min(limit(), Integer.MAX_VALUE));
        return parts.decode(input, ResolvableType.forClass(String.class), mimeType, null)
                .onErrorMap(DataBufferLimitException.class, beyond -> tooLarge())
                .map(text -> DefaultDataBufferFactory.sharedInstance.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }

    static HttpHeaders headers(@Nullable MimeType mimeType) {
        if (mimeType == null || !mimeType.isConcrete()) {
            return HttpHeaders.EMPTY;
        }
        HttpHeaders headers = new HttpHeaders();
        headers.setContentType(MediaType.asMediaType(mimeType));
        return HttpHeaders.readOnlyHttpHeaders(headers);
    }

    /**
     * Releases each buffer as it arrives. One that an operator held and then discarded would be released once for each hook on the
     * way to the subscriber, and Netty closes the connection over that.
     */
    private static Flux<byte[]> copies(Publisher<DataBuffer> input) {
        return Flux.from(input).hide().map(Decoding::drained).doOnDiscard(DataBuffer.class, Decoding::release);
    }

    private static byte[] drained(DataBuffer buffer) {
        try {
            return copied(buffer);
        } finally {
            release(buffer);
        }
    }

    /** A method reference would name the class that declares it in Spring 7.1, which earlier ones lack. */
    private static void release(DataBuffer buffer) {
        DataBufferUtils.release(buffer);
    }

    private static byte[] copied(DataBuffer buffer) {
        ByteBuffer bytes = ByteBuffer.allocate(buffer.readableByteCount());
        buffer.toByteBuffer(bytes);
        return bytes.array();
    }

    private static final class Value extends BodyBytes implements LooseBody {
        private final Side side;

        Value(HttpHeaders headers, byte[] bytes, Side side) {
            super(headers, bytes);
            this.side = side;
        }

        @Override
        public Side side() {
            return side;
        }
    }

    /** Looks at the buffers on their way to Jackson. */
    private final class Comparer implements Consumer<DataBuffer> {
        private final Splitter splitter = splitter();
        private int left = COMPARED_VALUES;

        @Override
        public void accept(DataBuffer buffer) {
            try {
                if (left > 0) {
                    splitter.take(copied(buffer), this::compare);
                }
            } catch (JsonReadException | Splitter.Overflow notOursToReport) {
                left = 0;
            }
        }

        private void compare(Splitter.Piece piece) {
            if (left-- > 0) {
                bodies.compareRead(Decoding.this::declared, valueOf(piece), call(Objects.requireNonNull(stock)));
            }
        }
    }
}
