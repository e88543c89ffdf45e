package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForeignCodec;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.contract.Subtype;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.exact.ProxiesApart;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Typing;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class that Jackson writes as an object. */
final class Beans {
    private final Inquiry inquiry;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;
    private final Part serializer;
    private final @Nullable Part deserializer;

    Beans(Inquiry inquiry, Type type, @Nullable MemberContext member) {
        this.inquiry = inquiry;
        this.type = type;
        this.member = member;
        raw = Types.raw(type);
        serializer = inquiry.mapper().serializer(type, member);
        deserializer = deserializerIn(member);
    }

    private @Nullable Part deserializerIn(@Nullable MemberContext holder) {
        return KotlinModule.withoutSingleton(inquiry.mapper().converterIfAny(type, holder, true));
    }

    Codec<Object> codec(CodecContext context, Authority.OwnCodecs codecs) {
        boolean typed = !Typing.isLost(context);
        MemberContext holder = member != null && dependsOn(member) ? member : null;
        Object place = typed ? holder : new Typing.Lost(raw, holder);
        if (!Objects.equals(place, context.style().context())) {
            return context.restyled(context.style().in(place));
        }
        String undescribed = codecs.contracts().undescribed(raw);
        if (undescribed != null && wouldBeMisread()) {
            Codec<Object> refusal = new ForwardingCodec.StandIn(() -> {
                throw Definitions.error(raw.getName(), undescribed);
            });
            return inquiry.mixed(context, refusal, inquiry.reason(raw, member, new NotRecognised(undescribed)), null);
        }
        Binding.OfObject binding = binding(typed);
        boolean customized = codecs.contracts().isCustomized(raw);
        if (inquiry.isExact() && binding.reading() == null && !customized) {
            binding = binding.readAs(Binding.Reading.instead(null));
        }
        Contract contract = codecs.contracts().of(type, binding);
        Codec<Object> own = codecs.executing(context, contract, place);
        own = inquiry.isExact() && raw.isInterface() ? new ProxiesApart(own, context) : own;
        Contract.Family family = binding.family();
        if (family != null) {
            for (Subtype subtype : family.subtypes()) {
                Codec<Object> each =
                        context.codec(Types.narrow(type, subtype.type()), context.style(), context.keyedBy());
                // It need not be an object, and then we could not find its discriminator.
                NotRecognised.unless(
                        !(each instanceof ForeignCodec),
                        "its subtype " + subtype.type().getName() + " is left to Jackson");
            }
        }
        if (contract instanceof Contract.OfObject object) {
            warnOfRenames(object);
            if (deserializer == null && object.creator() == null && !customized) {
                return inquiry.mixed(
                        context,
                        own,
                        null,
                        inquiry.reason(raw, member, new NotRecognised("neither library can read it")));
            }
        }
        Reason inexact = inquiry.isExact() && !customized ? inquiry.failing(context, this::checkExactReading) : null;
        if (inexact != null) {
            return inquiry.mixed(context, own, null, inexact);
        }
        boolean otherForms = family != null
                ? family.demand() != null && family.fallback() != null
                : deserializer != null
                        && (inquiry.settings().readsEmptyAsNull() || new Making(deserializer).hasScalarCreators());
        return otherForms ? inquiry.onlyFrom(context, own, first -> first == '{') : own;
    }

    /** Without its module for Kotlin, Jackson gives zero or null to a parameter that has a default argument. */
    private boolean wouldBeMisread() {
        return !inquiry.isExact()
                && Kotlin.hasMarkedConstructor(raw)
                && deserializer != null
                && !deserializer.isBlank("_propertyBasedCreator")
                && !KotlinModule.isInstantiator(deserializer.optional("_valueInstantiator"));
    }

