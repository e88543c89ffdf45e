package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Containers;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedMember;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.JacksonObject;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Resolver;
import dev.briskjson.jackson.internal.resolved.Uninspectable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the members out of Jackson's serializer for a class. */
final class WrittenMembers {
    private static final String BEAN_STATE =
            "_handledType _beanType _props _filteredProps _serializationShape _propCount _prop1 _prop2 _prop3 _prop4 _prop5 _prop6";
    private static final String WRITER_STATE =
            "_metadata _name _wrapperName _declaredType _cfgSerializationType _nonTrivialBaseType _member _accessor _serializer _nullSerializer _typeSerializer _suppressNulls _suppressableValue _includeInViews _inclusion";

    static final String[] BEANS = {"BeanSerializer", "UnrolledBeanSerializer"};
    private static final Set<String> BESIDE_ENTRIES =
            Set.of("JsonAnyGetter", "JsonAnySetter", "JsonIgnore", "JsonInclude", "JsonView");

    private final BindingSetup setup;
    private final Type owner;
    private final Class<?> raw;
    private final Dialect.ClassFacts classFacts;
    private final MemberNames names;

    WrittenMembers(BindingSetup setup, Type owner, MemberNames names) {
        this.setup = setup;
        this.owner = owner;
        classFacts = setup.mapper().classFacts(owner);
        this.names = names;
        raw = Types.raw(owner);
    }

    static List<String> namesIn(JacksonObject serializer) {
        return writers(serializer).stream().map(JacksonObject::name).toList();
    }

    /** Requires that the type of an unwrapped member is written as an object. */
    static void requireMembers(BindingSetup setup, Type unwrapped) {
        NotRecognised.unless(
                setup.mapper().serializer(unwrapped, null).is(BEANS),
                "Jackson does not write an unwrapped member as an object with members");
    }

    /** Returns whether a value of this type can have no other class. */
    static boolean isClosed(Type type) {
        Class<?> plain = Types.raw(type);
        return plain.isArray()
                ? isClosed(plain.getComponentType())
                : plain.isEnum() || Modifier.isFinal(plain.getModifiers());
    }

    private static List<JacksonObject> writers(JacksonObject serializer) {
        return serializer.is("UnknownSerializer", "ToEmptyObjectSerializer")
                ? List.of()
                : serializer.require(BEANS).requireOnly(BEAN_STATE).parts("properties()");
    }

    List<Binding.Written> in(JacksonObject serializer) {
        List<JacksonObject> writers = writers(serializer);
        if (serializer.is(BEANS) && serializer.part("_beanType").asClass() != raw) {
            // No value has an abstract class, and the serializer of each value's own class is asked for by itself.
            NotRecognised.unless(Modifier.isAbstract(raw.getModifiers()), "Jackson writes it as another class");
            return List.of();
        }
        List<Binding.Written> members = new ArrayList<>();
        for (int i = 0; i < writers.size(); i++) {
            if (isInView(serializer, writers.get(i), i)) {
                members.add(member(writers.get(i)));
            }
        }
        return members;
    }

    /** A module may have taken a member out of every view, which only the serializer's own list shows. */
    private boolean isInView(JacksonObject serializer, JacksonObject writer, int index) {
        Class<?> view = setup.view();
        if (view == null) {
            return true;
        } else if (serializer.value("_filteredProps") instanceof Object[] filtered && filtered[index] == null) {
            return false;
        }
        return !(writer.value("getViews()") instanceof Class<?>[] views)
                || views.length == 0
                || Stream.of(views).anyMatch(each -> each.isAssignableFrom(view));
    }

    private Binding.Written member(JacksonObject writer) {
        Dialect.MemberFacts facts = setup.dialect().memberFacts(writer.target());
        MemberContext context = new MemberContext(owner, writer, facts, false);
        if (writer.is("AnyGetterWriter")) {
            return entries(writer, facts, context);
        }
        JacksonObject declared = writer.optional("getType()");
        Type type = declared == null ? Object.class : declared.asType();
        Member accessor = facts.accessor();
        UnaryOperator<String> unwrapping = facts.unwrapping();
        if (unwrapping != null || !writer.isBlank("isUnwrapping()")) {
            writer.require("UnwrappingBeanPropertyWriter").requireOnly(WRITER_STATE + " _nameTransformer");
            Object suppressed = writer.value("_suppressableValue");
            NotRecognised.unless(
                    unwrapping != null
                            && (suppressed == null || suppressed == JsonInclude.Include.NON_EMPTY)
                            && writer.isBlank("getTypeSerializer()")
                            && writer.isBlank("getSerializationType()"),
                    "an unwrapped member has further rules");
            requireMembers(setup, type);
            Binding.Name prefix = MemberNames.prefix(Objects.requireNonNull(unwrapping), context);
            return new Binding.Written(
                    prefix,
                    Property.Role.FLATTENED,
                    accessor,
                    null,
                    false,
                    () -> null,
                    handed(writer, facts, type, context, null));
        }
        boolean omitsByDefault = !facts.declaresInclusion() && !classFacts.declaresInclusion();
        Binding.Name name = names.of(facts);
        try {
            NotRecognised.unless(accessor != null, "it has neither field nor getter");
            Type valueClass = Describer.valueClassOf(Objects.requireNonNull(accessor));
            if (valueClass != null) {
                writer.require("BeanPropertyWriter").requireOnly(WRITER_STATE);
                KotlinValues.requireBoxing(setup, writer, valueClass, context);
            }
            if (valueClass == null) {
                checkValue(writer, type, context);
            }
            Supplier<@Nullable Object> kept = () ->
                    (valueClass == null ? hasASay(type, context) : context.isAnnotatedForJackson()) ? context : null;
            Predicate<@Nullable Object> omitted = Inclusions.ofMember(setup, writer, type, context);
            return new Binding.Written(
                    name,
                    Property.Role.NAMED,
                    accessor,
                    omitted,
                    omitsByDefault,
                    kept,
                    handed(writer, facts, type, context, null));
        } catch (NotRecognised | Resolver.Unresolved e) {
            return new Binding.Written(
                    name,
                    Property.Role.NAMED,
                    accessor,
                    null,
                    omitsByDefault,
                    () -> null,
                    handed(writer, facts, type, context, e));
        }
    }

