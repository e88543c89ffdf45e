package dev.briskjson.internal.codec;

import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.WriteFailure;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that is converted as another: a wrapper as its value, a StringBuilder as a String. Null stays null. */
public final class MappedCodec extends Codec<Object> {
    private final Codec<Object> writer;
    private final Codec<Object> reader;
    private final Function<Object, @Nullable Object> unwrap;
    private final Function<Object, @Nullable Object> wrap;

    public MappedCodec(
            Codec<Object> writer,
            Function<Object, @Nullable Object> unwrap,
            Codec<Object> reader,
            Function<Object, @Nullable Object> wrap) {
        this.writer = writer;
        this.unwrap = unwrap;
        this.reader = reader;
        this.wrap = wrap;
    }

    /** Converts {@code type} as {@code form}, which may be given a subclass of it. */
    public static <T, F> MappedCodec of(
            Class<T> type, Class<F> form, CodecContext context, Function<T, F> unwrap, Function<F, T> wrap) {
        Codec<Object> codec = context.inner(form);
        return new MappedCodec(
                codec, value -> unwrap.apply(type.cast(value)), codec, value -> wrap.apply(form.cast(value)));
    }

    /** Returns the codec that writes what {@link #unwrap} gives. */
    public Codec<Object> writer() {
        return writer;
    }

    public @Nullable Object unwrap(Object value) {
        return unwrap.apply(value);
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int start = in.pos;
        return in.takeNull() ? null : wrapped(reader.read(in), in, start);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        writer.write(out, value == null ? null : unwrap.apply(value));
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable Object value) {
        return value != null && writer.loops(out, unwrap.apply(value));
    }

    @Override
    public boolean follows(Style.Part part) {
        return writer.follows(part);
    }

    @Override
    public boolean supportsKeys() {
        return writer.supportsKeys() && reader.supportsKeys();
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        int start = in.pos;
        return wrapped(reader.readKey(in), in, start);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        Object value = unwrap.apply(key);
        if (value == null) {
            throw WriteFailure.of("the value of a map key is null");
        }
        writer.writeKey(out, value);
    }

    private @Nullable Object wrapped(@Nullable Object value, JsonInput in, int start) {
        try {
            return value == null ? null : wrap.apply(value);
        } catch (RuntimeException e) {
            throw Rejections.of(e, in, start);
        }
    }
}
