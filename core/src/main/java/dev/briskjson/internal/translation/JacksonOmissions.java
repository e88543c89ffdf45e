package dev.briskjson.internal.translation;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.codec.containers.SequenceCodec;
import dev.briskjson.internal.codec.scalars.StringCodec;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Inclusion;
import dev.briskjson.internal.contract.Omitted;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import java.net.URI;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which values of a member Jackson's {@code @JsonInclude} leaves out. */
final class JacksonOmissions {
    /** Besides texts and containers with nothing in them. */
    private static final List<Object> EMPTY = List.of(new UUID(0, 0), URI.create(""), Locale.ROOT);

    private JacksonOmissions() {}

    /** Returns the test for values to leave out, or null if all are written. */
    static @Nullable Predicate<@Nullable Object> of(
            Inclusion inclusion, Property.Source source, Codec<Object> codec, Class<?> owner) {
        boolean primitive = Types.raw(source.type()).isPrimitive();
        return switch (inclusion) {
            case NON_NULL -> primitive ? null : Omitted.NULLS;
            case NON_ABSENT -> primitive ? null : codec::isNull;
            case NON_EMPTY -> primitive ? null : isEmpty(codec);
            case NON_DEFAULT -> isDefault(source, codec);
            case NON_INITIAL -> isInitial(source, codec, owner);
        };
    }

    private static Omitted isEmpty(Codec<Object> codec) {
        boolean isPlain =
                (Codec<?>) codec instanceof StringCodec || codec instanceof SequenceCodec || codec instanceof MapCodec;
        return new Omitted(true, isPlain ? EmptyValues::isEmpty : value -> isEmpty(codec, value));
    }

    private static boolean isEmpty(Codec<Object> codec, @Nullable Object value) {
        if (value == null || codec.isNull(value)) {
            return true;
        }
        return ForwardingCodec.resolved(codec) instanceof MappedCodec mapped
                ? isEmpty(mapped.inner(), mapped.unwrap(value))
                : !EmptyValues.isScalar(value) && (EmptyValues.isEmpty(value) || EMPTY.contains(value));
    }

    @SuppressWarnings("JavaUtilDate")
    private static Predicate<@Nullable Object> isDefault(Property.Source source, Codec<Object> codec) {
        Class<?> type = Types.raw(source.type());
        Object zero = Stream.<Object>of(0, 0L, 0.0, 0f, (short) 0, (byte) 0, false, '\0', "", new Date(0))
                .filter(each -> each.getClass() == Types.boxed(type))
                .findFirst()
                .orElse(null);
        boolean container = Containers.innermost(source.type()) != type
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || HolderCodecs.absent(type) != null;
        return container ? isEmpty(codec) : value -> value == null || value.equals(zero);
    }

    private static Predicate<@Nullable Object> isInitial(Property.Source source, Codec<Object> codec, Class<?> owner) {
        Supplier<Object> constructor = Handles.constructor(owner);
        if (constructor == null) {
            return isDefault(source, codec);
        }
        try {
            Object initial = Handles.get(source.getter(), constructor.get());
            return value -> Objects.deepEquals(value, initial);
        } catch (RuntimeException e) {
            throw new JsonDefinitionException(
                    owner.getName()
                            + ": a new object failed to give the values that @JsonInclude(NON_DEFAULT) leaves out",
                    e);
        }
    }
}
