package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.CodecContext;
import dev.briskjson.internal.codec.ForwardingCodec;
import dev.briskjson.internal.codec.lookup.Authority;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.contract.Tagging;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.ReturnedSubclasses;
import dev.briskjson.jackson.internal.preset.ProxiesApart;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Typing;
import dev.briskjson.jackson.internal.settings.JacksonPreset;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A class that Jackson writes as an object. */
final class Beans {
    private final BindingSetup setup;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext member;

    Beans(BindingSetup setup, Type type, @Nullable MemberContext member) {
        this.setup = setup;
        this.type = type;
        this.member = member;
        raw = Types.raw(type);
    }

    /** Returns whether its deserializer alone shows that a class is made of its members, and in no other way. */
    static boolean isPlainlyRead(BindingSetup setup, Type type, @Nullable MemberContext member) {
        Class<?> raw = Types.raw(type);
        JacksonObject deserializer = raw.isEnum()
                        || Kotlin.compiled(raw)
                        || Iterable.class.isAssignableFrom(raw)
                        || Throwable.class.isAssignableFrom(raw)
                ? null
                : setup.mapper().converterIfAny(type, member, true);
        return deserializer != null
                && deserializer.is(ReadMembers.BEANS)
                && new ResolvedCreators(deserializer).takeOnlyMembers();
    }

    private @Nullable JacksonObject converter(@Nullable MemberContext holder, boolean reading) {
        return reading
                ? KotlinModule.withoutSingleton(setup.mapper().converterIfAny(type, holder, true))
                : setup.mapper().serializer(type, holder);
    }

    Codec<Object> codec(CodecContext context, Authority.OwnCodecs codecs) {
        boolean reading = context.isReading();
        boolean typed = !Typing.isLost(context);
        // A member's annotations may hide what only a subclass has, so those count even where nothing differs here.
        boolean memberMatters = member != null
                && (member.isAnnotatedForJackson()
                        || !Likeness.alike(converter(member, reading), converter(null, reading)));
        MemberContext holder = memberMatters ? member : null;
        Object place = typed ? holder : new Typing.Lost(raw, holder);
        if (!Objects.equals(place, context.style().context())) {
            return context.restyled(context.style().in(place));
        }
        JacksonObject deserializer = reading ? converter(member, true) : null;
        String undescribed = codecs.shapes().undescribed(raw);
        if (undescribed != null && deserializer != null && wouldBeMisread(deserializer)) {
            return new ForwardingCodec.StandIn(() -> {
                throw Definitions.error(raw.getName(), undescribed);
            });
        }
        boolean hasOwnForms = setup.hasOwnForms(codecs);
        if (hasOwnForms && (reading || setup.mayHaveOwnReader(type))) {
            Binding unused = binding(!reading, typed);
        }
        Binding.OfObject binding = binding(reading, typed);
        boolean customized = codecs.shapes().isCustomized(raw);
        if (setup.isJacksonPreset()
                && !customized
                && binding instanceof Binding.Reading read
                && read.instantiation() == null) {
            binding = new Binding.Reading(read.facts(), Binding.Instantiation.instead(null), read.written());
        }
        ClassShape shape = codecs.shapes().of(type, binding, reading);
        ClassShape.Family family = binding.facts().family();
        if (family != null) {
            new TypeIds(setup, type).requireOurSubtypes(family, context, codecs.shapes(), reading || hasOwnForms);
        }
        Codec<Object> own = codecs.executing(context, shape, place);
        if (reading) {
            return forReading(context, own, shape, deserializer, family, customized);
        }
        warnOfRenames(shape);
        return setup.isJacksonPreset() && raw.isInterface() ? new ProxiesApart(own, context) : own;
    }

