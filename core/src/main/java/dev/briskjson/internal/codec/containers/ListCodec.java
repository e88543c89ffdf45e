package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Specialiser;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any type that an ArrayList can stand for. The loops of all sequences are here, since this class is copied for hot lists. */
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
        if (in.takeNull()) {
            return null;
        }
        return UnusualArrays.isNext(in, takesSingleValue)
                ? UnusualArrays.read(in, elements, takesSingleValue)
                : readElements(in, elements);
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
                    separator = writeElement(out, elements, list.get(index), separator);
                }
            } catch (RuntimeException e) {
                throw WriteFailure.inElement(e, value, index);
            }
            out.leave(separator, ']');
        }
    }

    @Override
    public Codec<Object> specialised(Specialiser specialiser) {
        return setAlike((SequenceCodec) specialiser.newCopy(MethodHandles.lookup(), elements.specialised(specialiser)));
    }

    /** Returns the separator for the next element. */
    static int writeElement(JsonOutput out, Codec<Object> elements, @Nullable Object element, int separator) {
        Codec<Object> codec = elements.forArgument(element);
        if (out.omitsCycles && codec.loops(out, element)) {
            return separator;
        }
        out.put(separator);
        codec.write(out, element);
        return ',';
    }

    /** Most lists are short, so the first two elements wait in locals until the list can be given its exact size. */
    static List<@Nullable Object> readElements(JsonInput in, Codec<Object> elements) {
        int hint = in.countHint;
        in.countHint = 0;
        if (!in.enterArray()) {
            return new ArrayList<>();
        }
        Object first = elements.read(in);
        if (!in.nextElement()) {
            ArrayList<@Nullable Object> one = new ArrayList<>(1);
            one.add(first);
            return one;
        }
        Object second = elements.read(in);
        boolean more = in.nextElement();
        ArrayList<@Nullable Object> list = new ArrayList<>(more ? Math.max(hint, 10) : 2);
        list.add(first);
        list.add(second);
        for (; more; more = in.nextElement()) {
            list.add(elements.read(in));
        }
        return list;
    }
}
