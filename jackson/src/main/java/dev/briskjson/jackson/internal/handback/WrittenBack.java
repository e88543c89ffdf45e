package dev.briskjson.jackson.internal.handback;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Substitution;
import dev.briskjson.internal.codec.containers.EmptyValues;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.OutputSession;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes the values of one type, or of one member, that Jackson meets inside a part. */
final class WrittenBack implements Interception.Writing {
    private final OwnTypes types;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable Object property;

    /** The codec of a member with a conversion of its own, or null. */
    private final @Nullable Supplier<Codec<Object>> converted;

    private volatile @Nullable Decision decision;

    /**
     * @param codec null if the type stays Jackson's
     * @param dropsTypeId whether the converter is for the declared type, and so answers for telling the subtypes apart
     */
    private record Decision(@Nullable Codec<Object> codec, boolean isSole, boolean dropsTypeId) {}

    WrittenBack(OwnTypes types, Type type) {
        this(types, type, null, null);
    }

    WrittenBack(OwnTypes types, Type type, @Nullable Object property, @Nullable Supplier<Codec<Object>> converted) {
        this.types = types;
        this.type = type;
        this.property = property;
        this.converted = converted;
        raw = Types.raw(type);
    }

    @Override
    public Interception.Writing in(@Nullable Object member) {
        return member == null || converted != null ? this : new WrittenBack(types, type, member, null);
    }

    private Decision decision() {
        Decision known = decision;
        if (known == null) {
            known = converted != null ? new Decision(converted.get(), true, true) : decide();
            decision = known;
        }
        return known;
    }

    private Decision decide() {
        Type member = property == null ? null : types.factsOf(property).type();
        Type sole = types.soleForm(type, member);
        Codec<Object> codec = sole != null || types.differs(raw, false)
                ? types.codec(sole != null ? sole : type, property, false)
                : null;
        if (codec == null || OwnTypes.isJacksons(codec)) {
            Objects.requireNonNull(types.target.shells()).noteServed(raw, false);
            return new Decision(null, false, false);
        }
        boolean isDeclared = sole != null
                && (Modifier.isAbstract(Types.raw(sole).getModifiers())
                        || (member != null && sole.equals(OwnTypes.declaredIn(member, raw))));
        return new Decision(codec, sole != null, isDeclared);
    }

    @Override
    public boolean isSole() {
        return converted != null
                || types.soleForm(
                                type,
                                property == null
                                        ? null
                                        : types.factsOf(property).type())
                        != null;
    }

    @Override
    public boolean isEmpty(@Nullable Object value) {
        Codec<Object> codec = decision().codec();
        return value == null || EmptyValues.isEmpty(value) || (codec != null && codec.isNull(value));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean wrote(@Nullable Object value, @Nullable Object typeSerializer, Dialect.Output jackson)
            throws Exception {
        Decision known = decision();
        Codec<Object> codec = known.codec();
        if (codec == null || !(known.isSole() || suits(value, jackson))) {

            return false;
        }
        Object real = value == null ? null : Substitution.of(codec, value, typeSerializer != null);
        if (real != null && real != value) {
            jackson.byClass(real, property, typeSerializer);
        } else if (value != null && typeSerializer != null && !known.dropsTypeId()) {
            Tokens.replayTyped(bytes(codec, value, jackson), value, typeSerializer, jackson);
        } else if (!OutputSession.wroteBack(jackson, codec, value)) {
            byte[] json = bytes(codec, value, jackson);
            if (types.target.isRespelled() || !jackson.wroteRaw(new String(json, StandardCharsets.UTF_8))) {
                Tokens.replay(json, jackson);
            }
        }
        return true;
    }

    /** We would write more than Jackson was told to: the members of a subclass under static typing, or those outside its view. */
    private boolean suits(@Nullable Object value, Dialect.Output jackson) {
        boolean isExact = value == null
                || value.getClass() == raw
                || value instanceof Enum<?>
                || (Types.isJdk(raw) && raw != Object.class);
        return isExact && (jackson.view() == null || jackson.view() == types.target.view());
    }

    private byte[] bytes(Codec<Object> codec, @Nullable Object value, Dialect.Output jackson) {
        JsonOutput out = new JsonOutput(types.options, null);
        return OutputSession.bytesFor(types.target, jackson, out, codec, value);
    }
}
