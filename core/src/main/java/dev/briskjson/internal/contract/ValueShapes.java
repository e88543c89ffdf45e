package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingStrategy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the shapes of enums and of types that are written as one value. */
final class ValueShapes {
    private static final Set<Class<?>> WHOLE_NUMBERS = Set.of(Byte.class, Short.class, Integer.class, Long.class);

    private static final Set<Class<?>> TEXTS = Set.of(String.class, Character.class);

    private ValueShapes() {}

    static ClassShape.OfValue ofValue(TypeDraft draft, MemberDraft member, Type type, boolean reading) {
        List<Accessor> sources = sources(member);
        Type written = Types.resolve(sources.get(0).type(), type);
        Conversion conversion = Conversion.of(draft, member);
        if (!reading) {
            Getter getter = Handles.getter(member, sources);
            return new ClassShape.OfValue(member.label(), written, conversion, MemberCall.of(getter));
        }
        Creator creator = Creators.forValue(draft, Types.raw(sources.get(0).type()));
        if (creator == null) {
            return new ClassShape.OfValue(member.label(), written, conversion, null);
        }
        Creator.Input taken = creator.parameters().get(0);
        return new ClassShape.OfValue(
                member.label(),
                Types.resolve(taken.type(), type),
                conversion.refusingNulls(taken.strictness().nonNullContents()),
                MemberCall.of(creator));
    }

    /** JSON that Jackson wrote stays readable under our naming, unless the name now means another constant. */
    private static void readTheirNamesToo(List<ClassShape.Constant> constants, Binding.OfEnum binding) {
        Set<String> taken = new HashSet<>();
        for (ClassShape.Constant constant : constants) {
            taken.add(constant.name());
            taken.addAll(constant.aliases());
        }
        for (int i = 0; i < constants.size(); i++) {
            ClassShape.Constant constant = constants.get(i);
            String theirs = binding.constants().get(i).derivedName();
            if (theirs != null && !constant.isShadowed() && taken.add(theirs)) {
                List<String> aliases = Stream.concat(constant.aliases().stream(), Stream.of(theirs))
                        .toList();
                constants.set(
                        i,
                        new ClassShape.Constant(constant.value(), constant.name(), aliases, constant.number(), false));
            }
        }
    }

    static ClassShape ofEnum(TypeDraft draft, JsonOptions options, boolean reading) {
        MemberDraft valueMember = draft.valueMember();
        Getter getter = valueMember == null ? null : Handles.getter(valueMember, sources(valueMember));
        Class<?> valueType = valueMember == null ? Void.class : Types.boxed(Types.raw(valueMember.type()));
        boolean numbered = WHOLE_NUMBERS.contains(valueType);
        boolean named = TEXTS.contains(valueType);

        List<ClassShape.Constant> constants = new ArrayList<>();
        Map<@Nullable Object, Object> byValue = new HashMap<>();
        Binding.OfEnum binding = draft.constants;
        Object fallback = null;
        for (Object constant : draft.type().getEnumConstants()) {
            Enum<?> declared = (Enum<?>) constant;
            MemberDraft member = Objects.requireNonNull(draft.find(declared.name()));
            Object value = getter == null ? null : Handles.get(getter, constant);
            if (getter != null && (value == null || byValue.put(value, constant) != null)) {
                throw member.error("its @JsonValue is null or that of another constant; give each its own");
            }
            if (Exposure.of(draft, member, true) == Exposure.HIDDEN
                    || Exposure.of(draft, member, false) == Exposure.HIDDEN) {
                throw member.error(
                        "an enum constant cannot be ignored; remove the annotation or the customizer call that hides it");
            }
            if (member.enumFallback && fallback != null) {
                throw member.error("@JsonEnumFallback also stands on " + fallback + "; keep one of them");
            }
            fallback = member.enumFallback ? constant : fallback;
            String name = name(draft, member, options);
            long number = numbered && value instanceof Number whole ? whole.longValue() : ordinal(declared);
            Binding.Constant bound =
                    binding == null ? null : binding.constants().get(constants.size());
            boolean shadowed = bound != null && bound.isShadowed() && !member.rules.isRenamed;
            constants.add(new ClassShape.Constant(
                    constant, name, member.aliases, bound == null ? number : bound.number(), shadowed));
        }
        requireDistinctNames(draft, constants);
        if (binding != null) {
            readTheirNamesToo(constants, binding);
        }
        if (draft.creatorIsExplicit) {
            return valueMember == null
                    ? readByFactory(draft, constants, reading)
                    : ofValue(draft, valueMember, draft.type(), reading);
        }
        if (valueMember != null && isReadByValue(draft, valueMember)) {
            ClassShape.OfValue plain = ofValue(draft, valueMember, draft.type(), false);
            Object otherwise = fallback;
            return !reading
                    ? plain
                    : new ClassShape.OfValue(
                            plain.label(),
                            plain.type(),
                            plain.conversion(),
                            value -> byValue.containsKey(value) ? byValue.get(value) : orReject(otherwise));
        }
        EnumFormat implied = numbered ? EnumFormat.NUMBER : named ? EnumFormat.NAME : options.enumFormat();
        return new ClassShape.OfEnum(
                constants,
                draft.enumFormat == null ? implied : draft.enumFormat,
                fallback,
                binding != null && binding.unknownAsNull());
    }

