package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.Nulls;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedMember;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.resolved.Deferred;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Interception;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads out of one of Jackson's properties what is read for it, and where that goes. */
final class ReadMember {
    private static final String STATE =
            "_metadata _propName _type _wrapperName _valueDeserializer _valueTypeDeserializer _nullProvider _managedReferenceName _viewMatcher _propertyIndex _annotated _skipNulls _getter _setter _setterReturn _fallbackSetter _creatorIndex _ignorable _fallbackSetterTypeMatches";

    private static final String ENTRIES_STATE =
            "_property _setter _setterIsField _type _valueDeserializer _valueTypeDeserializer _keyDeserializer _valueInstantiator _parameterIndex _nullProvider";

    private final BindingSetup setup;
    private final Type owner;
    private final MemberNames names;
    private final boolean viaBuilder;

    /** Null unless the creator is Kotlin's. */
    private final @Nullable KotlinArguments kotlin;

    private final boolean keepsInitialPrimitives;

    ReadMember(
            BindingSetup setup,
            Type owner,
            MemberNames names,
            boolean viaBuilder,
            @Nullable KotlinArguments kotlin,
            boolean keepsInitialPrimitives) {
        this.kotlin = kotlin;
        this.keepsInitialPrimitives = keepsInitialPrimitives;
        this.setup = setup;
        this.owner = owner;
        this.names = names;
        this.viaBuilder = viaBuilder;
    }

    Binding.Read named(JacksonObject property) {
        Dialect.MemberFacts facts = setup.dialect().memberFacts(property.target());
        MemberContext context = new MemberContext(owner, property, facts, true);
        Binding.Name name = names.of(facts);
        Type type = property.part("getType()").asType();
        int parameter = parameterOf(property);
        Member accessor = parameter >= 0 ? null : facts.accessor();
        boolean nullIsAbsent = parameter >= 0
                && (kotlin != null
                        ? kotlin.takesNullAsAbsent(parameter, property)
                        : keepsInitialPrimitives
                                && Types.raw(type).isPrimitive()
                                && property.part("getMetadata()").value("getValueNulls()") == Nulls.SKIP);
        List<String> aliases = facts.aliases().isEmpty()
                ? List.of()
                : facts.aliases().stream()
                        .filter(alias -> !alias.equals(facts.name()))
                        .distinct()
                        .toList();
        try {
            JacksonObject plain =
                    property.is("ManagedReferenceProperty", "Delegating") ? property.part("getDelegate()") : property;
            MemberContext kept = checkValue(plain, type, context) ? context : null;
            NullRule nulls = nullIsAbsent ? NullRule.PLAIN : NullRule.of(setup.dialect(), plain, parameter >= 0);
            Setter setter = parameter >= 0 ? null : Setters.of(property, plain, nulls, viaBuilder);
            Type valueClass = accessor == null || setter != null ? null : Describer.valueClassOf(accessor);
            if (valueClass != null) {
                KotlinValues.requirePlainReading(setup, valueClass, null);
                NotRecognised.unless(kept == null && nulls.isPlain(), "it is a value class with rules of its own");
            }
            return new Binding.Read(
                    name,
                    aliases,
                    Property.Role.NAMED,
                    valueClass != null ? valueClass : nulls.typeFor(type),
                    accessor,
                    parameter,
                    setter,
                    isRequired(property, nulls.refusesAbsence()),
                    nullIsAbsent,
                    nulls::around,
                    kept,
                    valueClass == null && isStockThroughout(plain.part("getValueDeserializer()")),
                    handed(property, facts, type, parameter, null));
        } catch (NotRecognised | Resolver.Unresolved e) {
            NotRecognised.unless(
                    !setup.isJacksonPreset()
                            || parameter < 0
                            || !Types.raw(type).isPrimitive()
                            || property.part("getNullValueProvider()").is("NullsFailProvider")
                            || Likeness.alike(
                                    property.part("getNullValueProvider()"),
                                    property.optional("getValueDeserializer()")),
                    "Jackson may pass null to a primitive parameter");
            // A forward reference would put the value in later, when the object may be gone or its builder used.
            NotRecognised.unless(
                    (parameter < 0 && !viaBuilder) || property.isBlank("getObjectIdInfo()"),
                    "a parameter refers to an object id");
            Setter setter = parameter >= 0 || accessor == null ? null : Setters.plain(accessor, viaBuilder);
            NotRecognised.unless(
                    parameter >= 0 || accessor != null, "Jackson sets a member that has neither field nor method");
            Reason need = setup.reason(Types.raw(owner), context, e);
            return new Binding.Read(
                    name,
                    aliases,
                    Property.Role.NAMED,
                    type,
                    accessor,
                    parameter,
                    setter,
                    isRequired(property, false),
                    nullIsAbsent,
                    UnaryOperator.identity(),
                    null,
                    false,
                    handed(property, facts, type, parameter, need));
        }
    }

