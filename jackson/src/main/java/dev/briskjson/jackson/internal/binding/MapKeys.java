package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.MapCodecs;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.exact.ExactValues;
import dev.briskjson.jackson.internal.exact.UntrimmedKeys;
import dev.briskjson.jackson.internal.handover.HandedKeys;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.settings.Exactness;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides who spells the keys of a map. Jackson has other serializers for keys than for values. */
final class MapKeys {
    private final Inquiry inquiry;
    private final CodecContext context;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable Part serializer;
    private final @Nullable Part deserializer;

    /** Takes what Jackson has for the map. */
    MapKeys(Inquiry inquiry, CodecContext context, @Nullable Part mapSerializer, @Nullable Part mapDeserializer) {
        this(
                inquiry,
                context,
                Containers.bound(Types.argument(context.type(), Map.class, 0)),
                mapSerializer,
                mapDeserializer);
    }

    private MapKeys(
            Inquiry inquiry,
            CodecContext context,
            Type type,
            @Nullable Part mapSerializer,
            @Nullable Part mapDeserializer) {
        this.inquiry = inquiry;
        this.context = context;
        this.type = type;
        raw = Types.raw(type);
        serializer = converter(mapSerializer, "_keySerializer", false);
        deserializer = converter(mapDeserializer, "_keyDeserializer", true);
    }

    private @Nullable Part converter(@Nullable Part map, String field, boolean reading) {
        Part used = map != null && map.has(field) ? map.optional(field) : null;
        return used != null ? used : inquiry.mapper().keyConverter(type, reading);
    }

    boolean areConverted(Codec<Object> values) {
        return MapCodecs.keyCodec(context, type, values).isCustom() && !Types.isJdk(raw);
    }

    /** Returns the codec that has Jackson spell the keys, or those of some classes; null if they are all ours. */
    @Nullable
    Codec<Object> handed(Codec<Object> values, Authority.OwnCodecs codecs) {
        Codec<Object> handed = inPlaceOf(MapCodecs.keyCodec(context, type, values), codecs);
        boolean open = raw == Object.class || (Types.isJdk(raw) && raw.isInterface());
        return handed != null || !open
                ? handed
                : new OpenKeys(
                        MapCodecs.keys(context, type, values),
                        actual -> new MapKeys(inquiry, context, actual, null, null)
                                .inPlaceOf(MapCodecs.keyCodec(context, actual, values), codecs));
    }

    private @Nullable Codec<Object> inPlaceOf(Codec<Object> own, Authority.OwnCodecs codecs) {
        boolean builtIn = Types.isJdk(raw) || raw.isArray();
        if (!builtIn
                && (own.isCustom()
                        || JacksonAuthority.isOnlyOurs(raw)
                        || codecs.contracts().hasOwnValue(raw))) {
            return null;
        }
        NotRecognised doubt = NotRecognised.in(() -> {
            Class<?> inside = KotlinValues.keyInside(raw, serializer, deserializer);
            if (builtIn) {
                checkStock(own);
            } else if (inside != null) {
                NotRecognised.unless(
                        own.supportsKeys()
                                && new MapKeys(inquiry, context, inside, null, null)
                                                .inPlaceOf(context.codec(inside, Style.PLAIN, null), codecs)
                                        == null,
                        "Jackson spells the keys of the value inside it");
            } else {
                checkAsValues(own);
            }
        });
        if (doubt == null) {
            return inquiry.isExact() && raw.isEnum() && !builtIn ? new UntrimmedKeys(own) : null;
        }
        Reason setting = inquiry.settings().reasonFor(raw, inquiry.options());
        return new HandedKeys(
                inquiry.host(),
                type,
                serializer,
                deserializer,
                setting != null ? setting : inquiry.reason(raw, MemberContext.of(context), doubt));
    }

    private void checkStock(Codec<Object> own) {
        Exactness exactness = inquiry.exactness();
        NotRecognised.unless(
                exactness == null || context.hasFormat() || ExactValues.keepsKeys(raw, exactness, inquiry.options()),
                "only Jackson is known to treat its keys exactly as Jackson does");
        NotRecognised.unless(
                Likeness.alike(serializer, inquiry.stock().keyConverter(type, false))
                        && (deserializer == null
                                || Likeness.alike(deserializer, inquiry.stock().keyConverter(type, true))),
                "Jackson has a serializer or deserializer for its keys");
        NotRecognised.unless(
                raw == Object.class
                        || context.hasFormat()
                        || inquiry.settings().reasonFor(raw, inquiry.options()) == null,
                "a setting applies to its keys");
        NotRecognised.unless(
                own.supportsKeys() || own.isCustom() || Modifier.isAbstract(raw.getModifiers()),
                "Brisk JSON has no form for it as a key");
    }

    /** Our keys are spelt as values are, so that has to be what Jackson does. */
    private void checkAsValues(Codec<Object> own) {
        NotRecognised.unless(
                !(own instanceof ForwardingCodec.StandIn) && own.supportsKeys() && serializer != null,
                "only Jackson has a form for it as a key");
        Part keys = Objects.requireNonNull(serializer);
        Part values = inquiry.mapper().serializer(type, null);
        if (raw.isEnum()) {
            for (Object constant : raw.getEnumConstants()) {
                Object written = Probes.write(inquiry.host(), values, constant);
                NotRecognised.unless(
                        Probes.key(inquiry.host(), keys.target(), constant).equals(String.valueOf(written)),
                        "its keys are not spelt as its values");
            }
        } else {
            Member accessor =
                    values.require("JsonValueSerializer").part("_accessor").asMember();
            NotRecognised.unless(
                    Objects.equals(
                            accessor,
                            keys.require("JsonValueSerializer")
                                    .part("_accessor")
                                    .asMember()),
                    "its keys are not spelt as its values");
        }
        NotRecognised.unless(
                !inquiry.isExact() || (raw.isEnum() && deserializer != null),
                "only Jackson is known to read its keys exactly as Jackson does");
        if (deserializer != null) {
            deserializer.require("EnumKD", "StringCtorKeyDeserializer", "StringFactoryKeyDeserializer");
        }
    }
}