    /** Returns whether an enum's value goes through its own converter, and is not just a name or a number. */
    static boolean isReadByValue(TypeDraft draft, MemberDraft value) {
        Class<?> type = Types.boxed(Types.raw(value.type()));
        boolean plain = TEXTS.contains(type) || (WHOLE_NUMBERS.contains(type) && draft.style.equals(Style.PLAIN));
        return !plain || value.isShaped();
    }

    /** Returns whether an enum's value gives its constants their names. */
    static boolean isName(MemberDraft value) {
        return TEXTS.contains(Types.boxed(Types.raw(value.type())));
    }

    /** Returns the JSON name of an enum constant. */
    static String name(TypeDraft draft, MemberDraft member, JsonOptions options) {
        if (member.name != null) {
            return member.name;
        }
        Object constant = constant(draft, member);
        MemberDraft value = draft.valueMember();
        if (value != null && isName(value)) {
            return String.valueOf(Handles.get(Handles.getter(value, sources(value)), constant));
        }
        NamingStrategy naming = draft.naming == null ? options.enumNaming() : draft.naming;
        String text = options.enumsUseToString() ? constant.toString() : null;
        return NameRules.byStrategy(member, () -> naming.constantName(text == null ? member.javaName : text));
    }

    private static ClassShape.OfValue readByFactory(
            TypeDraft draft, List<ClassShape.Constant> constants, boolean reading) {
        Conversion conversion = new Conversion(Style.PLAIN, draft.style, null, null, false, false);
        String label = draft.type().getName();
        Creator creator = Creators.forValue(draft, String.class);
        if (!reading) {
            return new ClassShape.OfValue(
                    label,
                    String.class,
                    conversion,
                    constant -> constants.get(ordinal((Enum<?>) constant)).name());
        }
        return new ClassShape.OfValue(
                label,
                creator == null
                        ? String.class
                        : Types.canonical(creator.parameters().get(0).type()),
                conversion,
                creator == null ? null : MemberCall.of(creator));
    }

    private static Object constant(TypeDraft draft, MemberDraft member) {
        for (Object constant : draft.type().getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(member.javaName)) {
                return constant;
            }
        }
        throw new IllegalStateException(member.label() + " is not a constant");
    }

    private static void requireDistinctNames(TypeDraft draft, List<ClassShape.Constant> constants) {
        Map<String, Object> owners = new HashMap<>();
        for (ClassShape.Constant constant : constants) {
            List<String> names = new ArrayList<>(constant.aliases());
            if (!constant.isShadowed()) {
                names.add(constant.name());
            }
            for (String name : names) {
                Object other = owners.putIfAbsent(name, constant.value());
                if (other != null && !other.equals(constant.value())) {
                    throw draft.error("the constants " + ((Enum<?>) other).name() + " and "
                            + ((Enum<?>) constant.value()).name() + " are both named \"" + name
                            + "\" in JSON; rename one with @JsonName");
                }
            }
        }
    }

    private static List<Accessor> sources(MemberDraft member) {
        List<Accessor> sources = Accessors.sources(member);
        if (sources.isEmpty()) {
            throw member.error("@JsonValue needs a value to write; move it to a field or a getter");
        }
        return sources;
    }

    @SuppressWarnings("EnumOrdinal")
    private static int ordinal(Enum<?> constant) {
        return constant.ordinal();
    }

    private static Object orReject(@Nullable Object fallback) {
        if (fallback == null) {
            throw new IllegalArgumentException("no constant has this value");
        }
        return fallback;
    }
}
