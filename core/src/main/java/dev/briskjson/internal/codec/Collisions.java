package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches a hash table that input fills. Whoever chooses the keys can give them all one hash code, and unless the table
 * can order them, it then compares each with all before it. Those comparisons are charged to the document's allowance.
 */
public final class Collisions {
    /** A table of up to this size is cheap whatever it holds. */
    public static final int HARMLESS_SIZE = 32;

    /** How many keys have a hash code that falls into each slot. */
    private int[] counts = {};

    private int counted;
    private int lastSlot;

    /** Returns whether {@link HashMap} keeps keys of this class in order where they collide. */
    public static boolean areHarmless(Class<?> key) {
        for (Type implemented : key.getGenericInterfaces()) {
            if (implemented instanceof ParameterizedType generic
                    && generic.getRawType() == Comparable.class
                    && generic.getActualTypeArguments()[0] == key) {
                return !Modifier.isAbstract(key.getModifiers());
            }
        }
        return key.isEnum();
    }

    /** Call this before each key is added to {@code keys}; {@code at} is where the input has it. */
    public void charge(Collection<?> keys, @Nullable Object key, JsonInput in, int at) {
        int size = keys.size();
        if (size <= HARMLESS_SIZE) {
            return;
        }
        if (size > counts.length) {
            counts = new int[4 * Integer.highestOneBit(size)];
            keys.forEach(each -> counts[slot(each)]++);
        } else if (size > counted) {
            counts[lastSlot]++;
        }
        counted = size;
        lastSlot = slot(key);
        if (!in.allowance().covers(counts[lastSlot])) {
            throw in.overLimit(at, "too many keys or elements have the same hash code");
        }
    }

    /** Fibonacci hashing: the top bits of the product depend on every bit of the hash code. */
    private int slot(@Nullable Object key) {
        return (Objects.hashCode(key) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(counts.length - 1);
    }
}
