package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contracts of one serializer: a description, then Jackson's annotations, then ours, then the customizers, then the options. */
public final class Contracts {
    private final Descriptions descriptions;
    private final JsonOptions options;
    private final List<ContractCustomizer> customizers;
    private final Map<Class<?>, TypeDraft> drafts = new ConcurrentHashMap<>();

    public Contracts(JsonOptions options, List<ContractCustomizer> customizers, Descriptions descriptions) {
        this.descriptions = descriptions;
        this.options = options;
        this.customizers = List.copyOf(customizers);
    }

    /** Returns the contract of a canonical type. */
    public Contract of(Type type) {
        TypeDraft draft = translated(Types.raw(type));
        if (draft.type().isEnum()) {
            return ValueContracts.ofEnum(draft, options);
        }
        MemberDraft value = draft.valueMember();
        if (value != null) {
            return ValueContracts.ofValue(draft, value, type);
        }
        return new Contract.OfObject(
                type,
                new PropertyRules(draft, type, options).list(),
                draft.unreadable == null ? draft.creator : null,
                draft.type().getName() + " cannot be read: " + draft.unreadable,
                draft.unknownMembers == null ? options.unknownMembers() : draft.unknownMembers,
                Families.of(draft, this::draft),
                draft.skippedNames,
                draft.completion);
    }

    /** Returns whether a class is written as one of its members. */
    public boolean isValue(Class<?> type) {
        return translated(type).valueMember() != null;
    }

    /** Like {@link #isValue}, but also answers for a class with an obstacle. */
    public boolean hasValueMember(Class<?> type) {
        return draft(type).valueMember() != null;
    }

    public boolean isCustomized(Class<?> type) {
        return draft(type).isCustomized;
    }

    public boolean isMeantForJackson(Class<?> type) {
        return draft(type).isMeantForJackson;
    }

    /** Returns the first of Jackson's annotations on a class that has no translation, or null. */
    public @Nullable String obstacle(Class<?> type) {
        return draft(type).obstacle;
    }

    public Contract.@Nullable Family family(Class<?> type) {
        return type.isEnum() ? null : Families.of(draft(type), this::draft);
    }

    /** Returns the views of a canonical type's constants, its one value, or its members. */
    public List<DecidedMember> members(Type type, DecidedMember.Values values) {
        TypeDraft draft = draft(Types.raw(type));
        PropertyRules rules = new PropertyRules(draft, type, options);
        MemberDraft value = draft.valueMember();
        Stream<MemberDraft> members = draft.type().isEnum()
                ? draft.candidates.stream().filter(MemberDraft::isConstant)
                : value != null ? Stream.of(value) : rules.members().stream();
        return members.map(member -> new DecidedMember(draft, member, rules, values))
                .toList();
    }

    /** Returns whether a class has anything to write as a member, be it only a discriminator. */
    public boolean hasMembers(Class<?> type) {
        return of(type) instanceof Contract.OfObject object
                && (object.family() != null
                        || object.properties().stream().anyMatch(property -> property.source() != null));
    }

    private TypeDraft translated(Class<?> type) {
        TypeDraft draft = draft(type);
        if (draft.obstacle != null) {
            throw Definitions.untranslated(draft.obstacle);
        }
        return draft;
    }

    /** Not computeIfAbsent: a customizer may use the serializer, and so come back here. */
    private TypeDraft draft(Class<?> type) {
        TypeDraft known = drafts.get(type);
        if (known != null) {
            return known;
        }
        TypeDraft draft = new TypeDraft(type, descriptions);
        Creators.choose(draft);
        draft.isMeantForJackson = JacksonRules.concern(draft);
        if (draft.isMeantForJackson) {
            JacksonCreators.choose(draft);
        }
        ProxyCreator.offer(draft);
        Creators.bind(draft);
        if (draft.isMeantForJackson) {
            JacksonRules.apply(draft, options, this::draft);
        }
        AnnotationRules.apply(draft);
        draft.isCustomized = !Annotated.ours(draft.allAnnotations()).isEmpty();
        Placements.checkShape(draft);
        for (ContractCustomizer customizer : customizers) {
            customize(draft, customizer);
        }
        Placements.checkReach(draft);
        known = drafts.putIfAbsent(type, draft);
        return known == null ? draft : known;
    }

    @SuppressWarnings("ReferenceEquality")
    private static void customize(TypeDraft draft, ContractCustomizer customizer) {
        Creator before = draft.creator;
        List<@Nullable Object> state = draft.state();
        customizer.customize(draft);
        draft.isCustomized |= !state.equals(draft.state());
        if (draft.creator != before) {
            Creators.bind(draft);
            for (MemberDraft member : draft.parameters) {
                AnnotationRules.apply(
                        member,
                        Annotated.ours(Objects.requireNonNull(member.parameter).annotations()));
            }
        }
    }
}
