package dev.briskjson.internal.codec.containers;

import dev.briskjson.convert.JsonConverter;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.value.Patch;
import dev.briskjson.value.Raw;
import dev.briskjson.value.StringOr;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds the codec for an Optional or another holder of one value. */
public final class HolderCodecs {
    private HolderCodecs() {}

    public static @Nullable JsonConverter<?> create(CodecContext context) {
        Class<?> type = context.rawType();
        if (type == Optional.class) {
            return new HolderCodec(
                    held(context),
                    holder -> ((Optional<?>) holder).orElse(null),
                    Optional::ofNullable,
                    Optional.empty());
        } else if (type == OptionalInt.class) {
            return new HolderCodec(
                    context.inner(Integer.class),
                    holder -> holder instanceof OptionalInt value && value.isPresent() ? value.getAsInt() : null,
                    value -> value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value),
                    OptionalInt.empty());
        } else if (type == OptionalLong.class) {
            return new HolderCodec(
                    context.inner(Long.class),
                    holder -> holder instanceof OptionalLong value && value.isPresent() ? value.getAsLong() : null,
                    value -> value == null ? OptionalLong.empty() : OptionalLong.of((Long) value),
                    OptionalLong.empty());
        } else if (type == OptionalDouble.class) {
            return new HolderCodec(
                    context.inner(Double.class),
                    holder -> holder instanceof OptionalDouble value && value.isPresent() ? value.getAsDouble() : null,
                    value -> value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value),
                    OptionalDouble.empty());
        } else if (type == AtomicReference.class) {
            return new HolderCodec(
                    held(context), holder -> ((AtomicReference<?>) holder).get(), AtomicReference::new, null);
        } else if (type == Patch.class) {
            return new HolderCodec(
                    held(context), holder -> ((Patch<?>) holder).orElse(null), Patch::of, Patch.absent());
        } else if (Containers.isJsonNullable(type)) {
            return JsonNullables.codec(type, held(context));
        } else if (type == StringOr.class) {
            return new StringOrCodec(held(context));
        } else if (type == Raw.class) {
            return new RawCodec(held(context));
        }
        return null;
    }

    /** Returns what a missing member of this class is, which is null unless it is a holder. */
    public static @Nullable Object absent(Class<?> type) {
        for (Object empty : List.of(
                Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty(), Patch.absent())) {
            if (empty.getClass() == type) {
                return empty;
            }
        }
        return Containers.isJsonNullable(type) ? JsonNullables.undefined(type) : null;
    }

    private static Codec<Object> held(CodecContext context) {
        return context.inner(Types.argument(context.type(), context.rawType(), 0));
    }
}
