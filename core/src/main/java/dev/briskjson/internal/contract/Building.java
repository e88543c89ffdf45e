package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Getter;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Completes an object by its builder's last method. {@code builderIn} finds the builder in what was filled. */
public record Building(Getter method, UnaryOperator<Object> builderIn) implements Function<Object, @Nullable Object> {
    @Override
    public @Nullable Object apply(Object filled) {
        return Handles.get(method, builderIn.apply(filled));
    }
}
