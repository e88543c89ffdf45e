package dev.briskjson.internal.codec.scalars;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ScalarCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.StylePart;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.NumberPrinter;
import dev.briskjson.internal.io.NumberRules;
import dev.briskjson.internal.io.NumberScanner;
import dev.briskjson.internal.types.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The codecs for numbers. The primitive methods exist so that generated code boxes nothing. */
final class NumberCodecs {
    private NumberCodecs() {}

    static @Nullable JsonConverter<?> create(CodecContext context) {
        Class<?> type = Types.boxed(context.rawType());
        if (type == Integer.class) {
            return new OfInt(context);
        } else if (type == Long.class) {
            return new OfLong(context);
        } else if (type == Double.class) {
            return new OfDouble(context);
        } else if (type == Float.class) {
            return new OfFloat(context);
        } else if (type == Short.class || type == Byte.class) {
            return new OfSmall(context, type == Byte.class);
        } else if (type == BigDecimal.class) {
            return new OfBigDecimal(context);
        } else if (type == BigInteger.class) {
            return new OfBigInteger(context);
        } else if (type == Number.class) {
            return new OfAny(context);
        }
        return null;
    }

    private static final class OfInt extends NumberCodec<Integer> {
        OfInt(CodecContext context) {
            super(context, false);
        }

        @Override
        Integer scan(JsonInput in, NumberRules how) {
            return (int) NumberScanner.readLong(in, how, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }

        @Override
        void print(JsonOutput out, Integer value, NumberRules how) {
            NumberPrinter.write(out, (int) value);
        }

        @Override
        public int readInt(JsonInput in) {
            return takeNothing(in) ? 0 : (int) NumberScanner.readLong(in, rules, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }

        @Override
        public void writeInt(JsonOutput out, int value) {
            if (quoted) {
                writeValue(out, value);
            } else {
                NumberPrinter.write(out, value);
            }
        }
    }

    private static final class OfLong extends NumberCodec<Long> {
        OfLong(CodecContext context) {
            super(context, true);
        }

        @Override
        Long scan(JsonInput in, NumberRules how) {
            return NumberScanner.readLong(in, how, Long.MIN_VALUE, Long.MAX_VALUE);
        }

        @Override
        void print(JsonOutput out, Long value, NumberRules how) {
            NumberPrinter.write(out, (long) value);
        }

        @Override
        public long readLong(JsonInput in) {
            return takeNothing(in) ? 0 : NumberScanner.readLong(in, rules, Long.MIN_VALUE, Long.MAX_VALUE);
        }

        @Override
        public void writeLong(JsonOutput out, long value) {
            if (quoted) {
                writeValue(out, value);
            } else {
                NumberPrinter.write(out, value);
            }
        }
    }

    private static final class OfDouble extends NumberCodec<Double> {
        OfDouble(CodecContext context) {
            super(context, false);
        }

        @Override
        Double scan(JsonInput in, NumberRules how) {
            return NumberScanner.readDouble(in, how);
        }

        @Override
        void print(JsonOutput out, Double value, NumberRules how) {
            NumberPrinter.write(out, (double) value, how.namedFloats());
        }

        @Override
        public double readDouble(JsonInput in) {
            return takeNothing(in) ? 0 : NumberScanner.readDouble(in, rules);
        }

        @Override
        public void writeDouble(JsonOutput out, double value) {
            if (quoted) {
                writeValue(out, value);
            } else {
                NumberPrinter.write(out, value, rules.namedFloats());
            }
        }
    }

    private static final class OfFloat extends NumberCodec<Float> {
        OfFloat(CodecContext context) {
            super(context, false);
        }

        @Override
        Float scan(JsonInput in, NumberRules how) {
            return NumberScanner.readFloat(in, how);
        }

        @Override
        void print(JsonOutput out, Float value, NumberRules how) {
            NumberPrinter.write(out, (float) value, how.namedFloats());
        }

        @Override
        public float readFloat(JsonInput in) {
            return takeNothing(in) ? 0 : NumberScanner.readFloat(in, rules);
        }

        @Override
        public void writeFloat(JsonOutput out, float value) {
            if (quoted) {
                writeValue(out, value);
            } else {
                NumberPrinter.write(out, value, rules.namedFloats());
            }
        }
    }

    private static final class OfSmall extends NumberCodec<Number> {
        private final boolean isByte;

        OfSmall(CodecContext context, boolean isByte) {
            super(context, false);
            this.isByte = isByte;
        }

        @Override
        Number scan(JsonInput in, NumberRules how) {
            if (isByte) {
                return (byte) NumberScanner.readLong(in, how, Byte.MIN_VALUE, Byte.MAX_VALUE);
            }
            return (short) NumberScanner.readLong(in, how, Short.MIN_VALUE, Short.MAX_VALUE);
        }

        @Override
        void print(JsonOutput out, Number value, NumberRules how) {
            NumberPrinter.write(out, value.intValue());
        }
    }

    private static final class OfBigDecimal extends NumberCodec<BigDecimal> {
        OfBigDecimal(CodecContext context) {
            super(context, false);
        }

        @Override
        BigDecimal scan(JsonInput in, NumberRules how) {
            return NumberScanner.readDecimal(in, how);
        }

        @Override
        void print(JsonOutput out, BigDecimal value, NumberRules how) {
            // A subclass could print anything.
            boolean exact = value.getClass() == BigDecimal.class;
            NumberPrinter.write(out, exact ? value : new BigDecimal(value.toString()));
        }
    }

    private static final class OfBigInteger extends NumberCodec<BigInteger> {
        OfBigInteger(CodecContext context) {
            super(context, true);
        }

        @Override
        BigInteger scan(JsonInput in, NumberRules how) {
            return NumberScanner.readBigInteger(in, how);
        }

        @Override
        void print(JsonOutput out, BigInteger value, NumberRules how) {
            out.putAscii(new BigDecimal(value).toString());
        }
    }

    /** For {@code Number}: reads by how the number is written, and writes by the run-time class. */
    private static final class OfAny extends ScalarCodec<Number> {
        private final NumberRules rules;
        private final Function<Class<?>, Codec<Object>> subclasses;

        OfAny(CodecContext context) {
            // Any long that was written in quotes has to read back.
            rules = new OfBigInteger(context).rules;
            subclasses = context.subclasses();
        }

        @Override
        public Shape shape() {
            return Shape.Open.ANY;
        }

        @Override
        protected Number readValue(JsonInput in) {
            return NumberScanner.readUntyped(in, rules);
        }

        @Override
        protected void writeValue(JsonOutput out, Number value) {
            subclasses.apply(value.getClass()).write(out, value);
        }

        @Override
        public Number readKey(JsonInput in) {
            return NumberScanner.readUntyped(in, NumberRules.KEYS);
        }

        @Override
        public void writeKey(JsonOutput out, Number key) {
            subclasses.apply(key.getClass()).writeKey(out, key);
        }

        @Override
        public boolean follows(StylePart part) {
            return part.concernsNumbers();
        }
    }
}