    /** Requires that a member is written as its type is. Jackson resolves that type only if it has done so already. */
    private void checkValue(JacksonObject writer, Type type, MemberContext context) {
        writer.require("BeanPropertyWriter").requireOnly(WRITER_STATE);
        NotRecognised.unless(!context.declaresSubtypes(), "it has type information of its own");
        Resolver mapper = setup.mapper();
        mapper.requireUsualTyping(writer.optional("getTypeSerializer()"), type, false);
        JacksonObject fixed = writer.optional("getSerializer()");
        JacksonObject fixedType = writer.optional("getSerializationType()");
        boolean container = Containers.isContainer(Types.raw(type));
        NotRecognised.unless(
                fixedType == null || (fixedType.asType().equals(type) && (container || isClosed(type))),
                "Jackson writes it as a fixed type");
        if (fixed != null
                && !fixed.is("UnsupportedTypeSerializer")
                && !Likeness.alike(fixed, mapper.converterIfAny(type, context, false))) {
            throw fixed.notRecognised();
        }
    }

    /** Returns whether a member has a say in how Jackson writes its type. */
    private boolean hasASay(Type type, MemberContext context) {
        JacksonObject contextual = setup.mapper().converterIfAny(type, context, false);
        // A final class may be written as a value of any other, which the annotations then reach.
        Class<?> held = Containers.innermost(type);
        try {
            return contextual != null
                    && ((context.isAnnotated() && !isClosed(held))
                            || (context.isAnnotatedForJackson() && !Types.isJdk(held))
                            || !Likeness.alike(contextual, setup.mapper().converterIfAny(type, null, false)));
        } catch (Uninspectable cannotTell) {
            return true;
        }
    }

    private Binding.Written entries(JacksonObject writer, Dialect.MemberFacts facts, MemberContext context) {
        JacksonObject accessor = writer.part("_anyGetter", "_accessor");
        Predicate<@Nullable Object> omitted = null;
        RuntimeException doubt = null;
        try {
            writer.requireOnly(WRITER_STATE + " _property _mapSerializer _anyGetter _anySerializer");
            JacksonObject map = writer.part("_mapSerializer");
            Type content = map.part("_valueType").asType();
            ContainerCodecs.checkContents(setup, map, content, null);
            setup.mapper().requireUsualTyping(map.optional("_valueTypeSerializer"), content, false);
            NotRecognised.unless(
                    map.part("_keyType").asClass() == String.class
                            && map.part("_keySerializer").is("StringKeySerializer"),
                    "its keys are not plain strings");
            NotRecognised.unless(
                    setup.dialect().annotations(accessor.target()).stream()
                            .filter(MemberContext::isJacksons)
                            .allMatch(each -> BESIDE_ENTRIES.contains(
                                    each.annotationType().getSimpleName())),
                    "its any-getter has other annotations too");
            omitted = Inclusions.ofEntries(setup, map, null);
        } catch (NotRecognised | Resolver.Unresolved e) {
            doubt = e;
        }
        return new Binding.Written(
                MemberNames.given(facts.name()),
                Property.Role.EXTENSION_DATA,
                accessor.asMember(),
                omitted,
                false,
                () -> null,
                handed(writer, facts, Map.class, context, doubt));
    }

    private HandedMember handed(
            JacksonObject writer,
            Dialect.MemberFacts facts,
            Type type,
            MemberContext context,
            @Nullable RuntimeException doubt) {
        Reason need = doubt == null ? null : setup.reason(raw, context, doubt);
        return new HandedMember(
                setup.target(), writer, owner, facts.name(), type, need, HandedMember.Placing.INTO_OBJECT);
    }
}
