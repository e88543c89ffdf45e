package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.MemberCall;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedCodec;
import dev.briskjson.jackson.internal.preset.Spellings;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A class that Jackson writes as its one {@code @JsonValue}. */
final class Wrappers {
    private final BindingSetup setup;
    private final CodecContext context;

    Wrappers(BindingSetup setup, CodecContext context) {
        this.setup = setup;
        this.context = context;
    }

    Codec<Object> codec(JacksonObject serializer, Authority.OwnCodecs codecs) {
        Resolver mapper = setup.mapper();
        NotRecognised.unless(
                mapper.typing(context.type(), false) == null, "it has both a @JsonValue and type information");
        if (!context.isReading()) {
            return writing(serializer, codecs);
        }
        JacksonObject deserializer = mapper.converterIfAny(context.type(), MemberContext.of(context), true);
        List<ResolvedCreators.FromValue> creators = new ArrayList<>();
        Reason forReading =
                deserializer == null ? null : setup.failing(context, () -> creators.addAll(creators(deserializer)));
        boolean fromObject =
                forReading == null && deserializer != null && new ResolvedCreators(deserializer).forMembers() != null;
        if (forReading == null
                && creators.isEmpty()
                && !fromObject
                && (!setup.isJacksonPreset() || codecs.shapes().isCustomized(context.rawType()))
                && !mapper.isMixedInto(context.rawType())
                && codecs.shapes().obstacle(context.rawType()) == null
                && codecs.shapes().hasValueMember(context.rawType())) {
            // Jackson cannot read it, and our own rules may.
            return codecs.builtIn(context);
        }
        ResolvedCreators.FromValue first = creators.isEmpty() ? null : creators.get(0);
        boolean chooses = creators.size() > 1;
        if (first == null || (chooses && first.type() != String.class)) {
            Reason reason = forReading != null
                    ? forReading
                    : setup.reason(
                            context.rawType(),
                            null,
                            new NotRecognised("it has no single constructor or factory that takes its value"));
            return new HandedCodec(setup.target(), context, null, reason);
        }
        Codec<Object> own = reading(first, codecs);
        boolean isScalar = deserializer != null
                && !new ResolvedCreators(deserializer).scalars().isEmpty();
        if (setup.isJacksonPreset() && isScalar) {
            // Jackson chooses such a creator by the token, and coerces nothing for it.
            Class<?> taken = Types.boxed(Types.raw(first.type()));
            boolean whole = taken == Integer.class || taken == Long.class;
            return setup.onlyInShape(
                    context,
                    own,
                    in -> taken == String.class ? Spellings.isString(in) : whole && Spellings.isInteger(in));
        } else if (chooses) {
            return setup.onlyFrom(context, own, token -> token == '"');
        }
        return fromObject && isScalar ? setup.onlyFrom(context, own, token -> token != '{') : own;
    }

    private List<ResolvedCreators.FromValue> creators(JacksonObject deserializer) {
        if (ReadMembers.requireStock(deserializer).is("AbstractDeserializer")) {
            return List.of();
        }
        NotRecognised.unless(
                deserializer.part("getValueType()").asClass() == context.rawType(),
                "Jackson reads it as another class");
        ResolvedCreators making = new ResolvedCreators(deserializer);
        return Stream.concat(making.scalars().stream(), Stream.ofNullable(making.delegate(setup.mapper())))
                .toList();
    }

    Codec<Object> reading(ResolvedCreators.FromValue creator, Authority.OwnCodecs codecs) {
        return codecs.executing(
                context,
                new ClassShape.OfValue(context.rawType().getName(), creator.type(), Conversion.PLAIN, creator.make()),
                null);
    }

    Codec<Object> writing(JacksonObject serializer, Authority.OwnCodecs codecs) {
        serializer.requireOnly(
                "_handledType _accessor _valueSerializer _property _valueType _staticTyping _forceTypeInformation _dynamicValueSerializers");
        Type type = serializer.part("_valueType").asType();
        JacksonObject fixed = serializer.optional("_valueSerializer");
        NotRecognised.unless(
                fixed == null || WrittenMembers.isClosed(type), "its @JsonValue has a serializer of its own");
        setup.mapper().requireUsual(fixed, type, MemberContext.of(context), false);
        Getter getter = Setters.getter(
                Objects.requireNonNull(serializer.part("_accessor").asMember()));
        return codecs.executing(
                context,
                new ClassShape.OfValue(context.rawType().getName(), type, Conversion.PLAIN, MemberCall.of(getter)),
                null);
    }
}