    /** Jackson calls the setters beside a creator in an order that depends on where the arguments stand. */
    private void checkExactReading() {
        Part creator = deserializer == null || !deserializer.has("_propertyBasedCreator")
                ? null
                : deserializer.optional("_propertyBasedCreator");
        if (deserializer == null
                || creator == null
                || inquiry.exactness() == null
                || inquiry.exactness().hasOwnRules(inquiry.options())) {
            return;
        }
        List<Part> setters = deserializer.parts("_beanProperties").stream()
                .filter(property -> !property.is("CreatorProperty"))
                .toList();

        NotRecognised.unless(
                deserializer.isBlank("_anySetter")
                        && (setters.size() < 2 || setters.stream().allMatch(setter -> setter.is("FieldProperty"))),
                "it has setters beside a creator, and their order may matter");
    }

    /** A member's annotations may hide what only a subclass has, so those count even where nothing differs here. */
    private boolean dependsOn(MemberContext holder) {
        return holder.isAnnotatedForJackson()
                || !Likeness.alike(serializer, inquiry.mapper().serializer(type, null))
                || !Likeness.alike(deserializer, deserializerIn(null));
    }

    /** The family counts only where the class is {@code typed}. */
    Binding.OfObject binding(boolean typed) {
        NotRecognised.unless(
                !Types.isJdk(raw) && !raw.isArray() && !Throwable.class.isAssignableFrom(raw),
                "it is no class with members");
        NotRecognised.unless(
                inquiry.view() == null || !inquiry.settings().isOn("fail-on-unexpected-view-properties"),
                "a view refuses members");
        NotRecognised.unless(
                !inquiry.isExact()
                        || Modifier.isAbstract(raw.getModifiers())
                        || !serializer.is("UnknownSerializer")
                        || !inquiry.settings().isOn("fail-on-empty-beans"),
                "Jackson finds no members in it");
        boolean mixedInto = inquiry.mapper().isMixedInto(raw);
        Dialect.ClassFacts facts = Resolver.ask(() -> inquiry.dialect().classFacts(type));
        MemberNames names = new MemberNames(inquiry, facts);
        List<Binding.Written> written = new WrittenMembers(inquiry, type, facts, names).in(serializer);
        Contract.Family family = typed ? new TypeIds(inquiry, type).family() : null;
        Binding.Reading reading =
                deserializer == null ? null : new ReadMembers(inquiry, type, member, names, deserializer).reading();
        // Our own rules for reading know neither mixins nor the member that holds the object.
        boolean concrete = !Modifier.isAbstract(raw.getModifiers());
        NotRecognised.unless(
                reading != null
                        || !concrete
                        || member == null
                        || deserializer == null
                        || deserializer.isBlank("_ignorableProps"),
                "Jackson cannot read it, and ignores names in it");
        if (reading == null && concrete && mixedInto) {
            reading = Binding.Reading.instead(null);
        }
        boolean ordered = facts.ordered() || mixedInto || inquiry.settings().sortsMembers();
        return new Binding.OfObject(
                written,
                ordered,
                reading,
                family,
                inquiry.settings().carriedOmit(),
                inquiry.view() != null,
                mixedInto,
                inquiry.isExact());
    }

    /** A name that changes only because we derive it otherwise changes an existing API. */
    private void warnOfRenames(Contract.OfObject contract) {
        List<String> changes = new ArrayList<>();
        for (Property property : contract.properties()) {
            Binding.Written bound =
                    property.source() == null ? null : property.source().bound();
            String theirs = bound == null || property.role() != Property.Role.NAMED
                    ? property.name()
                    : bound.name().text();
            if (!theirs.equals(property.name()) && theirs.equalsIgnoreCase(property.name())) {
                changes.add(property.name() + " where Jackson writes " + theirs);
            }
        }
        if (!changes.isEmpty() && inquiry.settings().keepsNames(inquiry.options())) {
            inquiry.host()
                    .listener()
                    .warn(raw.getName() + " is written with " + String.join(", and ", changes)
                            + ". To keep a name, give it in @JsonName or @JsonProperty.");
        }
    }
}