    /** Requires that a member is read as its type is, and returns whether the member has a say in how that is. */
    private boolean checkValue(JacksonObject property, Type type, MemberContext context) {
        property.require("MethodProperty", "FieldProperty", "SetterlessProperty", "CreatorProperty")
                .requireOnly(STATE);
        NotRecognised.unless(!context.declaresSubtypes(), "it has type information of its own");
        NotRecognised.unless(
                !property.is("SetterlessProperty")
                        || Collection.class.isAssignableFrom(Types.raw(type))
                        || Map.class.isAssignableFrom(Types.raw(type)),
                "Jackson merges the input into the value that its getter returns");
        Resolver mapper = setup.mapper();
        mapper.requireUsualTyping(property.optional("getValueTypeDeserializer()"), type, true);
        JacksonObject used = property.part("getValueDeserializer()");
        boolean isUsual = used.isDeferred(type) || Likeness.alike(used, mapper.deserializer(type, null));
        if (!isUsual) {
            mapper.requireUsual(used, type, context, true);
        }
        return !isUsual
                || (context.isAnnotatedForJackson() && mapper.typing(Containers.contentOf(type), true) != null)
                || (context.isAnnotatedForJackson() && !property.isBlank("getValueTypeDeserializer()"));
    }

    private static boolean isStockThroughout(@Nullable JacksonObject deserializer) {
        return deserializer != null
                && (deserializer.target() instanceof Deferred
                        || deserializer.is(ReadMembers.BEANS)
                        || deserializer.is("AbstractDeserializer", "EnumDeserializer", "FactoryBasedEnumDeserializer")
                        || (deserializer.is(ContainerCodecs.DESERIALIZERS)
                                && isStockThroughout(ContainerCodecs.contentsOf(deserializer))));
    }

    /** Requires that a parameter which input cannot set gets from Jackson what it gets from us. */
    void requirePlainAbsence(JacksonObject property) {
        // Jackson 3 would refuse every input for the want of a primitive that only a rule of ours has hidden.
        boolean isHiddenByUs = setup.target().shells() instanceof Interception hooks
                && hooks.decisions().named(Types.raw(owner), property.name()).hidesFromReading();
        NotRecognised.unless(isHiddenByUs || !isRequired(property, false), "an ignored parameter is required");
        NotRecognised.unless(
                NullRule.of(setup.dialect(), property, true).isPlain(), "an ignored parameter has a rule for null");
    }

    Binding.Read unwrapped(JacksonObject property) {
        property.require("MethodProperty", "FieldProperty", "CreatorProperty").requireOnly(STATE);
        Dialect.MemberFacts facts = setup.dialect().memberFacts(property.target());
        UnaryOperator<String> unwrapping = facts.unwrapping();
        NotRecognised.unless(
                unwrapping != null && property.isBlank("getValueTypeDeserializer()"),
                "an unwrapped member has further rules");
        Binding.Name prefix =
                MemberNames.prefix(Objects.requireNonNull(unwrapping), new MemberContext(owner, property, facts, true));
        requirePlainObjectsIn(property.part("getValueDeserializer()"));
        Type type = property.part("getType()").asType();
        // Jackson writes any other under its own name, and may read it from there.
        WrittenMembers.requireMembers(setup, type);
        int parameter = parameterOf(property);
        Member accessor = property.part("getMember()").asMember();
        return new Binding.Read(
                prefix,
                List.of(),
                Property.Role.FLATTENED,
                type,
                accessor,
                parameter,
                null,
                false,
                false,
                UnaryOperator.identity(),
                null,
                false,
                handed(property, facts, type, parameter, null));
    }

