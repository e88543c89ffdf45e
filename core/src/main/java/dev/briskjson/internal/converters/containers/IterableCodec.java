package dev.briskjson.internal.converters.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Iterable} itself. A user's class that is not a collection, such as a page, may have more to say than its elements. */
final class IterableCodec extends SequenceCodec {
    private final Function<Class<?>, Codec<Object>> subclasses;

    IterableCodec(Codec<Object> elements, Function<Class<?>, Codec<Object>> subclasses) {
        super(elements);
        this.subclasses = subclasses;
    }

    @Override
    public Object fromElements(List<@Nullable Object> list, JsonInput in, int at) {
        return list;
    }

    @Override
    public Iterator<?> iterator(Object value) {
        return ((Iterable<?>) value).iterator();
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null || value instanceof Collection<?> || value.getClass().isSynthetic()) {
            super.write(out, value);
        } else {
            subclasses.apply(value.getClass()).write(out, value);
        }
    }
}
