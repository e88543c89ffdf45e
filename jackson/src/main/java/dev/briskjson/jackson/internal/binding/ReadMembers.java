package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Building;
import dev.briskjson.internal.contract.ClassShape;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.BuilderBox;
import dev.briskjson.jackson.internal.handover.Probes;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads out of Jackson's deserializer for a class how its objects are made, and what input may set. */
final class ReadMembers {
    private static final String BEAN_STATE =
            "_valueClass _valueType _beanType _serializationShape _valueInstantiator _delegateDeserializer _arrayDelegateDeserializer _propertyBasedCreator _nonStandardCreation _vanillaProcessing _beanProperties _anySetter _ignorableProps _includableProps _ignoreAllUnknown _needViewProcesing _backRefs _unwrappedPropertyHandler _propNameMatcher _propsByIndex _buildMethod _targetType _propertyNameMatcher _propertiesByIndex _propertiesContextualized _hasUpdateablePropertiesFlag _recordAccessors";

    static final String[] BEANS = {"BeanDeserializer", "BuilderBasedDeserializer", "SuperSonicBeanDeserializer"};

    private final BindingSetup setup;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext holder;
    private final JacksonObject deserializer;
    private final boolean viaBuilder;
    private final MemberNames names;
    private final Set<String> ignored = new HashSet<>();
    private final List<Binding.Read> reads = new ArrayList<>();

    ReadMembers(
            BindingSetup setup,
            Type type,
            @Nullable MemberContext holder,
            MemberNames names,
            JacksonObject deserializer) {
        this.setup = setup;
        this.type = type;
        this.holder = holder;
        this.deserializer = deserializer;
        raw = Types.raw(type);
        viaBuilder = deserializer.is("BuilderBasedDeserializer");
        this.names = names;
    }

    static JacksonObject requireStock(JacksonObject deserializer) {
        return deserializer.is("AbstractDeserializer")
                ? deserializer.requireOnly(
                        "_baseType _backRefProperties _acceptString _acceptBoolean _acceptInt _acceptDouble")
                : deserializer.require(BEANS).requireOnly(BEAN_STATE);
    }

    /** Returns null if Jackson cannot make an object of its members. */
    Binding.@Nullable Instantiation instantiation() {
        if (requireStock(deserializer).is("AbstractDeserializer")) {
            return null;
        }
        JacksonObject made = deserializer.part(viaBuilder ? "_targetType" : "getValueType()");
        if (made.asClass() != raw) {
            setup.mapper().requireUsual(deserializer, made.asType(), holder, true);
            NotRecognised.unless(
                    setup.mapper().typing(made.asType(), true) == null, "it is read as a class with type information");
            return instead(made.asType(), value -> value);
        }
        ResolvedCreators creators = new ResolvedCreators(deserializer);
        ResolvedCreators.FromValue delegate = creators.delegate(setup.mapper());
        if (delegate != null) {
            NotRecognised.unless(
                    !viaBuilder && setup.mapper().typing(type, true) == null,
                    "it has a delegating creator beside a builder or type information");
            return instead(delegate.type(), delegate.make());
        }
        Creator creator = creators.forMembers();
        if (creator == null) {
            NotRecognised.unless(!viaBuilder, "its builder has no creator");
            return null;
        }
        boolean anyCase = !deserializer.isBlank("isCaseInsensitive()");
        NotRecognised.unless(
                !anyCase
                        || setup.options().caseInsensitive()
                        || (setup.isJacksonPreset() && deserializer.isBlank("_unwrappedPropertyHandler")),
                "Jackson reads its names case-insensitively, but briskjson.naming.case-insensitive is off");
        boolean refusesUnknown = setup.settings().isOn("fail-on-unknown-properties");
        // What Jackson makes of a repeat depends on when it has called the creator.
        // And it takes a second type id for an unknown member.
        boolean refusesRepeats = anyCase
                || !deserializer.isBlank("_propertyBasedCreator")
                || (refusesUnknown && setup.mapper().typing(type, true) != null);
        Set<String> ignorable = deserializer.names("_ignorableProps");
        ignored.addAll(ignorable == null ? Set.of() : ignorable);
        boolean keepsInitialPrimitives = passesOverPlainConstructor(creator);
        addMembers(
                creator,
                new ReadMember(
                        setup,
                        type,
                        names,
                        viaBuilder,
                        KotlinArguments.of(setup, deserializer, creator),
                        keepsInitialPrimitives));
        sortAsWritten();
        return new Binding.Instantiation(
                viaBuilder ? ResolvedCreators.boxing(creator) : creator,
                viaBuilder ? build() : null,
                reads,
                ignored,
                ignoresUnknown() ? UnknownMembers.IGNORE : refusesUnknown ? UnknownMembers.FAIL : null,
                new ClassShape.Matching(
                        setup.isJacksonPreset() && anyCase,
                        setup.isJacksonPreset() && refusesRepeats && !setup.isLenient(),
                        refusesUnknown),
                keepsInitialPrimitives);
    }

