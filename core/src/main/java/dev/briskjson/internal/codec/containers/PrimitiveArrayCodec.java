package dev.briskjson.internal.codec.containers;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array of primitives. Elements are gathered as bits in scratch space, so that only the result is allocated. */
abstract class PrimitiveArrayCodec extends Codec<Object> {
    final Codec<Object> elements;

    /** Set, if at all, before the codec is shared. */
    boolean takesSingleValue;

    private PrimitiveArrayCodec(Codec<Object> elements) {
        this.elements = elements;
    }

    @Override
    public Shape shape() {
        return new Shape.Sequence(elements);
    }

    static Codec<Object> of(Class<?> component, Codec<Object> elements) {
        if (component == double.class) {
            return new Doubles(elements);
        } else if (component == float.class) {
            return new Floats(elements);
        } else if (component == long.class) {
            return new Longs(elements);
        } else if (component == int.class) {
            return new Ints(elements);
        }
        return component == boolean.class ? new Booleans(elements) : new Shorts(elements);
    }

    abstract long readBits(JsonInput in);

    abstract Object fromBits(long[] bits, int count);

    abstract void writeElement(JsonOutput out, Object array, int index);

    @Override
    public final @Nullable Object read(JsonInput in) {
        if (in.takeNull()) {
            return null;
        }
        if (UnusualArrays.isNext(in, takesSingleValue)) {
            return fromBoxes(UnusualArrays.read(in, elements, takesSingleValue));
        }
        long[] bits = in.scratchWords;
        int count = 0;
        for (boolean more = in.enterArray(); more; more = in.nextElement()) {
            if (count == bits.length) {
                bits = Arrays.copyOf(bits, Math.max(16, 2 * count));
                in.scratchWords = bits;
            }
            bits[count++] = readBits(in);
        }
        return fromBits(bits, count);
    }

    private Object fromBoxes(List<@Nullable Object> boxes) {
        Object array = fromBits(new long[boxes.size()], boxes.size());
        for (int i = 0; i < boxes.size(); i++) {
            Array.set(array, i, boxes.get(i));
        }
        return array;
    }

    @Override
    public final void write(JsonOutput out, @Nullable Object array) {
        if (array == null) {
            out.putNull();
            return;
        }
        out.enter(null, '[');
        int separator = '[';
        int index = 0;
        try {
            for (int length = Array.getLength(array); index < length; index++) {
                out.put(separator);
                separator = ',';
                writeElement(out, array, index);
            }
        } catch (RuntimeException e) {
            throw WriteFailure.inElement(e, null, index);
        }
        out.leave(separator, ']');
    }

    @Override
    public final boolean follows(StylePart part) {
        return part == StylePart.SINGLE_VALUE || elements.follows(part);
    }

    private static final class Doubles extends PrimitiveArrayCodec {
        Doubles(Codec<Object> elements) {
            super(elements);
        }

        @Override
        long readBits(JsonInput in) {
            return Double.doubleToRawLongBits(elements.readDouble(in));
        }

        @Override
        Object fromBits(long[] bits, int count) {
            double[] array = new double[count];
            for (int i = 0; i < count; i++) {
                array[i] = Double.longBitsToDouble(bits[i]);
            }
            return array;
        }

        @Override
        void writeElement(JsonOutput out, Object array, int index) {
            elements.writeDouble(out, ((double[]) array)[index]);
        }
    }

    private static final class Floats extends PrimitiveArrayCodec {
        Floats(Codec<Object> elements) {
            super(elements);
        }

        @Override
        long readBits(JsonInput in) {
            return Float.floatToRawIntBits(elements.readFloat(in));
        }

        @Override
        Object fromBits(long[] bits, int count) {
            float[] array = new float[count];
            for (int i = 0; i < count; i++) {
                array[i] = Float.intBitsToFloat((int) bits[i]);
            }
            return array;
        }

        @Override
        void writeElement(JsonOutput out, Object array, int index) {
            elements.writeFloat(out, ((float[]) array)[index]);
        }
    }

    private static final class Longs extends PrimitiveArrayCodec {
        Longs(Codec<Object> elements) {
            super(elements);
        }

        @Override
        long readBits(JsonInput in) {
            return elements.readLong(in);
        }

        @Override
        Object fromBits(long[] bits, int count) {
            return Arrays.copyOf(bits, count);
        }

        @Override
        void writeElement(JsonOutput out, Object array, int index) {
            elements.writeLong(out, ((long[]) array)[index]);
        }
    }

    private static final class Ints extends PrimitiveArrayCodec {
        Ints(Codec<Object> elements) {
            super(elements);
        }

        @Override
        long readBits(JsonInput in) {
            return elements.readInt(in);
        }

        @Override
        Object fromBits(long[] bits, int count) {
            int[] array = new int[count];
            Arrays.setAll(array, i -> (int) bits[i]);
            return array;
        }

        @Override
        void writeElement(JsonOutput out, Object array, int index) {
            elements.writeInt(out, ((int[]) array)[index]);
        }
    }

    private static final class Shorts extends PrimitiveArrayCodec {
        Shorts(Codec<Object> elements) {
            super(elements);
        }

        @Override
        long readBits(JsonInput in) {
            return (Short) Objects.requireNonNull(elements.read(in));
        }

        @Override
        Object fromBits(long[] bits, int count) {
            short[] array = new short[count];
            for (int i = 0; i < count; i++) {
                array[i] = (short) bits[i];
            }
            return array;
        }

        @Override
        void writeElement(JsonOutput out, Object array, int index) {
            elements.write(out, ((short[]) array)[index]);
        }
    }

    private static final class Booleans extends PrimitiveArrayCodec {
        Booleans(Codec<Object> elements) {
            super(elements);
        }

        @Override
        long readBits(JsonInput in) {
            return elements.readBoolean(in) ? 1 : 0;
        }

        @Override
        Object fromBits(long[] bits, int count) {
            boolean[] array = new boolean[count];
            for (int i = 0; i < count; i++) {
                array[i] = bits[i] != 0;
            }
            return array;
        }

        @Override
        void writeElement(JsonOutput out, Object array, int index) {
            elements.writeBoolean(out, ((boolean[]) array)[index]);
        }
    }
}
