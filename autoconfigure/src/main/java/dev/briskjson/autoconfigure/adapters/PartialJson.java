package dev.briskjson.autoconfigure.adapters;

import dev.briskjson.JsonSerializer;
import dev.briskjson.TypeRef;
import java.lang.reflect.Type;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads a document that arrives in pieces of text, as a model's answer does. It needs Reactor, which the WebFlux starter brings. */
public final class PartialJson {
    private PartialJson() {}

    /**
     * Returns what {@link JsonSerializer#deserializePartial(String, Class)} makes of the text after each piece, from the first piece that
     * gives a value. The result fails with a {@code JsonReadException} as soon as the text cannot become valid, and if it ends too early.
     * Each piece has all the text so far read again.
     */
    public static <T> Flux<T> read(JsonSerializer serializer, Flux<String> pieces, Class<T> type) {
        return readAs(serializer, pieces, type);
    }

    /** Like {@link #read(JsonSerializer, Flux, Class)}, for a generic type. */
    public static <T> Flux<T> read(JsonSerializer serializer, Flux<String> pieces, TypeRef<T> type) {
        return readAs(serializer, pieces, type.type());
    }

    private static <T> Flux<T> readAs(JsonSerializer serializer, Flux<String> pieces, Type type) {
        return Flux.defer(() -> {
            StringBuilder text = new StringBuilder();
            Flux<T> values = pieces.filter(piece -> !piece.isEmpty()).handle((piece, sink) -> {
                T value = serializer.<T>deserializePartial(text.append(piece).toString(), type);
                if (value != null) {
                    sink.next(value);
                }
            });
            return values.concatWith(Mono.fromRunnable(() -> serializer.deserialize(text.toString(), type)));
        });
    }
}
