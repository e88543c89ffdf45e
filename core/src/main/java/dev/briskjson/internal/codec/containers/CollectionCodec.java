package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Rejections;
import dev.briskjson.internal.io.JsonInput;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any other collection, and what only iterates. */
class CollectionCodec extends SequenceCodec {
    private final Function<Object, @Nullable Object> fromList;
    private final Function<Object, Iterator<?>> iterators;

    CollectionCodec(
            Codec<Object> elements,
            Function<Object, @Nullable Object> fromList,
            Function<Object, Iterator<?>> iterators) {
        super(elements);
        this.fromList = fromList;
        this.iterators = iterators;
    }

    @Override
    public Object fromElements(List<@Nullable Object> list, JsonInput in, int at) {
        try {
            return Objects.requireNonNull(fromList.apply(list));
        } catch (NullPointerException e) {
            throw in.error(at, list.contains(null) ? "the array must not hold null" : Rejections.REASON, e);
        } catch (ClassCastException | IllegalStateException e) {
            // A sorted collection cannot compare the elements, or a bounded one is full.
            throw in.error(at, Rejections.REASON, e);
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, at);
        }
    }

    @Override
    public Iterator<?> iterator(Object value) {
        return iterators.apply(value);
    }
}
