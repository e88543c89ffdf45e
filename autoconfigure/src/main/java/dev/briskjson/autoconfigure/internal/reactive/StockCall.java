package dev.briskjson.autoconfigure.internal.reactive;

import dev.briskjson.autoconfigure.internal.http.JacksonCall;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * One call of Spring's codec for Jackson, and how to let that do the work.
 *
 * @param stock does just what Spring would do without us
 * @param onMapper does the same with another mapper
 */
public record StockCall<I, O>(JacksonCall.Choices choices, Work<I, O> stock, Function<Object, Work<I, O>> onMapper) {
    /** Returns the work with another mapper, or with the codec's own if that is null. */
    Work<I, O> on(@Nullable Object mapper) {
        return mapper == null ? stock : onMapper.apply(mapper);
    }

    /** Converts a single value, or a whole stream. */
    public record Work<I, O>(Function<I, @Nullable O> one, Function<Flux<I>, Flux<O>> all) {}
}
