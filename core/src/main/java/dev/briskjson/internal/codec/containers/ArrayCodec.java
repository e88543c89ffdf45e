package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of references. */
final class ArrayCodec extends SequenceCodec {
    private final Object[] empty;

    ArrayCodec(Class<?> component, Codec<Object> elements) {
        super(elements);
        empty = (Object[]) Array.newInstance(component, 0);
    }

    @Override
    public Object fromElements(List<@Nullable Object> list, JsonInput in, int at) {
        return list.toArray(empty);
    }

    @Override
    public Iterator<?> iterator(Object value) {
        return Arrays.asList((Object[]) value).iterator();
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else if (out.enter(value, '[')) {
            Object[] array = (Object[]) value;
            int separator = '[';
            int index = 0;
            try {
                for (; index < array.length; index++) {
                    separator = writeElement(out, array[index], separator);
                }
            } catch (RuntimeException e) {
                throw WriteFailure.inElement(e, value, index);
            }
            out.leave(separator, ']');
        }
    }
}
