package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.NonNullCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a member makes of the JSON null, as {@code @JsonSetter(nulls = ...)} or the mapper's default has resolved it. */
final class NullRule {
    private enum Kind {
        PLAIN,
        SKIP,
        FAIL,
        REPLACE
    }

    static final NullRule PLAIN = new NullRule(Kind.PLAIN, false, () -> null);

    private final Kind kind;
    private final boolean forParameter;
    private final Supplier<@Nullable Object> replacement;

    private NullRule(Kind kind, boolean forParameter, Supplier<@Nullable Object> replacement) {
        this.kind = kind;
        this.forParameter = forParameter;
        this.replacement = replacement;
    }

    static NullRule of(Dialect dialect, JacksonObject property, boolean forParameter) {
        JacksonObject provider = property.part("getNullValueProvider()");
        Kind kind = Kind.REPLACE;
        if (property.is("SetterlessProperty") || (!forParameter && !property.isBlank("_skipNulls"))) {
            kind = Kind.SKIP;
        } else if (Likeness.alike(provider, property.optional("getValueDeserializer()"))) {
            kind = Kind.PLAIN;
        } else if (provider.is("NullsFailProvider")) {
            kind = Kind.FAIL;
        } else {
            provider.require("NullsConstantProvider", "NullsAsEmptyProvider");
            NotRecognised.unless(
                    !property.part("getType()").asClass().isPrimitive()
                            || (provider.is("NullsConstantProvider") && provider.value("_nullValue") != null),
                    "Jackson's rule for null would put null into a primitive");
        }
        return new NullRule(
                kind, forParameter, () -> Resolver.<@Nullable Object>ask(() -> dialect.nullValue(provider.target())));
    }

    boolean isPlain() {
        return kind == Kind.PLAIN;
    }

    boolean skips() {
        return kind == Kind.SKIP;
    }

    /** To Jackson a missing argument is a null one. */
    boolean refusesAbsence() {
        return kind == Kind.FAIL && forParameter;
    }

    /** A null that is skipped has to reach the setter that skips it. */
    Type typeFor(Type type) {
        return skips() && type instanceof Class<?> plain ? Types.boxed(plain) : type;
    }

    Codec<Object> around(Codec<Object> codec) {
        return kind == Kind.FAIL ? new NonNullCodec(seeingNull(codec), NonNullCodec.REASON) : seeingNull(codec);
    }

    private Codec<Object> seeingNull(Codec<Object> codec) {
        return kind == Kind.PLAIN
                ? codec
                : new ForwardingCodec.Around(codec) {
                    @Override
                    public @Nullable Object read(JsonInput in) {

                        Object value = in.takeNull() ? null : codec.read(in);

                        return value == null && kind == Kind.REPLACE ? replacement.get() : value;
                    }

                    @Override
                    public @Nullable Object absent() {
                        Object value = forParameter && kind == Kind.REPLACE ? replacement.get() : null;
                        return value != null ? value : codec.absent();
                    }
                };
    }
}
