package dev.briskjson.internal.codec.scalars;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.kotlin.ValueClass;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of Kotlin's unsigned numbers, as a number of a wider type. */
final class UnsignedCodec extends ForwardingCodec.Around {

    private final int bits;
    private final BigInteger largest;
    private final MethodHandle box;
    private final MethodHandle unbox;

    private UnsignedCodec(int bits, ValueClass type, CodecContext context) {
        super(context.inner(bits == Long.SIZE ? BigInteger.class : bits == Integer.SIZE ? Long.class : Integer.class));
        this.bits = bits;
        largest = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
        box = MethodHandles.explicitCastArguments(type.box(), MethodType.methodType(Object.class, long.class));
        unbox = type.unbox().asType(MethodType.methodType(long.class, Object.class));
    }

    static @Nullable Codec<Object> create(CodecContext context) {
        Integer bits = Kotlin.unsignedBits(context.rawType());
        return bits == null
                ? null
                : new UnsignedCodec(bits, Objects.requireNonNull(ValueClass.of(context.rawType())), context);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int start = in.pos;
        return narrowed(inner.read(in), in, start);
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        int start = in.pos;
        return narrowed(inner.readKey(in), in, start);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        inner.write(out, value == null ? null : widened(value));
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        inner.writeKey(out, widened(key));
    }

    @Override
    public Shape shape() {
        return inner.shape() instanceof Shape.Scalar wider ? wider.within(BigInteger.ZERO, largest) : inner.shape();
    }

    private @Nullable Object narrowed(@Nullable Object read, JsonInput in, int start) {
        if (!(read instanceof Number number)) {
            return null;
        }
        boolean fits = number instanceof BigInteger big
                ? big.signum() >= 0 && big.bitLength() <= bits
                : number.longValue() >>> bits == 0;
        if (!fits) {
            throw in.error(start, "expected a whole number from 0 to " + largest);
        }
        try {
            return (Object) box.invokeExact(number.longValue());
        } catch (Throwable e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private Number widened(Object value) {
        long signed;
        try {
            signed = (long) unbox.invokeExact(value);
        } catch (Throwable e) {
            throw new LinkageError(e.getMessage(), e);
        }
        if (bits == Long.SIZE) {
            return BigInteger.valueOf(signed).and(largest);
        }
        long unsigned = signed & largest.longValue();
        return bits == Integer.SIZE ? (Number) unsigned : (Number) (int) unsigned;
    }
}
