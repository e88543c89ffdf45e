package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.MappedCodec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Conversion;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.exact.Shapes;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class that Jackson writes as its one {@code @JsonValue}. */
final class Wrappers {
    private final Inquiry inquiry;
    private final CodecContext context;

    Wrappers(Inquiry inquiry, CodecContext context) {
        this.inquiry = inquiry;
        this.context = context;
    }

    Codec<Object> codec(Part serializer, Authority.OwnCodecs codecs) {
        Resolver mapper = inquiry.mapper();
        NotRecognised.unless(
                mapper.typing(context.type(), false) == null, "it has both a @JsonValue and type information");
        Part deserializer = mapper.converterIfAny(context.type(), MemberContext.of(context), true);
        List<Making.FromValue> creators = new ArrayList<>();
        Reason forReading =
                deserializer == null ? null : inquiry.failing(context, () -> creators.addAll(creators(deserializer)));
        boolean fromObject =
                forReading == null && deserializer != null && new Making(deserializer).forMembers() != null;
        if (forReading == null
                && creators.isEmpty()
                && !fromObject
                && (!inquiry.isExact() || codecs.contracts().isCustomized(context.rawType()))
                && !mapper.isMixedInto(context.rawType())
                && codecs.contracts().obstacle(context.rawType()) == null
                && codecs.contracts().hasValueMember(context.rawType())) {
            // Jackson cannot read it, and our own rules may.
            Codec<Object> reader = codecs.builtIn(context);
            return new MappedCodec(own(serializer, null, codecs), value -> value, reader, value -> value);
        }
        Making.FromValue first = creators.isEmpty() ? null : creators.get(0);
        boolean chooses = creators.size() > 1;
        if (first == null || (chooses && first.type() != String.class)) {
            Reason reason = forReading != null
                    ? forReading
                    : inquiry.reason(context.rawType(), null, new NotRecognised("it has no one creator for its value"));
            return inquiry.mixed(context, own(serializer, null, codecs), null, reason);
        }
        Codec<Object> own = own(serializer, first, codecs);
        boolean isScalar = deserializer != null && new Making(deserializer).hasScalarCreators();
        if (inquiry.isExact() && isScalar) {
            // Jackson chooses such a creator by the token, and coerces nothing for it.
            Class<?> taken = Types.boxed(Types.raw(first.type()));
            boolean whole = taken == Integer.class || taken == Long.class;
            return inquiry.onlyInShape(
                    context, own, in -> taken == String.class ? Shapes.isString(in) : whole && Shapes.isInteger(in));
        } else if (chooses) {
            return inquiry.onlyFrom(context, own, token -> token == '"');
        }
        return fromObject && isScalar ? inquiry.onlyFrom(context, own, token -> token != '{') : own;
    }

    private List<Making.FromValue> creators(Part deserializer) {
        if (ReadMembers.requireStock(deserializer).is("AbstractDeserializer")) {
            return List.of();
        }
        NotRecognised.unless(
                deserializer.part("_beanType").asClass() == context.rawType(), "Jackson reads it as another class");
        Making making = new Making(deserializer);
        return Stream.concat(making.scalars().stream(), Stream.ofNullable(making.delegate(inquiry.mapper())))
                .toList();
    }

    /** Returns the codec that writes the value, and reads it through this creator if there is one. */
    Codec<Object> own(Part serializer, Making.@Nullable FromValue creator, Authority.OwnCodecs codecs) {
        serializer.requireOnly(
                "_handledType _accessor _valueSerializer _property _valueType _staticTyping _forceTypeInformation _dynamicValueSerializers");
        Type type = serializer.part("_valueType").asType();
        Part fixed = serializer.optional("_valueSerializer");
        NotRecognised.unless(
                fixed == null || WrittenMembers.isClosed(type), "its @JsonValue has a serializer of its own");
        inquiry.mapper().requireUsual(fixed, type, MemberContext.of(context), false);
        Getter getter = Setters.getter(
                Objects.requireNonNull(serializer.part("_accessor").asMember()));
        Conversion plain = new Conversion(Style.PLAIN, Style.PLAIN, null, null, false, false);
        Contract contract = new Contract.OfValue(
                context.rawType().getName(),
                type,
                creator == null ? type : creator.type(),
                plain,
                owner -> Handles.get(getter, owner),
                creator == null ? null : creator.make());
        return codecs.executing(context, contract, null);
    }
}