    private Codec<Object> forReading(
            CodecContext context,
            Codec<Object> own,
            ClassShape shape,
            @Nullable JacksonObject deserializer,
            ClassShape.@Nullable Family family,
            boolean customized) {
        Creator creator = shape instanceof ClassShape.OfObject object ? object.creator() : null;
        Reason reason = customized
                ? null
                : setup.failing(context, () -> {
                    NotRecognised.unless(
                            deserializer != null || creator != null, "neither Jackson nor Brisk JSON can read it");
                    if (deserializer != null && deserializer.is(ReadMembers.BEANS)) {
                        requireSettersInAnyOrder(deserializer);
                    }
                });
        if (reason != null) {
            return setup.orHanded(context, own, reason);
        }
        boolean isBean = deserializer != null && deserializer.is(ReadMembers.BEANS);
        if (deserializer != null
                && deserializer.is("BeanDeserializer")
                && creator != null
                && !creator.isConstructor()
                && !creator.parameters().isEmpty()
                && !Modifier.isFinal(raw.getModifiers())) {
            own = new ReturnedSubclasses(
                    own,
                    setup.orHanded(
                            context,
                            own,
                            setup.reason(
                                    raw,
                                    member,
                                    new NotRecognised("its factory returns a subclass with other members"))),
                    actual -> actual != raw && hasOtherMembers(deserializer, actual));
        }
        boolean otherForms = deserializer != null
                && (setup.settings().readsEmptyAsNull()
                        || (isBean
                                && !new ResolvedCreators(deserializer).scalars().isEmpty()));
        if (family == null) {
            return otherForms ? setup.onlyFrom(context, own, first -> first == '{') : own;
        }
        NotRecognised.unless(
                !otherForms || !family.tagging().wraps(), "Jackson reads it from other kinds of value too");
        int opening = family.tagging().place() == Tagging.Place.PAIR ? '[' : '{';
        return family.fallback() != null ? setup.onlyFrom(context, own, first -> first == opening) : own;
    }

    /** Returns whether input sets other members of a subclass than of this class, beside those that the creator takes. */
    private boolean hasOtherMembers(JacksonObject deserializer, Class<?> subclass) {
        JacksonObject other = setup.mapper().converterIfAny(subclass, null, true);
        Set<String> own = namesOf(deserializer, "properties()");
        Set<String> set = new HashSet<>(own);
        set.removeAll(namesOf(deserializer, "creatorProperties()"));
        boolean differs = other == null
                ? !set.isEmpty()
                : !other.is("BeanDeserializer")
                        || other.isBlank("_anySetter") != deserializer.isBlank("_anySetter")
                        || !own.containsAll(namesOf(other, "properties()"))
                        || !namesOf(other, "properties()").containsAll(set);
        if (differs
                && !setup.settings().keepsNames(setup.options())
                && !setup.settings().hasJacksonPresetNaming(setup.options())) {
            throw Definitions.error(
                    raw.getName(),
                    "its factory returns a " + subclass.getName()
                            + ", whose members only Jackson can set, and Jackson does not"
                            + " follow briskjson.naming; give the factory a parameter for each, or use @JsonTypeInfo");
        }
        return differs;
    }

    private static Set<String> namesOf(JacksonObject deserializer, String properties) {
        return deserializer.parts(properties).stream().map(JacksonObject::name).collect(Collectors.toSet());
    }

    /** Without its module for Kotlin, Jackson gives zero or null to a parameter that has a default argument. */
    private boolean wouldBeMisread(JacksonObject deserializer) {
        return !setup.isJacksonPreset()
                && Kotlin.hasMarkedConstructor(raw)
                && deserializer.is(ReadMembers.BEANS)
                && !deserializer.isBlank("_propertyBasedCreator")
                && !KotlinModule.isInstantiator(deserializer.optional("getValueInstantiator()"));
    }

    /** Jackson calls the setters beside a creator in an order that depends on where the arguments stand, and the preset has to match that. */
    private void requireSettersInAnyOrder(JacksonObject deserializer) {
        JacksonPreset preset = setup.jacksonPreset();
        if (preset == null || preset.hasOwnRules(setup.options()) || deserializer.isBlank("_propertyBasedCreator")) {
            return;
        }
        List<JacksonObject> setters = deserializer.parts("properties()").stream()
                .filter(property -> !property.is("CreatorProperty"))
                .toList();
        NotRecognised.unless(
                deserializer.isBlank("_anySetter")
                        && (setters.size() < 2 || setters.stream().allMatch(setter -> setter.is("FieldProperty"))),
                "it has setters beside a creator, and their order may matter");
    }

