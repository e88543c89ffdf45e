package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.Specialiser;
import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codec of a member whose class is not looked at until a value of it comes. Null and an empty container are no such value. */
final class WaitingCodec extends ForwardingCodec {
    private final Class<?> raw;
    private final StandIn full;

    /** Serves a container for as long as it is empty. Null for any other type. */
    private final @Nullable StandIn empty;

    private volatile @Nullable Codec<Object> found;

    WaitingCodec(Type type, Supplier<Codec<Object>> full, Supplier<Codec<Object>> empty) {
        raw = Types.raw(type);
        this.full = new StandIn(full);
        this.empty = Containers.isContainer(raw) ? new StandIn(empty) : null;
    }

    /** Returns whether a member's type has any class in it that would have to be described. */
    static boolean isWorthIt(Type type) {
        Class<?> inner = Containers.innermost(type);
        return !Types.isJdk(inner) && !Containers.isOwnValue(inner);
    }

    /** Returns the codec of the member's type once that has been found, and until then this one. */
    Codec<Object> current() {
        Codec<Object> codec = found;
        return codec == null ? this : codec;
    }

    @Override
    protected Codec<Object> delegate() {
        Codec<Object> codec = found;
        if (codec == null) {
            codec = full.delegate();
            found = codec;
        }
        return codec;
    }

    @Override
    protected boolean isTransparent() {
        return true;
    }

    /** Returns the codec for a value with nothing in it. */
    private Codec<Object> forEmpty() {
        return found == null && empty != null && servesEmpty() ? empty.delegate() : delegate();
    }

    /** Returns whether we serve the member's empty containers ourselves. */
    boolean servesEmpty() {
        return empty != null && !(empty.delegate() instanceof JacksonCodec);
    }

    boolean holdsNothing(Object value) {
        return empty != null && (value instanceof Optional<?> held ? held.isEmpty() : EmptyValues.isEmpty(value));
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        int first = in.peek();
        if (empty == null) {
            return in.takeNull() ? null : delegate().read(in);
        }
        boolean isEmpty =
                first == 'n' || ((first == '[' || first == '{') && in.byteAt(in.pos + 1) == (first == '[' ? ']' : '}'));
        return (isEmpty ? forEmpty() : delegate()).read(in);
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else {
            (holdsNothing(value) ? forEmpty() : delegate()).write(out, value);
        }
    }

    @Override
    public @Nullable Object absent() {
        return HolderCodecs.absent(raw);
    }

    @Override
    public boolean isNull(@Nullable Object value) {
        return value == null || (holdsNothing(value) ? forEmpty() : delegate()).isNull(value);
    }

    @Override
    public boolean loops(JsonOutput out, @Nullable Object value) {
        return value != null && !holdsNothing(value) && delegate().loops(out, value);
    }

    @Override
    public Codec<Object> specialised(Specialiser specialiser) {
        Codec<Object> codec = found;
        return codec == null ? this : codec.specialised(specialiser);
    }
}
