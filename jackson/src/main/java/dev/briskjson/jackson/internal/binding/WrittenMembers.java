package dev.briskjson.jackson.internal.binding;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.Property;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.jackson.internal.Reason;
import dev.briskjson.jackson.internal.handover.HandedMember;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.resolved.Likeness;
import dev.briskjson.jackson.internal.resolved.MemberContext;
import dev.briskjson.jackson.internal.resolved.NotRecognised;
import dev.briskjson.jackson.internal.resolved.Part;
import dev.briskjson.jackson.internal.resolved.Resolver;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the members out of Jackson's serializer for a class. */
final class WrittenMembers {
    private static final String BEAN_STATE =
            "_handledType _beanType _props _filteredProps _serializationShape _propCount _prop1 _prop2 _prop3 _prop4 _prop5 _prop6";
    private static final String WRITER_STATE =
            "_metadata _name _wrapperName _declaredType _cfgSerializationType _nonTrivialBaseType _member _accessor _serializer _nullSerializer _typeSerializer _suppressNulls _suppressableValue _includeInViews _inclusion";

    private final Inquiry inquiry;
    private final Type owner;
    private final Class<?> raw;
    private final Dialect.ClassFacts classFacts;
    private final MemberNames names;

    WrittenMembers(Inquiry inquiry, Type owner, Dialect.ClassFacts classFacts, MemberNames names) {
        this.inquiry = inquiry;
        this.owner = owner;
        this.classFacts = classFacts;
        this.names = names;
        raw = Types.raw(owner);
    }

    static List<String> namesIn(Dialect dialect, Part serializer) {
        return writers(serializer).stream()
                .map(writer -> dialect.memberFacts(writer.target()).name())
                .toList();
    }

    /** Returns whether a value of this type can have no other class. */
    static boolean isClosed(Type type) {
        Class<?> plain = Types.raw(type);
        return plain.isArray()
                ? isClosed(plain.getComponentType())
                : plain.isEnum() || Modifier.isFinal(plain.getModifiers());
    }

    private static List<Part> writers(Part serializer) {
        return serializer.is("UnknownSerializer", "ToEmptyObjectSerializer")
                ? List.of()
                : serializer
                        .require("BeanSerializer", "UnrolledBeanSerializer")
                        .requireOnly(BEAN_STATE)
                        .parts("_props");
    }

    List<Binding.Written> in(Part serializer) {
        List<Part> writers = writers(serializer);
        if (serializer.has("_beanType") && serializer.part("_beanType").asClass() != raw) {
            // No value has an abstract class, and the serializer of each value's own class is asked for by itself.
            NotRecognised.unless(Modifier.isAbstract(raw.getModifiers()), "Jackson writes it as another class");
            return List.of();
        }
        List<Binding.Written> members = new ArrayList<>();
        for (int i = 0; i < writers.size(); i++) {
            if (isInView(serializer, i)) {
                members.add(member(writers.get(i)));
            }
        }
        return members;
    }

    private boolean isInView(Part serializer, int index) {
        Class<?> view = inquiry.view();
        if (view == null || !(serializer.value("_filteredProps") instanceof Object[] filtered)) {
            return true;
        }
        Part writer = Part.ofNullable(filtered[index]);
        if (writer == null || !writer.is("SingleView", "MultiView")) {
            return writer != null;
        }
        Object views = writer.value("_view", "_views");
        return Stream.of(views instanceof Object[] several ? several : new Object[] {views})
                .anyMatch(each -> ((Class<?>) each).isAssignableFrom(view));
    }

