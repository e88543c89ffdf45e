package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForeignCodec;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.Handover;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Plans the reading and the writing of one member that has a name: by a codec, or by another library. */
final class NamedMembers {
    private final Property property;
    private final CodecContext context;

    /** The codec of the target's type, if that can serve the source too. */
    private @Nullable Codec<Object> shared;

    NamedMembers(Property property, CodecContext context) {
        this.property = property;
        this.context = context;
    }

    /** How a member is read: where its value goes, and what reads it. */
    record Reader(Property.Target target, Codec<Object> codec, Slot.@Nullable Absence absence) {}

    /** {@code needsValue} rules out that another library sets the member itself. */
    Reader reader(Property.Target target, boolean needsValue) {
        Binding.Read bound = target.bound();
        Handover.Reading handover = bound == null || property.conversion().isShaped() ? null : bound.handover();
        ForeignCodec cause = null;
        if (handover == null || !handover.isNeeded()) {
            Property.Source source = property.source();
            Object known = bound == null ? null : bound.context();
            int levels = target.strictness().nonNullContents();
            Type type = typeToRead(target);
            Codec<Object> codec = codec(
                    type,
                    property.conversion().in(known).refusingNulls(levels),
                    source == null || !source.type().equals(target.type()));
            shared = known == null && levels == 0 && type.equals(target.type()) ? codec : null;
            cause = ForeignCodec.of(codec, true);
            if (handover == null || cause == null) {
                return new Reader(target, bound == null ? codec : bound.nulls().apply(codec), null);
            }
        }
        Handover.InPlace inPlace =
                needsValue || target.nonNull() || target.defaultJson() != null ? null : handover.inPlace(cause);
        return inPlace != null
                ? new Reader(target.through(inPlace.setter()), inPlace.codec(), null)
                : new Reader(target, handover.values(cause), target.parameter() < 0 ? null : handover::absent);
    }

    /** The codec of a primitive may read null as zero, and then it could not be refused. */
    private Type typeToRead(Property.Target target) {
        return target.strictness().refusesNull()
                        && context.options().coerceNullAsDefault()
                        && target.type() instanceof Class<?> plain
                ? Types.boxed(plain)
                : target.type();
    }

    /** Returns the codec that writes the member, or null if only another library can. Call it after {@link #reader}. */
    @Nullable
    Codec<Object> writingCodec(Property.Source source) {
        Binding.Written bound = source.bound();
        if (mayHandOver(source) && bound != null && bound.handover().isNeeded()) {
            return null;
        }
        Object known = bound == null ? null : bound.context();
        Property.Target target = property.target();
        return shared != null
                        && known == null
                        && target != null
                        && target.type().equals(source.type())
                ? shared
                : codec(source.type(), property.conversion().in(known), target == null);
    }

    /** Returns what has another library write the member, or null if this codec is to do it. */
    Handover.@Nullable Writer foreignWriter(Property.Source source, String name, @Nullable Codec<Object> codec) {
        ForeignCodec cause = codec == null ? null : ForeignCodec.of(codec, false);
        return source.bound() != null && mayHandOver(source) && (codec == null || cause != null)
                ? source.bound().handover().writer(name, cause)
                : null;
    }

    private boolean mayHandOver(Property.Source source) {
        return !property.conversion().isShaped()
                || source.bound() == null
                || source.bound().accessor() == null;
    }

    /** A type that goes only one way must not keep its class from going the other. */
    private Codec<Object> codec(Type type, Conversion conversion, boolean oneWay) {
        return oneWay
                ? context.leniently(() -> MemberCodecs.of(property.label(), type, conversion, context))
                : MemberCodecs.of(property.label(), type, conversion, context);
    }
}
