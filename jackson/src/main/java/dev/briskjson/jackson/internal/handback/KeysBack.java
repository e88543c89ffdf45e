package dev.briskjson.jackson.internal.handback;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Collisions;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.JacksonCodec;
import dev.briskjson.internal.codec.Shape;
import dev.briskjson.internal.codec.containers.MapCodec;
import dev.briskjson.internal.io.JsonInput;
import dev.briskjson.internal.io.JsonOutput;
import dev.briskjson.internal.io.Place;
import dev.briskjson.internal.io.StringPrinter;
import dev.briskjson.internal.text.StringSyntax;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.options.DateStyle;
import dev.briskjson.options.NamingPolicy;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells and reads the keys of a map that Jackson serves, as they are in a map of ours. */
final class KeysBack implements Interception.Keys {
    private final OwnTypes types;
    private final Type type;
    private final boolean reading;
    private final @Nullable Object property;

    /** Whether our keys may differ from Jackson's. If not, they are only counted. */
    private final boolean differs;

    private final boolean mayCollide;

    /** Whether strings follow {@code naming.map-keys}. The entries of an any-getter are members, and do not. */
    private final boolean renames;

    private volatile @Nullable Found found;

    private record Found(@Nullable Codec<Object> codec) {}

    private KeysBack(OwnTypes types, Type type, boolean reading, @Nullable Object property) {
        this.types = types;
        this.type = type;
        this.reading = reading;
        this.property = property;
        Class<?> raw = Types.raw(type);
        differs = types.hasSoleForm(type)
                || (raw != String.class
                        && raw != Object.class
                        && (raw.isEnum()
                                ? types.differs(raw, reading)
                                : types.options.dateFormat() != DateStyle.ISO_8601));
        mayCollide = reading && raw != Object.class && !Collisions.areHarmless(raw);
        renames = !reading
                && raw == String.class
                && !NamingPolicy.AS_DECLARED.equals(types.options.mapKeyNaming())
                && (property == null
                        || types.factsOf(property).annotations().stream()
                                .noneMatch(each -> each instanceof JsonAnyGetter));
    }

    /** Returns null where there is nothing to do. */
    static Interception.@Nullable Keys of(OwnTypes types, Type type, boolean reading) {
        KeysBack keys = new KeysBack(types, type, reading, null);
        return keys.differs || keys.mayCollide || keys.renames ? keys : null;
    }

    @Override
    public Interception.Keys in(@Nullable Object member) {
        return member == null ? this : new KeysBack(types, type, reading, member);
    }

    @Override
    public @Nullable String spell(Object key) {
        String renamed = renames && key instanceof String text
                ? types.options.mapKeyNaming().name(text)
                : null;
        Codec<Object> keys = codec();
        if (keys == null) {
            return renamed;
        }
        JsonOutput out = new JsonOutput(types.options, null);
        try {
            keys.writeKey(out, renamed != null ? renamed : key);
            return StringSyntax.decodeLeniently(out.bytes, 1, out.pos - 1);
        } finally {
            out.release();
        }
    }

    @Override
    public @Nullable Object read(String name, Dialect.Input jackson) throws Exception {
        Codec<Object> keys = codec();
        if (keys == null) {
            return null;
        }
        byte[] quoted = StringPrinter.quoted(name);
        try {
            return keys.readKey(new JsonInput(quoted, 0, quoted.length, types.options, Place.START));
        } catch (JsonReadException e) {
            throw jackson.refusal(e);
        }
    }

    @Override
    public void saw(@Nullable Object key, Dialect.Input jackson) throws Exception {
        if (mayCollide) {
            Limits.charge(key, jackson, types.options);
        }
    }

    @SuppressWarnings("NullableOptional") // Null until it has been asked for.
    private @Nullable Codec<Object> codec() {
        Found known = found;
        if (known == null) {
            known = new Found(differs ? keysOfOurMap() : null);
            found = known;
        }
        return known.codec();
    }

    private @Nullable Codec<Object> keysOfOurMap() {
        Codec<Object> map = ForwardingCodec.resolved(
                types.codec(Types.canonical(Types.parameterized(Map.class, type, Object.class)), property, reading));
        return (map instanceof JacksonCodec handed ? handed.own() : map) instanceof MapCodec own
                        && !(own.keys().shape() instanceof Shape.ByJackson)
                ? own.keys()
                : null;
    }
}
