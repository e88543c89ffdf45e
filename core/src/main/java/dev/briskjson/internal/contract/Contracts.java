package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.spi.Creator;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The contracts of one serializer: a description, then our annotations, then the customizers, then the options. */
public final class Contracts {
    private final JsonOptions options;
    private final List<ContractCustomizer> customizers;
    private final Map<Class<?>, TypeDraft> drafts = new ConcurrentHashMap<>();

    public Contracts(JsonOptions options, List<ContractCustomizer> customizers) {
        this.options = options;
        this.customizers = List.copyOf(customizers);
    }

    /** Returns the contract of a canonical type. */
    public Contract of(Type type) {
        TypeDraft draft = draft(Types.raw(type));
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
                Families.of(draft, this::draft));
    }

    /** Returns whether a class is written as one of its members. */
    public boolean isValue(Class<?> type) {
        return draft(type).valueMember() != null;
    }

    /** Returns whether a class has anything to write as a member, be it only a discriminator. */
    public boolean hasMembers(Class<?> type) {
        return of(type) instanceof Contract.OfObject object
                && (object.family() != null
                        || object.properties().stream().anyMatch(property -> property.source() != null));
    }

    /** Not computeIfAbsent: a customizer may use the serializer, and so come back here. */
    private TypeDraft draft(Class<?> type) {
        TypeDraft known = drafts.get(type);
        if (known != null) {
            return known;
        }
        TypeDraft draft = new TypeDraft(Describer.describe(type));
        Creators.choose(draft);
        ProxyCreator.offer(draft);
        Creators.bind(draft);
        AnnotationRules.apply(draft);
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
        customizer.customize(draft);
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
