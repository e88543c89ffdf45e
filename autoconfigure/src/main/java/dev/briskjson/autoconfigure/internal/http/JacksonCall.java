package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MimeType;

/**
 * One call of Jackson's converter, and how to let that finish it.
 *
 * @param <M> the message that is read or written
 */
public record JacksonCall<M>(Choices choices, OnAnyMapper<M> work) {
    /** What Spring's own converter does for the call: with its own mapper if {@code mapper} is null, and else with that one. */
    @FunctionalInterface
    public interface OnAnyMapper<M> {
        /** Returns what was read, or null. */
        @Nullable
        Object run(@Nullable Object mapper, M message) throws IOException;
    }

    /** Returns what does just what Spring would do without us. */
    Stock<M> stock() {
        return message -> work.run(null, message);
    }

    /** Returns what does the same with another mapper. */
    Stock<M> onMapper(Object mapper) {
        return message -> work.run(mapper, message);
    }

    /** The method that Spring's own converter has for the call. */
    @FunctionalInterface
    public interface Stock<M> {
        /** Returns what was read, or null. */
        @Nullable
        Object run(M message) throws IOException;
    }

    /**
     * What the application, or a library, has chosen for a call.
     *
     * @param view the {@code @JsonView}, or null
     * @param needsMapper whether the call brings what only Jackson can apply: filters, or a mapper for this one type
     * @param ownMapper that mapper, or null
     */
    public record Choices(
            @Nullable Class<?> view,
            boolean needsMapper,
            @Nullable Object ownMapper) {
        private static final Choices NONE = new Choices(null, false, null);

        /** {@code registered} are the mappers for the body's type, as Actuator and HATEOAS have them. */
        public static Choices of(
                @Nullable Class<?> view,
                boolean hasFilters,
                @Nullable Map<? extends MimeType, ?> registered,
                @Nullable MimeType contentType) {
            if (registered == null || registered.isEmpty()) {
                return view == null && !hasFilters ? NONE : new Choices(view, hasFilters, null);
            }
            Object own = registered.entrySet().stream()
                    .filter(each -> each.getKey().includes(contentType))
                    .<Object>map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(null);
            return new Choices(view, true, own);
        }
    }
}
