package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.io.WriteFailure;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the entries of one map, unsorted and under their own keys, up to the first key that is not a string. */
final class PlainEntries implements BiConsumer<@Nullable Object, @Nullable Object> {
    /** What goes before the next entry. */
    int separator = '{';

    int written;

    /** Whether a key was not a string. That entry and those after it have not been written. */
    boolean hasStopped;

    private final JsonOutput out;
    private final Map<?, ?> map;
    private final Codec<Object> values;
    private int lastIndex;
    private @Nullable Object lastKey;
    private @Nullable Object lastValue;

    PlainEntries(JsonOutput out, Map<?, ?> map, Codec<Object> values) {
        this.out = out;
        this.map = map;
        this.values = values;
    }

    /**
     * Walks the map by {@code forEach}, which is faster than an iterator, and returns whether that has written all. It does so only
     * for the JDK's own two classes, since a subclass may override {@code entrySet} and not {@code forEach}.
     */
    boolean wroteAll() {
        if (map.getClass() != LinkedHashMap.class && map.getClass() != HashMap.class) {
            return false;
        }
        lastIndex = map.size() - 1;
        // This call meets only two classes, so the JIT compiler can still inline both.
        ((HashMap<?, ?>) map).forEach(this);
        if (written == lastIndex) {
            write(lastKey, lastValue);
        }
        return !hasStopped;
    }

    /**
     * The last entry waits until the walk is over. Its getters may then change the map, as they may under an iterator, and no getter
     * can keep the walk going by moving entries to the end of a map in access order.
     */
    @Override
    public void accept(@Nullable Object key, @Nullable Object value) {
        if (written == lastIndex) {
            lastKey = key;
            lastValue = value;
        } else {
            write(key, value);
        }
    }

    void write(@Nullable Object key, @Nullable Object value) {
        if (hasStopped || !(key instanceof String name)) {
            hasStopped = true;
            return;
        }
        try {
            StringPrinter.writeLabel(out, separator, name);
            separator = ',';
            written++;
            if (!(values instanceof UntypedCodec untyped)) {
                values.forArgument(value).write(out, value);
            } else if (!untyped.wroteScalar(out, value)) {
                untyped.write(out, value);
            }
        } catch (RuntimeException e) {
            throw WriteFailure.inMember(e, map, name);
        }
    }
}