    /** Jackson may put the prefix before the names in the objects that an unwrapped one holds, too. */
    private void requirePlainObjectsIn(JacksonObject unwrapped) {
        for (JacksonObject inner :
                unwrapped.is(ReadMembers.BEANS) ? unwrapped.parts("properties()") : List.<JacksonObject>of()) {
            JacksonObject used = inner.optional("getValueDeserializer()");
            if (used != null && used.is(ReadMembers.BEANS)) {
                setup.mapper().requireUsual(used, inner.part("getType()").asType(), null, true);
            }
        }
    }

    Binding.Read entries(JacksonObject anySetter) {
        anySetter
                .require("MethodAnyProperty", "MapFieldAnyProperty", "MapParameterAnyProperty")
                .requireOnly(ENTRIES_STATE);
        JacksonObject nulls = anySetter.ifAny("_nullProvider");
        NotRecognised.unless(
                nulls == null || Likeness.alike(nulls, anySetter.part("_valueDeserializer")),
                "its any-setter has a rule for null");
        Type content = anySetter.part("getType()").asType();
        setup.mapper().requireUsual(anySetter.part("_valueDeserializer"), content, null, true);
        setup.mapper().requireUsualTyping(anySetter.optional("_valueTypeDeserializer"), content, true);
        JacksonObject keys = anySetter.optional("_keyDeserializer");
        NotRecognised.unless(keys == null || keys.is("StringKD"), "its any-setter does not take plain strings");
        Member accessor = anySetter.part("_setter").asMember();
        int parameter = (Integer) anySetter.part("getParameterIndex()").target();
        Class<?> map =
                !anySetter.is("MethodAnyProperty") ? Setters.mapClass(anySetter.part("_valueInstantiator")) : Map.class;
        Type type = Types.parameterized(
                map, String.class, Types.raw(content).isPrimitive() ? Types.boxed(Types.raw(content)) : content);
        Setter setter = accessor == null ? null : Setters.ofEntries(accessor, viaBuilder);
        HandedMember handed =
                new HandedMember(setup.target(), anySetter, owner, "", type, null, HandedMember.Placing.AS_ARGUMENT);
        return new Binding.Read(
                MemberNames.given("any"),
                List.of(),
                Property.Role.EXTENSION_DATA,
                type,
                accessor,
                parameter,
                setter,
                false,
                false,
                UnaryOperator.identity(),
                null,
                false,
                handed);
    }

    private boolean isRequired(JacksonObject property, boolean refusesNull) {
        int parameter = parameterOf(property);
        if (parameter < 0) {
            return false;
        }
        boolean marked = !property.isBlank("isRequired()");
        boolean required = marked
                || refusesNull
                || setup.settings().isOn("fail-on-missing-creator-properties")
                || ((setup.isJacksonPreset() || kotlin != null)
                        && property.part("getType()").asClass().isPrimitive()
                        && Probes.refusesAbsence(setup.target(), property));
        return kotlin == null ? required : kotlin.isRequired(parameter, marked || refusesNull, required);
    }

    private static int parameterOf(JacksonObject property) {
        return property.is("CreatorProperty")
                ? (Integer) property.part("getCreatorIndex()").target()
                : -1;
    }

    private HandedMember handed(
            JacksonObject property, Dialect.MemberFacts facts, Type type, int parameter, @Nullable Reason need) {
        HandedMember.Placing placing = parameter >= 0
                ? HandedMember.Placing.AS_ARGUMENT
                : viaBuilder ? HandedMember.Placing.INTO_BUILDER : HandedMember.Placing.INTO_OBJECT;
        return new HandedMember(setup.target(), property, owner, facts.name(), type, need, placing);
    }
}
