package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the elements of a sequence where the usual loop cannot: one value without brackets, or on past mistakes. */
final class UnusualArrays {
    private UnusualArrays() {}

    static boolean isNext(JsonInput in, boolean takesSingleValue) {
        return in.mistakes != null || (takesSingleValue && in.peek() != '[');
    }

    static List<@Nullable Object> read(JsonInput in, Codec<Object> elements, boolean takesSingleValue) {
        List<@Nullable Object> list = new ArrayList<>();
        if (takesSingleValue && in.peek() != '[') {
            // The level counts, or a list of itself would never get to the value.
            in.descend();
            list.add(elements.read(in));
            in.ascend();
        } else {
            Objects.requireNonNull(in.mistakes).readElements(() -> list.add(elements.read(in)));
        }
        return list;
    }
}
