package dev.briskjson.jackson.internal.binding;

import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Contract;
import dev.briskjson.internal.contract.Handles;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.handover.BuilderBox;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads out of Jackson's deserializer for a class how its objects are made, and what input may set. */
final class ReadMembers {
    private static final String BEAN_STATE =
            "_valueClass _valueType _beanType _serializationShape _valueInstantiator _delegateDeserializer _arrayDelegateDeserializer _propertyBasedCreator _nonStandardCreation _vanillaProcessing _beanProperties _anySetter _ignorableProps _includableProps _ignoreAllUnknown _needViewProcesing _backRefs _unwrappedPropertyHandler _propNameMatcher _propsByIndex _buildMethod _targetType _propertyNameMatcher _propertiesByIndex _propertiesContextualized _hasUpdateablePropertiesFlag _recordAccessors";

    private final Inquiry inquiry;
    private final Type type;
    private final Class<?> raw;
    private final @Nullable MemberContext holder;
    private final Part deserializer;
    private final boolean viaBuilder;
    private final ReadMember members;
    private final Set<String> ignored = new HashSet<>();
    private final List<Binding.Read> reads = new ArrayList<>();

    ReadMembers(Inquiry inquiry, Type type, @Nullable MemberContext holder, MemberNames names, Part deserializer) {
        this.inquiry = inquiry;
        this.type = type;
        this.holder = holder;
        this.deserializer = deserializer;
        raw = Types.raw(type);
        viaBuilder = deserializer.is("BuilderBasedDeserializer");
        members = new ReadMember(inquiry, type, names, viaBuilder);
    }

    static Part requireStock(Part deserializer) {
        return deserializer.is("AbstractDeserializer")
                ? deserializer.requireOnly(
                        "_baseType _backRefProperties _acceptString _acceptBoolean _acceptInt _acceptDouble")
                : deserializer
                        .require("BeanDeserializer", "BuilderBasedDeserializer", "SuperSonicBeanDeserializer")
                        .requireOnly(BEAN_STATE);
    }

    /** Returns null if Jackson cannot make an object of its members. */
    Binding.@Nullable Reading reading() {
        if (requireStock(deserializer).is("AbstractDeserializer")) {
            return null;
        }
        Part made = deserializer.part(viaBuilder ? "_targetType" : "_beanType");
        if (made.asClass() != raw) {
            inquiry.mapper().requireUsual(deserializer, made.asType(), holder, true);
            NotRecognised.unless(
                    inquiry.mapper().typing(made.asType(), true) == null,
                    "it is read as a class with type information");
            return instead(made.asType(), value -> value);
        }
        Making making = new Making(deserializer);
        Making.FromValue delegate = making.delegate(inquiry.mapper());
        if (delegate != null) {
            NotRecognised.unless(
                    !viaBuilder && inquiry.mapper().typing(type, true) == null,
                    "it has a delegating creator beside a builder or type information");
            return instead(delegate.type(), delegate.make());
        }
        Creator creator = making.forMembers();
        if (creator == null) {
            NotRecognised.unless(!viaBuilder, "its builder has no creator");
            return null;
        }
        boolean anyCase = !deserializer.part("_beanProperties").isBlank("_caseInsensitive");
        NotRecognised.unless(
                !anyCase
                        || inquiry.options().caseInsensitive()
                        || (inquiry.isExact() && deserializer.isBlank("_unwrappedPropertyHandler")),
                "it alone reads names in any case");
        // What Jackson makes of a repeat depends on when it has called the creator, and a second type id is unknown to
        // it.
        boolean refusesRepeats = anyCase
                || !deserializer.isBlank("_propertyBasedCreator")
                || (inquiry.settings().isOn("fail-on-unknown-properties")
                        && inquiry.mapper().typing(type, true) != null);
        Set<String> ignorable = deserializer.names("_ignorableProps");
        ignored.addAll(ignorable == null ? Set.of() : ignorable);
        members.useKotlin(KotlinArguments.of(inquiry, deserializer, creator));
        addMembers(creator);
        return new Binding.Reading(
                viaBuilder ? Making.boxing(creator) : creator,
                viaBuilder ? build() : null,
                reads,
                ignored,
                ignoresUnknown()
                        ? UnknownMembers.IGNORE
                        : inquiry.settings().isOn("fail-on-unknown-properties") ? UnknownMembers.FAIL : null,
                inquiry.isExact()
                        ? new Contract.Matching(anyCase, refusesRepeats && !inquiry.isLenient())
                        : Contract.Matching.BY_OPTIONS);
    }

    private static Binding.Reading instead(Type other, Function<Object, @Nullable Object> finish) {
        return Binding.Reading.instead(new Contract.Completion(other, finish));
    }

    private Contract.Completion build() {
        Part method = deserializer.optional("_buildMethod");
        Getter build = method == null ? builder -> builder : Setters.getter(Objects.requireNonNull(method.asMember()));
        return new Contract.Completion(null, box -> Handles.get(build, ((BuilderBox) box).builder));
    }

