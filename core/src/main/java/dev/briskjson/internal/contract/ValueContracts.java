package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.spi.MemberView;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides the contracts of enums and of types that are written as one value. */
final class ValueContracts {
    private static final Set<Class<?>> WHOLE_NUMBERS = Set.of(Byte.class, Short.class, Integer.class, Long.class);

    private static final Set<Class<?>> TEXTS = Set.of(String.class, Character.class);

    private ValueContracts() {}

    static Contract.OfValue ofValue(TypeDraft draft, MemberDraft member, Type type) {
        List<Accessor> sources = sources(member);
        Getter getter = Handles.getter(member, sources);
        Type written = Types.resolve(sources.get(0).type(), type);
        Creator creator = Creators.forValue(draft, Types.raw(sources.get(0).type()));
        return new Contract.OfValue(
                member.label(),
                written,
                creator == null
                        ? written
                        : Types.resolve(creator.parameters().get(0).type(), type),
                Conversion.of(member, member.style, draft.style)
                        .refusingNulls(
                                creator == null
                                        ? 0
                                        : creator.parameters()
                                                .get(0)
                                                .strictness()
                                                .nonNullContents()),
                owner -> Handles.get(getter, owner),
                creator == null ? null : value -> Handles.create(creator.invoker(), value));
    }

    /** JSON that another library wrote stays readable under our naming, unless the name now means another constant. */
    private static void readTheirNamesToo(List<Contract.Constant> constants, Binding.OfEnum binding) {
        Set<String> taken = new HashSet<>();
        for (Contract.Constant constant : constants) {
            taken.add(constant.name());
            taken.addAll(constant.aliases());
        }
        for (int i = 0; i < constants.size(); i++) {
            Contract.Constant constant = constants.get(i);
            String theirs = binding.constants().get(i).derivedName();
            if (theirs != null && !constant.isShadowed() && taken.add(theirs)) {
                List<String> aliases = Stream.concat(constant.aliases().stream(), Stream.of(theirs))
                        .toList();
                constants.set(
                        i, new Contract.Constant(constant.value(), constant.name(), aliases, constant.number(), false));
            }
        }
    }

    static Contract ofEnum(TypeDraft draft, JsonOptions options) {
        MemberDraft valueMember = draft.valueMember();
        Getter getter = valueMember == null ? null : Handles.getter(valueMember, sources(valueMember));
        Class<?> valueType = valueMember == null ? Void.class : Types.boxed(Types.raw(valueMember.type()));
        boolean numbered = WHOLE_NUMBERS.contains(valueType);
        boolean named = TEXTS.contains(valueType);

        List<Contract.Constant> constants = new ArrayList<>();
        Map<@Nullable Object, Object> byValue = new HashMap<>();
        Binding.OfEnum binding = draft.binding instanceof Binding.OfEnum bound ? bound : null;
        Object fallback = null;
        for (Object constant : draft.type().getEnumConstants()) {
            Enum<?> declared = (Enum<?>) constant;
            MemberDraft member = (MemberDraft) draft.member(declared.name());
            Object value = getter == null ? null : Handles.get(getter, constant);
            if (getter != null && (value == null || byValue.put(value, constant) != null)) {
                throw member.error("its @JsonValue is null or that of another constant; give each its own");
            }
            if (!member.read || !member.written) {
                throw member.error("an enum constant cannot be ignored; remove that");
            }
            if (member.enumFallback && fallback != null) {
                throw member.error("@JsonEnumFallback also stands on " + fallback + "; keep one of them");
            }
            fallback = member.enumFallback ? constant : fallback;
            String name = name(draft, member, options);
            long number = numbered && value instanceof Number whole ? whole.longValue() : ordinal(declared);
            Binding.Constant bound =
                    binding == null ? null : binding.constants().get(constants.size());
            boolean shadowed =
                    bound != null && bound.isShadowed() && !member.changes.contains(MemberView.Change.RENAMED);
            constants.add(new Contract.Constant(
                    constant, name, member.aliases, bound == null ? number : bound.number(), shadowed));
        }
        requireDistinctNames(draft, constants);
        if (binding != null) {
            readTheirNamesToo(constants, binding);
        }
        if (draft.creatorIsExplicit) {
            return valueMember == null ? readByFactory(draft, constants) : ofValue(draft, valueMember, draft.type());
        }
        if (valueMember != null && isReadByValue(draft, valueMember)) {
            Contract.OfValue plain = ofValue(draft, valueMember, draft.type());
            Object otherwise = fallback;
            return new Contract.OfValue(
                    plain.label(),
                    plain.writtenType(),
                    plain.writtenType(),
                    plain.conversion(),
                    plain.unwrap(),
                    value -> byValue.containsKey(value) ? byValue.get(value) : orReject(otherwise));
        }
        EnumFormat implied = numbered ? EnumFormat.NUMBER : named ? EnumFormat.NAME : options.enumFormat();
        return new Contract.OfEnum(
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
        return naming.constantName(text == null ? member.javaName : text);
    }

    private static Contract.OfValue readByFactory(TypeDraft draft, List<Contract.Constant> constants) {
        Creator creator = Creators.forValue(draft, String.class);
        return new Contract.OfValue(
                draft.type().getName(),
                String.class,
                creator == null
                        ? String.class
                        : Types.canonical(creator.parameters().get(0).type()),
                new Conversion(Style.PLAIN, draft.style, null, null, false, false),
                constant -> constants.get(ordinal((Enum<?>) constant)).name(),
                creator == null ? null : value -> Handles.create(creator.invoker(), value));
    }

    private static Object constant(TypeDraft draft, MemberDraft member) {
        for (Object constant : draft.type().getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(member.javaName)) {
                return constant;
            }
        }
        throw new IllegalStateException(member.label() + " is not a constant");
    }

    private static void requireDistinctNames(TypeDraft draft, List<Contract.Constant> constants) {
        Map<String, Object> owners = new HashMap<>();
        for (Contract.Constant constant : constants) {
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
        List<Accessor> sources = PropertyRules.sources(member);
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
