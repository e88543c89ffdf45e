package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.containers.MapCodecs;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.kotlin.ValueClass;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedKeys;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.preset.PresetValues;
import dev.briskjson.jackson.internal.preset.UntrimmedKeys;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides who spells the keys of a map. Jackson has other serializers for keys than for values. */
final class MapKeys {
    private final BindingSetup setup;
    private final CodecContext context;
    private final Authority.OwnCodecs codecs;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable JacksonObject serializer;
    private final @Nullable JacksonObject deserializer;

    /** Whether reading counts. It does for writing too where our keys might not be read by Jackson. */
    private final boolean isRead;

    /** Takes the serializer or deserializer that Jackson has for the map. */
    MapKeys(BindingSetup setup, CodecContext context, Authority.OwnCodecs codecs, @Nullable JacksonObject map) {
        this(setup, context, codecs, Types.argument(context.type(), Map.class, 0), map);
    }

    private MapKeys(
            BindingSetup setup,
            CodecContext context,
            Authority.OwnCodecs codecs,
            Type type,
            @Nullable JacksonObject map) {
        this.setup = setup;
        this.context = context;
        this.codecs = codecs;
        this.type = type;
        raw = Types.raw(type);
        JacksonObject writer = map != null && map.is("MapSerializer") ? map.optional("getKeySerializer()") : null;
        JacksonObject reader = map != null && map.is("MapDeserializer", "EnumMapDeserializer")
                ? map.optional("_keyDeserializer")
                : null;
        serializer = writer != null ? writer : setup.mapper().keyConverter(type, false);
        isRead = context.isReading() || (raw != String.class && setup.hasOwnForms(codecs));
        deserializer = reader != null || !isRead ? reader : setup.mapper().keyConverter(type, true);
    }

    boolean areConverted(Codec<Object> values) {
        return MapCodecs.keyCodec(context, type, values).isCustom() && !Types.isJdk(raw);
    }

    /** Returns the codec that has Jackson spell the keys, or those of some classes; null if they are all ours. */
    @Nullable
    Codec<Object> handed(Codec<Object> values) {
        Codec<Object> handed = inPlaceOf(MapCodecs.keyCodec(context, type, values));
        boolean open = raw == Object.class
                || (Types.isJdk(raw) && (raw.isInterface() || raw == Enum.class || raw == Number.class));
        return handed != null || !open
                ? handed
                : new OpenKeys(
                        MapCodecs.keys(context, type, values),
                        actual -> new MapKeys(setup, context, codecs, actual, null)
                                .inPlaceOf(MapCodecs.keyCodec(context, actual, values)));
    }

    private @Nullable Codec<Object> inPlaceOf(Codec<Object> own) {
        boolean builtIn = Types.isJdk(raw) || raw.isArray();
        if (!builtIn
                && (own.isCustom()
                        || JacksonAuthority.isOnlyOurs(raw)
                        || codecs.shapes().hasOwnValue(raw))) {
            return null;
        }
        NotRecognised doubt = NotRecognised.in(() -> {
            Class<?> inside = KotlinValues.keyInside(
                    raw,
                    serializer,
                    isRead || ValueClass.of(raw) == null
                            ? deserializer
                            : setup.mapper().keyConverter(type, true));
            if (builtIn) {
                checkStock(own);
            } else if (inside != null) {
                NotRecognised.unless(
                        own.supportsKeys()
                                && new MapKeys(setup, context, codecs, inside, null)
                                                .inPlaceOf(context.codec(inside, Style.PLAIN, null))
                                        == null,
                        "Jackson decides how the value that it wraps is written as a map key");
            } else {
                checkAsValues(own);
            }
        });
        if (doubt == null) {
            return setup.isJacksonPreset() && raw.isEnum() && !builtIn ? new UntrimmedKeys(own) : null;
        }
        Reason setting = setup.settings().reasonFor(raw, setup.options(), context.isReading());
        return new HandedKeys(
                setup.target(),
                type,
                serializer,
                deserializer,
                setting != null ? setting : setup.reason(raw, MemberContext.of(context), doubt));
    }

    private void checkStock(Codec<Object> own) {
        JacksonPreset jacksonPreset = setup.jacksonPreset();
        NotRecognised.unless(
                jacksonPreset == null
                        || context.hasFormat()
                        || PresetValues.keepsKeys(raw, jacksonPreset, setup.options()),
                "only Jackson is known to treat its keys exactly as Jackson does");
        NotRecognised.unless(
                Likeness.alike(serializer, setup.stock().keyConverter(type, false))
                        && (deserializer == null
                                || Likeness.alike(deserializer, setup.stock().keyConverter(type, true))),
                "Jackson has a serializer or deserializer for its keys");
        NotRecognised.unless(
                raw == Object.class
                        || context.hasFormat()
                        || setup.settings().reasonFor(raw, setup.options(), context.isReading()) == null,
                "a format or a setting of Jackson's applies to it as a map key");
        NotRecognised.unless(
                own.supportsKeys() || own.isCustom() || Modifier.isAbstract(raw.getModifiers()),
                "Brisk JSON has no form for it as a key");
    }

    /** Our keys are spelt as values are, so that has to be what Jackson does. */
    private void checkAsValues(Codec<Object> own) {
        NotRecognised.unless(
                !(own instanceof ForwardingCodec.StandIn) && own.supportsKeys() && serializer != null,
                "only Jackson has a form for it as a key");
        JacksonObject keys = Objects.requireNonNull(serializer);
        JacksonObject values = setup.mapper().serializer(type, null);
        if (raw.isEnum()) {
            for (Object constant : raw.getEnumConstants()) {
                Object written = Probes.write(setup.target(), values, constant);
                NotRecognised.unless(
                        Probes.key(setup.target(), keys.target(), constant).equals(String.valueOf(written)),
                        "Jackson writes it differently as a map key than as a value");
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
                    "Jackson writes it differently as a map key than as a value");
            // The value inside is spelt as a key too, and may have a @JsonKey of its own.
            Type inside = values.part("_valueType").asType();
            NotRecognised.unless(
                    Types.raw(inside) != Object.class
                            && !Types.raw(inside).isInterface()
                            && new MapKeys(setup, context, codecs, inside, null)
                                            .inPlaceOf(context.codec(inside, Style.PLAIN, null))
                                    == null,
                    "Jackson decides how the value that it wraps is written as a map key");
        }
        NotRecognised.unless(
                !setup.isJacksonPreset() || (raw.isEnum() && (deserializer != null || !isRead)),
                "only Jackson is known to read its keys exactly as Jackson does");
        if (deserializer != null) {
            deserializer.require("EnumKD", "StringCtorKeyDeserializer", "StringFactoryKeyDeserializer");
        }
    }
}
