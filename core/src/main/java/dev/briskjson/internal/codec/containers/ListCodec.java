package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any type that an ArrayList can stand for. */
final class ListCodec extends SequenceCodec {
    ListCodec(Codec<Object> elements) {
        super(elements);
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
    public @Nullable Object read(JsonInput in) {
        return in.takeNull() ? null : readElements(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        // Only this class is walked by index: a concurrent list may shrink between size() and get().
        if (value == null || value.getClass() != ArrayList.class) {
            super.write(out, value);
        } else if (out.enter(value, '[')) {
            ArrayList<?> list = (ArrayList<?>) value;
            int separator = '[';
            int index = 0;
            try {
                for (; index < list.size(); index++) {
                    separator = writeElement(out, list.get(index), separator);
                }
            } catch (RuntimeException e) {
                throw WriteFailure.inElement(e, value, index);
            }
            out.leave(separator, ']');
        }
    }
}
