package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An abstract Iterable that is not a collection. A value such as a page may have more to say than its elements. */
final class IterableCodec extends SequenceCodec {
    private final SequenceCodec declared;
    private final Function<Class<?>, Codec<Object>> subclasses;

    IterableCodec(SequenceCodec declared, Function<Class<?>, Codec<Object>> subclasses) {
        super(declared.elements);
        this.declared = declared;
        this.subclasses = subclasses;
    }

    @Override
    public Object fromElements(List<@Nullable Object> list, JsonInput in, int at) {
        return declared.fromElements(list, in, at);
    }

    @Override
    public Iterator<?> iterator(Object value) {
        return ((Iterable<?>) value).iterator();
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null
                || value instanceof Collection<?>
                || value.getClass().isSynthetic()
                || Types.isJdk(value.getClass())) {
            super.write(out, value);
        } else {
            subclasses.apply(value.getClass()).write(out, value);
        }
    }
}