    /**
     * Returns whether Jackson has chosen by itself a constructor with arguments over the one without, and would refuse an absent
     * primitive. We take that input, and zero must not replace an initial value.
     */
    private boolean passesOverPlainConstructor(Creator creator) {
        return !setup.isJacksonPreset()
                && !viaBuilder
                && !raw.isRecord()
                && creator.isConstructor()
                && !creator.parameters().isEmpty()
                && creator.annotations().stream()
                        .noneMatch(each -> MemberContext.isJacksons(each)
                                || each.annotationType().getName().startsWith("java.beans."))
                && setup.settings().isOn("fail-on-null-for-primitives")
                && !Kotlin.compiled(raw)
                && Handles.constructor(raw) != null;
    }

    /** Reading is fastest where it expects the members in the order in which they are written. */
    private void sortAsWritten() {
        Dialect.ClassFacts facts = setup.mapper().classFacts(type);
        if (facts.isSorted() || setup.settings().sortsMembers()) {
            reads.sort(Comparator.comparing(
                    read -> read.parameter() < 0 ? read.name().text() : ""));
        }
        List<String> first = facts.order();
        if (first != null) {
            Map<String, Integer> places = new HashMap<>();
            first.forEach(name -> places.putIfAbsent(name, places.size()));
            reads.sort(
                    Comparator.comparing(read -> places.getOrDefault(read.name().text(), places.size())));
        }
    }

    private static Binding.Instantiation instead(Type other, Function<Object, @Nullable Object> finish) {
        return Binding.Instantiation.instead(new ClassShape.Completion(other, finish));
    }

    private ClassShape.Completion build() {
        JacksonObject method = deserializer.optional("_buildMethod");
        Getter build = method == null ? builder -> builder : Setters.getter(Objects.requireNonNull(method.asMember()));
        return new ClassShape.Completion(null, new Building(build, box -> ((BuilderBox) box).builder));
    }

    private boolean ignoresUnknown() {
        JacksonObject unwrapped = deserializer.optional("_unwrappedPropertyHandler");
        return !deserializer.isBlank("_ignoreAllUnknown")
                || deserializer.value("_includableProps") != null
                || (unwrapped != null
                        && unwrapped
                                        .requireOnly(
                                                "_creatorProperties _properties _unwrappedPropertyNames _acceptsAllUnwrapped")
                                        .ifAny("_unwrappedPropertyNames")
                                == null);
    }

