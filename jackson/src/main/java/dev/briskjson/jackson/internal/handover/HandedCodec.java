package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForeignCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.resolved.Typing;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A type whose values go to Jackson, in one direction or in both. */
public final class HandedCodec extends ForeignCodec {
    private static final byte[] LEAD = InputSession.lead("");

    private final Host host;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final @Nullable Codec<Object> own;
    private final @Nullable Reason forWriting;
    private final @Nullable Reason forReading;
    private final boolean losesTyping;
    private final @Nullable Tally written;
    private final @Nullable Tally read;
    private final Map<Class<?>, Resolved> serializers = new ConcurrentHashMap<>();
    private volatile @Nullable Resolved deserializer;

    private record Resolved(Object converter, @Nullable Object typing) {}

    /** A direction without a reason stays with our own codec. */
    public HandedCodec(
            Host host,
            CodecContext context,
            @Nullable Codec<Object> own,
            @Nullable Reason forWriting,
            @Nullable Reason forReading) {
        this.host = host;
        this.own = own;
        this.forWriting = forWriting;
        this.forReading = forReading;
        type = context.type();
        raw = context.rawType();
        member = MemberContext.of(context);
        losesTyping = Typing.isLost(context);
        written = forWriting == null ? null : host.tally(type.getTypeName(), type, forWriting);
        read = forReading == null ? null : host.tally(type.getTypeName(), type, forReading);
    }

    /** Returns why a codec hands over this direction, or null if it does not. */
    public static @Nullable Reason reasonOf(@Nullable Object codec, boolean reading) {
        return codec instanceof HandedCodec handed ? (reading ? handed.forReading : handed.forWriting) : null;
    }

    @Override
    public boolean handsOverWriting() {
        return forWriting != null;
    }

    @Override
    public boolean handsOverReading() {
        return forReading != null;
    }

    @Override
    public @Nullable Codec<Object> own() {
        return own;
    }

    @Override
    public void write(JsonOutput out, @Nullable Object value) {
        if (written == null) {
            Objects.requireNonNull(own).write(out, value);
        } else if (value == null) {
            out.putNull();
        } else {
            OutputSession.value(host, out, value, written, jackson -> {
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
            known = resolved(host.resolver().serializer(narrowed, member), false);
            serializers.put(actual, known);
        }
        return known;
    }

    @Override
    public @Nullable Object read(JsonInput in) {
        if (read == null) {
            return Objects.requireNonNull(own).read(in);
        }

        Object value = InputSession.read(host, InputSession.Span.take(in), LEAD, type, read, jackson -> {
            Resolved found = deserializer;
            if (found == null) {
                found = resolved(host.resolver().deserializer(type, member), true);
                deserializer = found;
            }
            return jackson.value(found.converter(), found.typing());
        });
        return value != null ? value : Types.zero(raw);
    }

    private Resolved resolved(Part converter, boolean reading) {
        Part typing = losesTyping ? null : host.resolver().typing(type, reading);
        return new Resolved(converter.target(), typing == null ? null : typing.target());
    }

    @Override
    public @Nullable Object absent() {
        return own == null ? null : own.absent();
    }

    @Override
    public boolean isNull(@Nullable Object value) {
        return own == null ? value == null : own.isNull(value);
    }

    @Override
    public boolean follows(Style.Part part) {
        return (part == Style.Part.SINGLE_VALUE || part == Style.Part.EMPTY_ARRAY)
                && read == null
                && own != null
                && own.follows(part);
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
