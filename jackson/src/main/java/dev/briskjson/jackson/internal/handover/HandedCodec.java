package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.containers.HolderCodecs;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Typing;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A type whose values go to Jackson. */
public final class HandedCodec extends JacksonCodec {

    private final HandoverTarget target;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final @Nullable Codec<Object> own;
    private final Reason reason;
    private final boolean losesTyping;
    private final HandedPlace place;

    /** A value of a subclass may come back to us, unless it would then meet again the converter that has passed it on. */
    private final boolean takesSubclassesBack;

    private final Map<Class<?>, Resolved> serializers = new ConcurrentHashMap<>();
    private volatile @Nullable Resolved deserializer;

    private record Resolved(Object converter, @Nullable Object typing) {}

    /** {@code own} is the codec that we would have for the type, or null. */
    public HandedCodec(HandoverTarget target, CodecContext context, @Nullable Codec<Object> own, Reason reason) {
        this.target = target;
        this.own = own;
        this.reason = reason;
        type = context.type();
        raw = context.rawType();
        member = MemberContext.of(context);
        losesTyping = Typing.isLost(context);
        takesSubclassesBack = !context.isBehindConverter();
        place = new HandedPlace(type, target.tally(type.getTypeName(), type, reason));
    }

    /** Returns why a codec hands its values over, or null if it does not. */
    public static @Nullable Reason reasonOf(@Nullable Object codec) {
        return codec instanceof HandedCodec handed ? handed.reason : null;
    }

    @Override
    public @Nullable Codec<Object> own() {
        return own;
    }

    @Override
    public @Nullable String whyReadByMembers() {
        JacksonObject found = target.asked().converterIfAny(type, null, true);
        boolean hasMembers = found == null
                || Containers.holdsOne(raw)
                || Map.class.isAssignableFrom(raw)
                || found.is("BeanDeserializer", "BuilderBasedDeserializer", "AbstractDeserializer");
        return hasMembers ? reason.explanation() : null;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (value == null) {
            out.putNull();
        } else {
            OutputSession.value(target, out, value, place.tally, jackson -> {
                Resolved found = serializer(value.getClass());
                jackson.value(found.converter(), found.typing(), value);
            });
        }
    }

    private Resolved serializer(Class<?> actual) {
        Resolved known = serializers.get(actual);
        if (known == null) {
            Type narrowed = raw.isPrimitive() || !raw.isAssignableFrom(actual)
                    ? actual
                    : raw.isArray() ? type : Types.narrow(type, actual);
            JacksonObject found = target.serving().serializer(narrowed, member);
            boolean isShell = !takesSubclassesBack || Types.boxed(raw) == actual || raw.isEnum();
            known = resolved(isShell ? shellOf(found.target(), false) : found.target(), false);
            serializers.put(actual, known);
        }
        return known;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        Resolved found = deserializer();
        RequiredNames required = requiredNames();
        if (required != null) {
            required.check(in);
        }
        Object value =
                InputSession.read(target, in, place, jackson -> jackson.value(found.converter(), found.typing()));
        return value != null ? value : Types.zero(raw);
    }

    /** Returns whether reading checks more than Jackson does, so that a value of this type is worth handing back. */
    public boolean checksInput() {
        return requiredNames() != null;
    }

    private @Nullable RequiredNames requiredNames() {
        return target.shells() == null ? null : target.shells().requiredOf(raw);
    }

    private Resolved deserializer() {
        Resolved found = deserializer;
        if (found == null) {
            try {
                found = resolved(
                        shellOf(target.serving().deserializer(type, member).target(), true), true);
            } catch (Resolver.Unresolved e) {
                throw Objects.requireNonNull(target.definitionError(e, "read " + type.getTypeName()));
            }
            deserializer = found;
        }
        return found;
    }

    /** The hook for this very type would only send the value here again. */
    private Object shellOf(Object converter, boolean reading) {
        if (target.shells() != null) {
            target.shells().noteServed(raw, reading);
        }
        return converter instanceof Interception.Around around && around.shell() != null ? around.shell() : converter;
    }

    private Resolved resolved(Object converter, boolean reading) {
        JacksonObject typing = losesTyping ? null : target.serving().typing(type, reading);
        return new Resolved(converter, typing == null ? null : typing.target());
    }

    @Override
    public @Nullable Object absent() {
        return own == null ? HolderCodecs.absent(raw) : own.absent();
    }

    @Override
    public boolean isNull(@Nullable Object value) {
        return own == null ? value == null : own.isNull(value);
    }

    /** Jackson does not use the serializer of a value on keys. */
    @Override
    public boolean supportsKeys() {
        return own != null && own.supportsKeys();
    }

    @Override
    public @Nullable Object readKey(JsonInput in) {
        return Objects.requireNonNull(own).readKey(in);
    }

    @Override
    public void writeKey(JsonOutput out, Object key) {
        Objects.requireNonNull(own).writeKey(out, key);
    }
}
