package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A codec that leaves to another all that it does not override. */
public abstract class ForwardingCodec extends Codec<Object> {
    protected abstract Codec<Object> delegate();

    /** Returns the codec behind any stand-ins. */
    public static Codec<Object> resolved(Codec<Object> codec) {
        return codec instanceof ForwardingCodec outer && outer.isTransparent() ? resolved(outer.delegate()) : codec;
    }

    /** Returns the codec behind all that stands around it. */
    public static Codec<Object> innermost(Codec<Object> codec) {
        return codec instanceof ForwardingCodec outer ? innermost(outer.delegate()) : codec;
    }

    /** Returns the class that a codec serves, even if it only stands around the one that was looked up. */
    public static Class<?> classOf(Codec<Object> codec) {
        return codec.declaredClass() == Object.class && codec instanceof ForwardingCodec outer
                ? classOf(outer.delegate())
                : codec.declaredClass();
    }

    /** Returns whether an object's members are read and written just as the delegate does it. */
    protected boolean isTransparent() {
        return this instanceof StandIn;
    }

    @Override
    public Shape shape() {
        return delegate().shape();
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        return delegate().read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        delegate().write(out, value);
    }

    @Override
    public @Nullable Object absent() {
        return delegate().absent();
    }

    @Override
    public boolean isNull(@Nullable Object value) {
        return delegate().isNull(value);
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable Object value) {
        return delegate().loops(out, value);
    }

    @Override
    public boolean follows(StylePart part) {
        return delegate().follows(part);
    }

    @Override
    public boolean supportsKeys() {
        return delegate().supportsKeys();
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        return delegate().readKey(in);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        delegate().writeKey(out, key);
    }

    /** Stands around a codec that exists. */
    public static class Around extends ForwardingCodec {
        protected final Codec<Object> inner;

        protected Around(Codec<?> inner) {
            this.inner = inner.erased();
        }

        @Override
        protected final Codec<Object> delegate() {
            return inner;
        }
    }

    /** Stands for a codec that does not exist yet, which is how recursive types resolve. */
    public static final class StandIn extends ForwardingCodec {
        private final Supplier<Codec<Object>> source;
        private volatile @Nullable Codec<Object> target;
        private boolean asking;

        /** The source is asked on first use, unless {@link #resolve} came before. */
        public StandIn(Supplier<Codec<Object>> source) {
            this.source = source;
        }

        public void resolve(Codec<Object> codec) {
            target = codec;
        }

        @Override
        public Codec<Object> delegate() {
            Codec<Object> codec = target;
            if (codec == null) {
                codec = source.get();
                target = codec;
            }
            return codec;
        }

        @Override
        public Codec<Object> specialised(Specialiser specialiser) {
            Codec<Object> codec = target;
            return codec == null ? this : codec.specialised(specialiser);
        }

        /** Asked while the codec is still being built. No type that can recur has another answer. */
        @Override
        public @Nullable Object absent() {
            return null;
        }

        /** A collection of itself would otherwise ask itself for ever. */
        @Override
        public synchronized boolean follows(StylePart part) {
            if (asking || target == null) {
                return false;
            }
            asking = true;
            try {
                return super.follows(part);
            } finally {
                asking = false;
            }
        }
    }
}