    /** The family counts only where the class is {@code typed}. */
    Binding.OfObject binding(boolean reading, boolean typed) {
        NotRecognised.unless(
                !Types.isJdk(raw) && !raw.isArray() && !Throwable.class.isAssignableFrom(raw),
                "it is a JDK type, an array or an exception");
        NotRecognised.unless(
                setup.view() == null || !setup.settings().isOn("fail-on-unexpected-view-properties"),
                "a view refuses members");
        MemberNames names = new MemberNames(setup, type);
        JacksonObject converter = converter(member, reading);
        if (!reading) {
            JacksonObject serializer = Objects.requireNonNull(converter);
            NotRecognised.unless(
                    !setup.isJacksonPreset()
                            || Modifier.isAbstract(raw.getModifiers())
                            || !serializer.is("UnknownSerializer")
                            || !setup.settings().isOn("fail-on-empty-beans"),
                    "Jackson finds no members in it");
            List<Binding.Written> written = new WrittenMembers(setup, type, names).in(serializer);
            return new Binding.Writing(facts(typed, names), written);
        }
        Binding.Instantiation instantiation =
                converter == null ? null : new ReadMembers(setup, type, member, names, converter).instantiation();
        Binding.Facts facts = facts(typed, names);
        boolean concrete = !Modifier.isAbstract(raw.getModifiers());
        if (instantiation == null) {
            // Our conventions read it under the names that are written. They know neither mixins nor the member that
            // holds the object.
            NotRecognised.unless(
                    !concrete
                            || member == null
                            || converter == null
                            || !converter.is(ReadMembers.BEANS)
                            || converter.isBlank("_ignorableProps"),
                    "Jackson cannot read it, and has a list of ignored names for it");
            Binding.Writing written = (Binding.Writing) binding(false, typed);
            return new Binding.Reading(
                    facts, concrete && facts.hasMixin() ? Binding.Instantiation.instead(null) : null, () -> written);
        }
        return new Binding.Reading(facts, instantiation, () -> {
            try {
                return (Binding.Writing) binding(false, typed);
            } catch (NotRecognised | Resolver.Unresolved e) {
                return null;
            }
        });
    }

    /** Call it once the members have been read. */
    private Binding.Facts facts(boolean typed, MemberNames names) {
        Dialect.ClassFacts facts = setup.mapper().classFacts(type);
        boolean hasMixin = setup.mapper().isMixedInto(raw);
        return new Binding.Facts(
                typed ? new TypeIds(setup, type).family() : null,
                setup.settings().carriedOmit(),
                facts.order() != null
                        || facts.isSorted()
                        || names.haveIndexes()
                        || hasMixin
                        || setup.settings().sortsMembers(),
                setup.view() != null,
                hasMixin,
                setup.isJacksonPreset(),
                setup.settings().isOn("use-annotations"),
                facts.ignored().findIgnoredForDeserialization(),
                facts.ignored().findIgnoredForSerialization(),
                facts.ignoresField());
    }

    /** A name that changes only because we derive it otherwise changes an existing API. */
    private void warnOfRenames(ClassShape shape) {
        List<String> changes = new ArrayList<>();
        for (Property property :
                shape instanceof ClassShape.OfObject object ? object.properties() : List.<Property>of()) {
            Binding.Written bound =
                    property.source() == null ? null : property.source().bound();
            String theirs = bound == null || property.role() != Property.Role.NAMED
                    ? property.name()
                    : bound.name().text();
            if (!theirs.equals(property.name()) && theirs.equalsIgnoreCase(property.name())) {
                changes.add(property.name() + " where Jackson writes " + theirs);
            }
        }
        if (!changes.isEmpty() && setup.settings().keepsNames(setup.options())) {
            setup.target()
                    .listener()
                    .warn(raw.getName() + " is written with " + String.join(", and ", changes)
                            + ". To keep a name, give it in @JsonName or @JsonProperty.");
        }
    }
}
