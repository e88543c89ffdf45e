package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.io.JsonInput;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** A set that input could make slow to fill, since it may compare each element with many others. */
final class SetCodec extends SequenceCodec {
    private final SequenceCodec plain;
    private final Class<?> type;
    private final boolean mayBeLinked;

    private SetCodec(SequenceCodec plain, Class<?> type, boolean mayBeLinked) {
        super(plain.elements);
        this.plain = plain;
        this.type = type;
        this.mayBeLinked = mayBeLinked;
    }

    /** Returns {@code plain} itself for a collection that needs no guard. */
    static SequenceCodec guarding(SequenceCodec plain, Class<?> type, Class<?> element, boolean mayBeLinked) {
        boolean hashes = Set.class.isAssignableFrom(type) && !SortedSet.class.isAssignableFrom(type);
        return CopyOnWriteArraySet.class.isAssignableFrom(type) || (hashes && !Collisions.areHarmless(element))
                ? new SetCodec(plain, type, mayBeLinked)
                : plain;
    }

    @Override
    public Object fromElements(List<@Nullable Object> list, JsonInput in, int at) {
        int size = list.size();
        if (size <= Collisions.HARMLESS_SIZE) {
            return plain.fromElements(list, in, at);
        }
        if (CopyOnWriteArraySet.class.isAssignableFrom(type)) {
            if (!in.allowance().covers((long) size * size / 2)) {
                throw in.overLimit(at, "the array is too long for a set that compares each element with all others");
            }
            return plain.fromElements(list, in, at);
        }
        Set<@Nullable Object> distinct = new LinkedHashSet<>();
        Collisions collisions = new Collisions();
        try {
            for (Object element : list) {
                collisions.charge(distinct, element, in, at);
                distinct.add(element);
            }
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, at);
        }
        return mayBeLinked && type.isInstance(distinct) ? distinct : plain.fromElements(list, in, at);
    }

    @Override
    public Iterator<?> iterator(Object value) {
        return plain.iterator(value);
    }
}
