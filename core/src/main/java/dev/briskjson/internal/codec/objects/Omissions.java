package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.scalars.StringCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Inclusion;
import dev.briskjson.internal.contract.Omitted;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.translation.ByNameTranslation;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.Omit;
import dev.briskjson.value.Patch;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides which values of a member are left out. */
public final class Omissions {
    private Omissions() {}

    /**
     * Returns the test for values to leave out, or null if all are written.
     *
     * @param isRestored accepts the value that reading gives the member when it is absent
     */
    static @Nullable Predicate<@Nullable Object> of(
            Property.Source source,
            Codec<Object> codec,
            Class<?> owner,
            Supplier<Predicate<@Nullable Object>> isRestored) {
        Class<?> type = Types.raw(source.type());
        if (type == Patch.class) {
            // Leaving out a null would turn "clear this" into "leave this alone".
            return value -> value == null || ((Patch<?>) value).isAbsent();
        }
        Inclusion inclusion = source.inclusion();
        Binding.Written bound = source.omitsAsBound() ? source.bound() : null;
        if (Containers.isJsonNullable(type)) {
            Object undefined = Objects.requireNonNull(HolderCodecs.absent(type));
            boolean keepsNull =
                    bound != null ? bound.omitted() == null : inclusion == null && source.omit() == Omit.NEVER;
            return value -> value == null ? !keepsNull : undefined.equals(value);
        }
        if (bound != null) {
            return bound.omitted();
        }
        if (inclusion != null) {
            return ByNameTranslation.omitted(inclusion, source, codec, owner);
        }
        return switch (source.omit()) {
            case NEVER -> null;
            case NULLS ->
                type.isPrimitive()
                        ? null
                        : (Codec<?>) codec instanceof StringCodec ? Omitted.NULLS : value -> isNull(codec, value);
            case DEFAULTS -> isRestored.get();
            case EMPTY -> isRestored.get().or(value -> isNull(codec, value) || EmptyValues.isEmpty(value));
        };
    }

    /** Returns our own test for a member that Jackson writes, and which has no codec to ask. */
    static @Nullable Predicate<@Nullable Object> besideBinding(Property.Source source) {
        if (source.omitsAsBound() || source.omit() == Omit.NEVER) {
            return null;
        }
        boolean empty = source.omit() == Omit.EMPTY;
        return value -> value == null
                || (value instanceof Optional<?> held && held.isEmpty())
                || (empty && EmptyValues.isEmpty(value));
    }

    private static boolean isNull(Codec<Object> codec, @Nullable Object value) {
        return value instanceof Patch<?> patch ? patch.isAbsent() : codec.isNull(value);
    }
}
