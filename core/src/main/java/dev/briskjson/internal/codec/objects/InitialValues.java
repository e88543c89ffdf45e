package dev.briskjson.internal.codec.objects;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.types.Types;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows what the members of one class are when the input lacks them, for {@code write.omit: defaults}. */
final class InitialValues {
    private final Type type;
    private final CodecContext context;
    private final ShapeSource shapes;

    /** The shape for reading, which writing needs for nothing else. It stays null if Jackson reads the class. */
    private @Nullable ClassShape reading;

    /** An object as its creator leaves it, made if some member needs to know its initial value. */
    private @Nullable Object prototype;

    InitialValues(Type type, CodecContext context, ShapeSource shapes) {
        this.type = type;
        this.context = context;
        this.shapes = shapes;
    }

    /** Returns the test for the value that reading gives a member when it is absent. */
    synchronized Predicate<@Nullable Object> isRestored(Property written, Property.Source source, Codec<Object> codec) {
        reading = reading != null ? reading : shapes.of(type, true);
        if (!(reading instanceof ClassShape.OfObject object)) {
            return value -> false;
        }
        Creator creator = object.creator();
        Property read = object.properties().stream()
                .filter(each -> each.target() != null && each.javaName().equals(written.javaName()))
                .findFirst()
                .orElse(null);
        Property.Target target = read == null ? null : read.target();
        Supplier<@Nullable Object> byDefault = read == null || target == null ? null : defaultOf(read, target);
        if (byDefault != null) {
            return value -> Objects.deepEquals(value, byDefault.get());
        }
        boolean fillsInPlace = creator != null && creator.parameters().isEmpty();
        if (target != null
                && (target.required()
                        || isDecidedByKotlin(target, codec)
                        || (target.parameter() < 0 && !fillsInPlace))) {
            // Absence is an error, or leaves an initial value that only the creator could tell.
            return value -> false;
        }
        Object initial = null;
        if (target != null && target.parameter() < 0) {
            Object fresh = prototype(Objects.requireNonNull(creator));
            try {
                initial = Handles.get(source.getter(), fresh);
            } catch (RuntimeException needsAValue) {
                return value -> false;
            }
        }
        Object restored = initial != null ? initial : Types.zero(Types.raw(source.type()));
        if (restored == null && target != null && target.parameter() < 0 && !target.nonNull()) {
            return Objects::isNull;
        }
        if (restored == null) {
            return target != null && target.nonNull() && codec.absent() == null ? value -> false : codec::isNull;
        }
        return target != null && target.nonNull() && !Types.raw(source.type()).isPrimitive()
                ? value -> false
                : value -> Objects.deepEquals(value, restored);
    }

    private @Nullable Supplier<@Nullable Object> defaultOf(Property read, Property.Target target) {
        String json = target.defaultJson();
        if (json == null) {
            return target.initial();
        }
        Codec<Object> reader = MemberCodecs.of(read.label(), target.type(), read.conversion(), context.reversed());
        return MemberCodecs.defaultValue(read.label(), json, reader, context);
    }

    private static boolean isDecidedByKotlin(Property.Target target, Codec<Object> codec) {
        return switch (target.strictness().whenAbsent()) {
            case USUAL -> false;
            case NULL -> codec.absent() != null;
            case REFUSED, EMPTY, DEFAULT -> true;
        };
    }

    private Object prototype(Creator creator) {
        if (prototype == null) {
            try {
                prototype = creator.invoker().invoke(new Object[0]);
            } catch (Throwable thrown) {
                throw new JsonDefinitionException(
                        type.getTypeName()
                                + ": its constructor failed while its initial values were looked up; make the constructor succeed, or do not omit default values",
                        thrown);
            }
        }
        return prototype;
    }
}