    private void addMembers(Creator creator, ReadMember members) {
        JacksonObject anySetter = deserializer.optional("_anySetter");
        JacksonObject unwrapped = deserializer.optional("_unwrappedPropertyHandler");
        NotRecognised.unless(
                anySetter == null || (unwrapped == null && deserializer.value("_includableProps") == null),
                "its any-setter shares names with other rules");
        Set<String> only = deserializer.names("_includableProps");
        NotRecognised.unless(
                only == null || unwrapped == null, "it has unwrapped members beside a list of included names");
        Set<String> arguments = addArguments(members);
        for (JacksonObject property : deserializer.parts("properties()")) {
            String name = property.name();
            // Whether Jackson merges it depends on where in the input the creator's last argument stands.
            NotRecognised.unless(
                    !property.is("MergingSettableBeanProperty") || deserializer.isBlank("_propertyBasedCreator"),
                    "it has a merged member beside a creator");
            if (property.is("CreatorProperty")) {
                // We give every object the same value for an absent member, and this one can be changed.
                NotRecognised.unless(
                        property.part("getType()").asClass() != AtomicReference.class
                                || !Probes.fillsAbsence(setup.target(), property),
                        "its creator takes an AtomicReference");
                // Jackson would read it after all, through a setter that stands in for the parameter.
                NotRecognised.unless(
                        arguments.contains(name)
                                || raw.isRecord()
                                || (isIgnored(name) && property.isBlank("_fallbackSetter"))
                                || isEntries(property),
                        "a parameter is both ignored and set");
            } else if (!arguments.contains(name)) {
                NotRecognised.unless(!isIgnored(name), "the name " + name + " is both ignored and read");

                add(property, members);
            }
        }
        if (unwrapped != null) {
            NotRecognised.unless(
                    !viaBuilder && setup.view() == null, "it has unwrapped members beside a builder or a view");
            for (JacksonObject property : unwrapped.parts("_creatorProperties")) {
                reads.add(members.unwrapped(property));
            }
            for (JacksonObject property : unwrapped.parts("_properties")) {
                Binding.Read read = members.unwrapped(property);
                if (!repeatsParameter(read, creator)) {
                    reads.add(read);
                }
            }
        }
        if (anySetter != null) {
            reads.add(members.entries(anySetter));
        }
        NotRecognised.unless(
                only == null
                        || !setup.settings().isOn("fail-on-unknown-properties")
                        || only.stream()
                                .allMatch(name -> ignored.contains(name)
                                        || reads.stream()
                                                .anyMatch(read ->
                                                        read.name().text().equals(name))),
                "its list of included names has a name that matches no member");
    }

    /** Kotlin puts one annotation on a parameter and on its field, and Jackson then unwraps both. */
    private boolean repeatsParameter(Binding.Read read, Creator creator) {
        return Kotlin.compiled(raw)
                && read.accessor() instanceof Field field
                && reads.stream()
                        .anyMatch(other -> other.parameter() >= 0
                                && other.role() == read.role()
                                && field.getName()
                                        .equals(creator.parameters()
                                                .get(other.parameter())
                                                .name()));
    }

    /** Returns the names of the parameters that input can set. */
    private Set<String> addArguments(ReadMember members) {
        JacksonObject creator = deserializer.optional("_propertyBasedCreator");
        Set<String> names = new HashSet<>();
        if (creator == null) {
            return names;
        }

        Set<String> found = creator.named("_propertyLookup").values().stream()
                .map(JacksonObject::name)
                .collect(Collectors.toSet());
        for (JacksonObject property : creator.parts("_allProperties", "_propertiesInOrder")) {
            property.require("CreatorProperty");
            NotRecognised.unless(property.isBlank("getInjectableValueId()"), "its creator has injected parameters");
            Dialect.MemberFacts facts = setup.dialect().memberFacts(property.target());
            String name = facts.name();
            if (isEntries(property) || facts.unwrapping() != null) {
                continue;
            }

            NotRecognised.unless(
                    !found.contains(name) || !isIgnored(name) || raw.isRecord(),
                    "the name " + name + " is both ignored and read");
            if (found.contains(name) && !isIgnored(name)) {
                NotRecognised.unless(
                        !property.part("getValueDeserializer()").is("FailingDeserializer"),
                        "Jackson has not resolved a parameter");
                names.add(name);
                add(property, members);
            } else {
                members.requirePlainAbsence(property);
                ignored.add(name);
            }
        }
        return names;
    }

    private void add(JacksonObject property, ReadMember members) {
        Class<?> view = setup.view();
        if (view == null
                || deserializer.isBlank("hasViews()")
                || setup.dialect().isReadIn(property.target(), view)) {
            reads.add(members.named(property));
        } else {
            Dialect.MemberFacts facts = setup.dialect().memberFacts(property.target());
            if (property.is("CreatorProperty")) {
                members.requirePlainAbsence(property);
            }
            ignored.add(facts.name());
            ignored.addAll(facts.aliases());
        }
    }

    private boolean isEntries(JacksonObject parameter) {
        JacksonObject anySetter = deserializer.optional("_anySetter");
        return anySetter != null
                && Objects.equals(anySetter.value("getParameterIndex()"), parameter.value("getCreatorIndex()"));
    }

    private boolean isIgnored(String name) {
        return (deserializer.value("_ignorableProps") instanceof Collection<?> never && never.contains(name))
                || (deserializer.value("_includableProps") instanceof Collection<?> only && !only.contains(name));
    }
}
