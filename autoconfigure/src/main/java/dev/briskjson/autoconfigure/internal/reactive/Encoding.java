package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import dev.briskjson.autoconfigure.internal.http.JsonBodies;
import dev.briskjson.autoconfigure.internal.http.JsonMediaTypes;
import dev.briskjson.autoconfigure.internal.http.LooseBody;
import dev.briskjson.autoconfigure.internal.http.Side;
import dev.briskjson.jackson.internal.handover.SharedIds;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What each encoder does, whichever Jackson stands behind it, if any. */
public final class Encoding {
    private final JsonBodies bodies;
    private final Side side;
    private final DataBufferFactory buffers;
    private final ResolvableType type;
    private final @Nullable MimeType mimeType;
    private final HttpHeaders headers;

    /** Null where there is no Jackson. */
    private final @Nullable StockCall<Object, DataBuffer> stock;

    /** Prepares for one body. */
    public Encoding(
            JsonBodies bodies,
            Failures failures,
            DataBufferFactory buffers,
            ResolvableType type,
            @Nullable MimeType mimeType,
            @Nullable Map<String, Object> hints,
            @Nullable StockCall<Object, DataBuffer> stock) {
        this.bodies = SerializerHint.chosen(bodies, failures, hints);
        this.buffers = buffers;
        this.type = type;
        this.mimeType = mimeType;
        this.stock = stock;
        side = failures.side(null);
        headers = Decoding.headers(mimeType);
    }

    /** Writes a whole body, or the data of an event. */
    public DataBuffer one(Object value) {
        return write(
                value,
                "",
                "",
                MediaType.TEXT_EVENT_STREAM.isCompatibleWith(mimeType)
                        || MediaType.APPLICATION_NDJSON.equalsTypeAndSubtype(mimeType),
                false);
    }

    /** Writes each value to a buffer of its own: as a line under one of {@code lineTypes}, and otherwise as an element of an array. */
    public Flux<DataBuffer> all(Flux<?> values, List<MediaType> lineTypes) {
        boolean asLines = lineTypes.stream().anyMatch(each -> each.isCompatibleWith(mimeType));
        if (stock != null && bodies.isShadow()) {
            return stock.stock().all().apply(values.cast(Object.class).doOnNext(value -> compare(value, stock)));
        }
        // Spring gives all the values one scope for their object ids. A line is read by itself, so only the preset does
        // that for lines.
        boolean sharesIds = stock != null && (!asLines || bodies.json().isJacksonPreset());
        return Flux.defer(() -> {
            SharedIds ids = sharesIds ? new SharedIds() : null;
            // Nothing is sent before the first value, so a failure until then still gets its own response.
            return asLines
                    ? values.map(value -> write(value, "", "\n", true, ids))
                    : values.index((index, value) -> write(value, index == 0 ? "[" : ",", "", false, ids))
                            .switchIfEmpty(Mono.fromSupplier(() -> buffers.wrap(text("["))))
                            .concatWith(Mono.fromSupplier(() -> buffers.wrap(text("]"))));
        });
    }

    private DataBuffer write(Object value, String before, String after, boolean isLine, @Nullable SharedIds ids) {
        return ids == null
                ? write(value, before, after, isLine, false)
                : ids.within(() -> write(value, before, after, isLine, true));
    }

    private void compare(Object value, StockCall<Object, DataBuffer> jackson) {
        if (bodies.takesSample()) {
            bodies.compareWrite(
                    value,
                    type.getType(),
                    new Output(OutputStream.nullOutputStream(), false, false),
                    call(jackson, value));
        }
    }

    private DataBuffer write(Object value, String before, String after, boolean isLine, boolean sharesIds) {
        Growing out = new Growing(text(before), text(after));
        try {
            bodies.write(
                    value,
                    type.getType(),
                    "",
                    new Output(out, isLine, sharesIds),
                    stock == null ? null : call(stock, value));
            return out.take();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            DataBufferUtils.release(out.buffer);
        }
    }

    private static JacksonCall<HttpOutputMessage> call(StockCall<Object, DataBuffer> stock, Object value) {
        return new JacksonCall<>(stock.choices(), (mapper, message) -> {
            try (InputStream written =
                    Objects.requireNonNull(stock.on(mapper).one().apply(value)).asInputStream(true)) {
                written.transferTo(message.getBody());
            }
            return null;
        });
    }

    private byte[] text(String text) {
        return text.getBytes(JsonMediaTypes.jacksonsCharsetOf(headers.getContentType()));
    }

    /** Takes its buffer once the size is known: most values come in one piece. */
    private final class Growing extends OutputStream {
        private final byte[] before;
        private final byte[] after;
        private @Nullable DataBuffer buffer;

        Growing(byte[] before, byte[] after) {
            this.before = before;
            this.after = after;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            room(length).write(bytes, offset, length);
        }

        DataBuffer take() {
            DataBuffer whole = room(0).write(after);
            buffer = null;
            return whole;
        }

        private DataBuffer room(int length) {
            if (buffer == null) {
                buffer = buffers.allocateBuffer(before.length + length + after.length)
                        .write(before);
            }
            return buffer;
        }
    }

    private final class Output implements HttpOutputMessage, LooseBody {
        private final OutputStream body;
        private final boolean isLine;
        private final boolean sharesIds;

        Output(OutputStream body, boolean isLine, boolean sharesIds) {
            this.sharesIds = sharesIds;
            this.body = body;
            this.isLine = isLine;
        }

        @Override
        public OutputStream getBody() {
            return body;
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public Side side() {
            return side;
        }

        @Override
        public boolean isLine() {
            return isLine;
        }

        @Override
        public boolean sharesIds() {
            return sharesIds;
        }
    }
}