    private boolean ignoresUnknown() {
        Part unwrapped = deserializer.optional("_unwrappedPropertyHandler");
        return !deserializer.isBlank("_ignoreAllUnknown")
                || deserializer.value("_includableProps") != null
                || (unwrapped != null && !unwrapped.has("_unwrappedPropertyNames"));
    }

    private void addMembers(Creator creator) {
        Part anySetter = deserializer.optional("_anySetter");
        Part unwrapped = deserializer.optional("_unwrappedPropertyHandler");
        NotRecognised.unless(
                anySetter == null || (unwrapped == null && deserializer.value("_includableProps") == null),
                "its any-setter shares names with other rules");
        Set<String> only = deserializer.names("_includableProps");
        NotRecognised.unless(
                only == null || unwrapped == null, "it has unwrapped members beside a list of included names");
        Set<String> arguments = addArguments();
        for (Part property : deserializer.parts("_beanProperties")) {
            String name = nameOf(property);
            // Whether Jackson merges it depends on where in the input the creator's last argument stands.
            NotRecognised.unless(
                    !property.is("MergingSettableBeanProperty") || deserializer.isBlank("_propertyBasedCreator"),
                    "it has a merged member beside a creator");
            if (property.is("CreatorProperty")) {
                // Jackson would read it after all, through a setter that stands in for the parameter.
                NotRecognised.unless(
                        arguments.contains(name)
                                || raw.isRecord()
                                || (isIgnored(name) && property.isBlank("_fallbackSetter"))
                                || isEntries(property),
                        "a parameter is both ignored and set");
            } else if (!arguments.contains(name)) {
                NotRecognised.unless(!isIgnored(name), "the name " + name + " is both ignored and read");

                add(property, () -> members.named(property));
            }
        }
        if (unwrapped != null) {
            NotRecognised.unless(
                    !viaBuilder && inquiry.view() == null, "it has unwrapped members beside a builder or a view");
            for (Part property : unwrapped.parts("_creatorProperties")) {
                reads.add(members.unwrapped(property));
            }
            for (Part property : unwrapped.parts("_properties")) {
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
                        || !inquiry.settings().isOn("fail-on-unknown-properties")
                        || only.stream()
                                .allMatch(name -> ignored.contains(name)
                                        || reads.stream()
                                                .anyMatch(read ->
                                                        read.name().text().equals(name))),
                "it includes a name that it does not know");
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
    private Set<String> addArguments() {
        Part creator = deserializer.optional("_propertyBasedCreator");
        Set<String> names = new HashSet<>();
        if (creator == null) {
            return names;
        }
        Map<String, Part> byName = creator.named("_propertyLookup");
        for (Part property : creator.parts("_allProperties", "_propertiesInOrder")) {
            property.require("CreatorProperty");
            NotRecognised.unless(property.isBlank("_injectableValue"), "its creator has injected parameters");
            Dialect.MemberFacts facts = inquiry.dialect().memberFacts(property.target());
            String name = facts.name();
            if (isEntries(property) || facts.unwrapping() != null) {
                continue;
            }
            boolean found =
                    byName.values().stream().anyMatch(each -> nameOf(each).equals(name));
            NotRecognised.unless(
                    !found || !isIgnored(name) || raw.isRecord(), "the name " + name + " is both ignored and read");
            if (found && !isIgnored(name)) {
                NotRecognised.unless(
                        !property.part("_valueDeserializer").is("FailingDeserializer"),
                        "Jackson has not resolved a parameter");
                names.add(name);
                add(property, () -> members.named(property));
            } else {
                members.requirePlainAbsence(property);
                ignored.add(name);
            }
        }
        return names;
    }

    private void add(Part property, Supplier<Binding.Read> read) {
        Class<?> view = inquiry.view();
        if (view == null
                || deserializer.isBlank("_needViewProcesing")
                || inquiry.dialect().isReadIn(property.target(), view)) {
            reads.add(read.get());
        } else {
            Dialect.MemberFacts facts = inquiry.dialect().memberFacts(property.target());
            if (property.is("CreatorProperty")) {
                members.requirePlainAbsence(property);
            }
            ignored.add(facts.name());
            ignored.addAll(facts.aliases());
        }
    }

    private boolean isEntries(Part parameter) {
        Part anySetter = deserializer.optional("_anySetter");
        return anySetter != null
                && anySetter.has("_parameterIndex")
                && Objects.equals(anySetter.value("_parameterIndex"), parameter.value("_creatorIndex"));
    }

    private boolean isIgnored(String name) {
        Set<String> only = deserializer.names("_includableProps");
        Set<String> never = deserializer.names("_ignorableProps");
        return (never != null && never.contains(name)) || (only != null && !only.contains(name));
    }

    private String nameOf(Part property) {
        return inquiry.dialect().memberFacts(property.target()).name();
    }
}
