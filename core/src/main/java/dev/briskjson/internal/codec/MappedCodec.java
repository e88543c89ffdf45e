package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that is converted as another: a wrapper as its value, a StringBuilder as a String. Null stays null. */
public final class MappedCodec extends Codec<Object> {
    private final Codec<Object> inner;
    private final boolean passesNull;
    private final Function<Object, @Nullable Object> unwrap;
    private final Function<Object, @Nullable Object> wrap;

    public MappedCodec(
            Codec<Object> inner, Function<Object, @Nullable Object> unwrap, Function<Object, @Nullable Object> wrap) {
        this(inner, unwrap, wrap, true);
    }

    /** If {@code passesNull}, the inner codec writes a null too. */
    public MappedCodec(
            Codec<Object> inner,
            Function<Object, @Nullable Object> unwrap,
            Function<Object, @Nullable Object> wrap,
            boolean passesNull) {
        this.passesNull = passesNull;
        this.inner = inner;
        this.unwrap = unwrap;

        this.wrap = wrap;
    }

    /** Converts {@code type} as {@code form}, which may be given a subclass of it. */
    public static <T, F> MappedCodec of(
            Class<T> type, Class<F> form, CodecContext context, Function<T, F> unwrap, Function<F, T> wrap) {
        return new MappedCodec(
                context.inner(form), value -> unwrap.apply(type.cast(value)), value -> wrap.apply(form.cast(value)));
    }

    /** Returns the codec that writes what {@link #unwrap} gives. */
    public Codec<Object> inner() {
        return inner;
    }

    @Override
    public Shape shape() {
        return wrap instanceof Unreadable unreadable ? unreadable.shape(List.of(inner)) : new Shape.Wrapper(inner);
    }

    public @Nullable Object unwrap(Object value) {
        return unwrap.apply(value);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int start = in.pos;
        return in.takeNull() ? null : wrapped(inner.read(in), in, start);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null && !passesNull) {
            out.putNull();
        } else {
            inner.write(out, value == null ? null : unwrap.apply(value));
        }
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable Object value) {
        return value != null && inner.loops(out, unwrap.apply(value));
    }

    @Override
    public boolean follows(StylePart part) {
        return inner.follows(part);
    }

    @Override
    public boolean supportsKeys() {
        return inner.supportsKeys();
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        int start = in.pos;
        return wrapped(inner.readKey(in), in, start);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        Object value = unwrap.apply(key);
        if (value == null) {
            throw WriteFailure.of("the value of a map key is null");
        }
        inner.writeKey(out, value);
    }

    /** Returns the value for what the inner codec has read from {@code start}. */
    public @Nullable Object wrapped(@Nullable Object value, JsonInput in, int start) {
        try {
            return value == null ? null : wrap.apply(value);
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, start);
        }
    }
}
