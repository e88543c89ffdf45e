package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contracts of one serializer: a description, then Jackson's binding or else its annotations, then ours, then the
 * customizers, then the options.
 */
public final class Contracts {
    private static final Set<String> FLAGS = Set.of("empty", "notEmpty", "nonEmpty", "full", "present");

    private final Descriptions descriptions;
    private final Translation translation;
    private final JsonOptions options;
    private final List<ContractCustomizer> customizers;
    private final Map<Class<?>, TypeDraft> drafts = new ConcurrentHashMap<>();

    public Contracts(
            JsonOptions options,
            List<ContractCustomizer> customizers,
            Descriptions descriptions,
            Translation translation) {
        this.translation = translation;
        this.descriptions = descriptions;
        this.options = options;
        this.customizers = List.copyOf(customizers);
    }

    /** Returns the contract of a canonical type. */
    public Contract of(Type type) {
        return of(type, translated(Types.raw(type)));
    }

    /** Returns the contract of a canonical type that another library has decided about. */
    public Contract of(Type type, Binding binding) {
        return of(type, draft(Types.raw(type), binding));
    }

    private Contract of(Type type, TypeDraft draft) {
        String obstacle = draft.description.kotlin().obstacle();
        if (obstacle != null) {
            throw draft.error(obstacle);
        }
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
                Families.of(draft, draft.binding == null ? this::draft : this::draftOrBare),
                draft.skippedNames,
                draft.completion,
                draft.matching,
                draft.coercions);
    }

    /** Returns whether a class is written as one of its members. */
    public boolean isValue(Class<?> type) {
        return translated(type).valueMember() != null;
    }

    /** Like {@link #isValue}, but also answers for a class with an obstacle. */
    public boolean hasValueMember(Class<?> type) {
        return draft(type).valueMember() != null;
    }

    /** Returns whether our annotations or a customizer say anything about a class. */
    public boolean isCustomized(Class<?> type) {
        if (customizers.isEmpty()
                && !hasOurAnnotations(type)
                && descriptions.of(type).accessors().stream().noneMatch(AnnotationRules::isCondition)) {
            return false;
        }
        TypeDraft draft = draftIfSound(type);
        return draft != null && draft.isCustomized;
    }

    /** Returns whether our annotations or a customizer have chosen a class's one value, or how it is made of that. */
    public boolean hasOwnValue(Class<?> type) {
        TypeDraft draft = draftIfSound(type);
        MemberDraft value = draft == null ? null : draft.valueMember();
        return draft != null
                && ((value != null && (draft.valueIsOurs || draft.creatorIsOurs))
                        || (type.isEnum() && draft.creatorIsOurs));
    }

    /** Returns why the members of a Kotlin class are not known, or null. */
    public @Nullable String undescribed(Class<?> type) {
        return Kotlin.shapes(type) ? descriptions.of(type).kotlin().obstacle() : null;
    }

    /** Returns the first of Jackson's annotations on a class that has no translation, or null. */
    public @Nullable String obstacle(Class<?> type) {
        return draft(type).obstacle;
    }

    public Contract.@Nullable Family family(Class<?> type, @Nullable Binding binding) {
        return type.isEnum() ? null : Families.of(draft(type, binding), this::draft);
    }

    /** Returns the views of a canonical type's constants, its one value, or its members. */
    public List<DecidedMember> members(Type type, @Nullable Binding binding, DecidedMember.Values values) {
        TypeDraft draft = draft(Types.raw(type), binding);
        PropertyRules rules = new PropertyRules(draft, type, options);
        MemberDraft value = draft.valueMember();
        Stream<MemberDraft> members = draft.type().isEnum()
                ? draft.candidates.stream().filter(MemberDraft::isConstant)
                : value != null ? Stream.of(value) : rules.members().stream();
        return members.map(member -> new DecidedMember(draft, member, rules, values))
                .toList();
    }

    /**
     * Returns whether a class has anything to write as a member, be it only a discriminator. Flags that are computed, such as
     * {@code isEmpty()}, do not count: they say nothing of what the object holds.
     */
    public boolean hasContent(Class<?> type) {
        TypeDraft draft = translated(type);
        if (!(of(type) instanceof Contract.OfObject object)) {
            return false;
        }
        return object.family() != null
                || object.properties().stream()
                        .anyMatch(property -> property.source() != null
                                && (draft.isCustomized || draft.isMeantForJackson || !isComputedFlag(property)));
    }

    private static boolean isComputedFlag(Property property) {
        return property.type() == boolean.class && property.target() == null && FLAGS.contains(property.javaName());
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
        TypeDraft draft = new TypeDraft(type, descriptions, translation);
        applyConventions(draft);
        applyOurs(draft);
        known = drafts.putIfAbsent(type, draft);
        return known == null ? draft : known;
    }

    /** Returns null for a class that breaks one of our conventions, which binds it only if it has our annotations. */
    private @Nullable TypeDraft draftIfSound(Class<?> type) {
        try {
            return draft(type);
        } catch (JsonDefinitionException e) {
            if (customizerFailed(e) || hasOurAnnotations(type)) {
                throw e;
            }
            return null;
        }
    }

    private boolean hasOurAnnotations(Class<?> type) {
        return !Annotated.ours(TypeDraft.allAnnotations(descriptions.of(type))).isEmpty();
    }

    private TypeDraft draftOrBare(Class<?> type) {
        TypeDraft draft = draftIfSound(type);
        return draft != null ? draft : new TypeDraft(type, descriptions, translation);
    }

    private static boolean customizerFailed(JsonDefinitionException error) {
        return String.valueOf(error.getMessage()).contains("contract customizer");
    }

    private TypeDraft draft(Class<?> type, @Nullable Binding binding) {
        if (binding == null) {
            return draft(type);
        }
        TypeDraft draft = new TypeDraft(type, descriptions, translation);
        if (binding instanceof Binding.OfEnum constants) {
            BindingRules.apply(draft, constants);
            applyOurs(draft);
            return draft;
        }
        Binding.OfObject object = (Binding.OfObject) binding;
        TypeDraft byName = draftIfSound(type);
        Binding.Reading reading = object.reading();
        BindingRules rules = new BindingRules(draft, object, options);
        if (reading == null || (byName != null && keepsOwnConstruction(byName, object, reading))) {
            applyConventions(draft);
            // The library's own annotations decided the writing. For reading, one that we cannot follow still stops us.
            draft.unreadable = draft.obstacle == null
                    ? draft.unreadable
                    : Definitions.untranslated(draft.obstacle).getMessage();
            draft.candidates.forEach(member -> member.isValue = false);
            rules.applyWriting();
        } else {
            rules.applyWriting();
            rules.applyReading(reading);
        }
        applyOurs(draft);
        rules.settle(byName);
        return draft;
    }

    /** A class that was written for us is made as our manual says. */
    private static boolean keepsOwnConstruction(TypeDraft byName, Binding.OfObject binding, Binding.Reading reading) {
        if (byName.creatorIsOurs) {
            return true;
        }
        // Without its module for Kotlin, Jackson may pass over the primary constructor and so drop the input.
        boolean hasPrimary =
                byName.description.kotlin().primary() != null && !byName.isMeantForJackson && !binding.verbatim();
        return (hasPrimary || !Annotated.ours(byName.allAnnotations()).isEmpty())
                && !binding.reconfigured()
                && byName.obstacle == null
                && byName.unreadable == null
                && byName.completion == null
                && byName.creator != null
                && (reading.creator() == null || !Creators.areAlike(byName.creator, reading.creator()));
    }

    private void applyConventions(TypeDraft draft) {
        Creators.choose(draft);
        draft.creatorIsOurs = draft.creatorIsExplicit;
        draft.isMeantForJackson = translation.concerns(draft);
        if (draft.isMeantForJackson) {
            translation.chooseCreator(draft);
        }
        ProxyCreator.offer(draft);
        Creators.bind(draft);
        if (draft.isMeantForJackson) {
            translation.apply(draft, options, this::draft);
        }
        draft.candidates.forEach(Transients::hide);
        if (draft.description.kotlin().isValue() && draft.valueMember() == null) {
            draft.parameters.forEach(MemberDraft::asValue);
        }
    }

    private void applyOurs(TypeDraft draft) {
        boolean hadValue = draft.valueMember() != null;
        AnnotationRules.apply(draft);
        draft.isCustomized = !Annotated.ours(draft.allAnnotations()).isEmpty()
                || draft.candidates.stream().anyMatch(member -> member.condition != null);
        Placements.checkShape(draft);
        for (ContractCustomizer customizer : customizers) {
            customize(draft, customizer);
        }
        draft.valueIsOurs = !hadValue && draft.valueMember() != null;
        if (!draft.readsAsBound) {
            Placements.checkReach(draft);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static void customize(TypeDraft draft, ContractCustomizer customizer) {
        Creator before = draft.creator;
        List<@Nullable Object> state = draft.state();
        customizer.customize(draft);
        draft.isCustomized |= !state.equals(draft.state());
        if (draft.creator != before) {
            draft.creatorIsOurs = true;
            Creators.bind(draft);
            for (MemberDraft member : draft.parameters) {
                AnnotationRules.apply(
                        member,
                        Annotated.ours(Objects.requireNonNull(member.parameter).annotations()));
            }
        }
    }
}
