package dev.briskjson.autoconfigure.internal.reactive;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

/**
 * One call of Spring's codec for Jackson, and how to let that do the work.
 *
 * @param view the {@code @JsonView} that was chosen, or null
 * @param needsMapper whether the call brings what only Jackson can apply
 * @param one converts a single value
 * @param all converts a whole stream
 */
public record StockCall<I, O>(
        @Nullable Class<?> view, boolean needsMapper, Function<I, @Nullable O> one, Function<Flux<I>, Flux<O>> all) {}
