package dev.briskjson.autoconfigure.internal.fallback;

import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A response body that Jackson has to write, because its handler method carries {@code @JsonView}. */
public record ViewedBody(Object value, Type declared, Class<?> view) {

    /** Returns the elements of a streamed body, each under this view. */
    public Stream<@Nullable ViewedBody> eachOf(Stream<?> elements) {
        return elements.<@Nullable ViewedBody>map(
                element -> element == null ? null : new ViewedBody(element, element.getClass(), view));
    }
}