    private Binding.Written member(Part writer) {
        Dialect.MemberFacts facts = inquiry.dialect().memberFacts(writer.target());
        MemberContext context = new MemberContext(owner, writer, facts, false);
        if (writer.has("_mapSerializer")) {
            return entries(writer, facts, context);
        }
        Type type = writer.optional("_declaredType") == null
                ? Object.class
                : writer.part("_declaredType").asType();
        Member accessor =
                facts.member() == null ? null : Part.of(facts.member()).asMember();
        UnaryOperator<String> unwrapping = facts.unwrapping();
        if (unwrapping != null || writer.has("_nameTransformer")) {
            writer.require("UnwrappingBeanPropertyWriter");
            Object suppressed = writer.value("_suppressableValue");
            NotRecognised.unless(
                    unwrapping != null
                            && (suppressed == null || suppressed == JsonInclude.Include.NON_EMPTY)
                            && writer.isBlank("_typeSerializer")
                            && writer.isBlank("_cfgSerializationType"),
                    "an unwrapped member has further rules");
            NotRecognised.unless(
                    inquiry.mapper().serializer(type, null).is("BeanSerializer", "UnrolledBeanSerializer"),
                    "an unwrapped member has no members");
            Binding.Name prefix = MemberNames.prefix(Objects.requireNonNull(unwrapping), context);
            return new Binding.Written(
                    prefix,
                    Property.Role.FLATTENED,
                    accessor,
                    null,
                    false,
                    null,
                    handed(writer, facts, type, context, null));
        }
        boolean omitsByDefault = !facts.declaresInclusion() && !classFacts.declaresInclusion();
        Binding.Name name = names.of(facts.name());
        try {
            NotRecognised.unless(accessor != null, "it has neither field nor getter");
            Type valueClass = Describer.valueClassOf(Objects.requireNonNull(accessor));
            if (valueClass != null) {
                writer.require("BeanPropertyWriter").requireOnly(WRITER_STATE);
                KotlinValues.requireBoxing(inquiry, writer, valueClass, context);
            }
            MemberContext kept = valueClass == null && checkValue(writer, type, context) ? context : null;
            Predicate<@Nullable Object> omitted = Inclusions.ofMember(inquiry, writer, type, context);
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
                    null,
                    handed(writer, facts, type, context, e));
        }
    }

    /** Requires that a member is written as its type is, and returns whether the member has a say in how that is. */
    private boolean checkValue(Part writer, Type type, MemberContext context) {
        writer.require("BeanPropertyWriter").requireOnly(WRITER_STATE);
        NotRecognised.unless(!context.declaresSubtypes(), "it has type information of its own");
        Resolver mapper = inquiry.mapper();
        mapper.requireUsualTyping(writer.optional("_typeSerializer"), type, false);
        Part fixed = writer.optional("_serializer");
        Part fixedType = writer.optional("_cfgSerializationType");
        boolean container = Containers.isContainer(Types.raw(type));
        NotRecognised.unless(
                fixedType == null || (fixedType.asType().equals(type) && (container || isClosed(type))),
                "Jackson writes it as a fixed type");
        Part contextual = mapper.converterIfAny(type, context, false);
        if (contextual == null) {
            NotRecognised.unless(
                    fixed == null || fixed.is("UnsupportedTypeSerializer"), "it has a serializer of its own");
            return false;
        }
        mapper.requireUsual(fixed, type, context, false);
        return (context.isAnnotated() && !isClosedThroughout(type))
                || !Likeness.alike(contextual, mapper.converterIfAny(type, null, false));
    }

    private static boolean isClosedThroughout(Type type) {
        Class<?> plain = Types.raw(type);
        boolean container = (Types.isJdk(plain) || plain.isArray()) && Containers.isContainer(plain);
        return container ? isClosedThroughout(Containers.contentOf(type)) : isClosed(type);
    }

    private Binding.Written entries(Part writer, Dialect.MemberFacts facts, MemberContext context) {
        Part accessor = writer.require("AnyGetterWriter").part("_anyGetter", "_accessor");
        Predicate<@Nullable Object> omitted = null;
        RuntimeException doubt = null;
        try {
            NotRecognised.unless(writer.isBlank("_inclusionChecker"), "it ignores some keys");
            Part map = writer.part("_mapSerializer");
            Type content = map.part("_valueType").asType();
            Containers.checkContents(inquiry, map, content, null);
            inquiry.mapper().requireUsualTyping(map.optional("_valueTypeSerializer"), content, false);
            NotRecognised.unless(
                    map.part("_keyType").asClass() == String.class
                            && map.part("_keySerializer").is("StringKeySerializer"),
                    "its keys are not plain strings");
            NotRecognised.unless(
                    accessor.annotations().stream()
                            .filter(MemberContext::isJacksons)
                            .allMatch(each -> each.annotationType()
                                    .getSimpleName()
                                    .matches("Json(Any.etter|Ignore|Include|View)")),
                    "it has further annotations");
            omitted = Inclusions.ofEntries(inquiry, map, null);
        } catch (NotRecognised | Resolver.Unresolved e) {
            doubt = e;
        }
        return new Binding.Written(
                MemberNames.given(facts.name()),
                Property.Role.EXTENSION_DATA,
                accessor.asMember(),
                omitted,
                false,
                null,
                handed(writer, facts, Map.class, context, doubt));
    }

    private HandedMember handed(
            Part writer,
            Dialect.MemberFacts facts,
            Type type,
            MemberContext context,
            @Nullable RuntimeException doubt) {
        Reason need = doubt == null ? null : inquiry.reason(raw, context, doubt);
        return new HandedMember(
                inquiry.host(), writer, raw, facts.name(), type, need, HandedMember.Placing.INTO_OBJECT);
    }
}
