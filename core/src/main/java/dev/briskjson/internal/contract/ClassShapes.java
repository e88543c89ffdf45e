package dev.briskjson.internal.contract;

import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.kotlin.Kotlin;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.JsonOptions;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of one serializer's classes. Each is made in three steps: one source says what the class declares, which is the
 * mapper or else our conventions with the translation of Jackson's annotations; our rules overlay that; and the result is frozen.
 */
public final class ClassShapes {
    private static final Set<String> FLAGS = Set.of("empty", "notEmpty", "nonEmpty", "full", "present");

    private final Descriptions descriptions;
    private final Translation translation;
    private final JsonOptions options;
    private final List<ContractCustomizer> customizers;
    private final boolean readsDeclaredNames;
    private final Map<Class<?>, TypeDraft> byConventions = new ConcurrentHashMap<>();

    /** The classes on which the application's rules have acted, or failed, in a draft from the mapper. */
    private final Set<Class<?>> ruledBesideMapper = ConcurrentHashMap.newKeySet();

    private final Set<String> warnings = ConcurrentHashMap.newKeySet();

    public ClassShapes(
            JsonOptions options,
            List<ContractCustomizer> customizers,
            Descriptions descriptions,
            Translation translation) {
        this.translation = translation;
        this.descriptions = descriptions;
        this.options = options;
        List<ContractCustomizer> rules = new ArrayList<>(customizers);
        readsDeclaredNames = rules.removeAll(List.of(DeclaredNames.ARE_READ));
        this.customizers = List.copyOf(rules);
    }

    /** Returns the shape of a canonical type. {@code binding} is the mapper's answer for this direction, or null for the conventions. */
    public ClassShape of(Type type, @Nullable Binding binding, boolean reading) {
        Class<?> raw = Types.raw(type);
        TypeDraft draft = binding == null ? translated(raw) : draft(raw, binding);
        String obstacle = draft.description.kotlin().obstacle();
        MemberDraft value = draft.valueMember();
        if (obstacle != null) {
            throw draft.error(obstacle);
        } else if (draft.idleCondition != null && (binding == null || draft.isCustomized)) {
            throw draft.error(draft.idleCondition);
        } else if (raw.isEnum()) {
            return ValueShapes.ofEnum(draft, options, reading);
        } else if (value != null) {
            return ValueShapes.ofValue(draft, value, type, reading);
        }
        ClassShape.OfObject shape =
                new ObjectShapes(draft, type, options, () -> written(type, binding)).make(reading, family(draft));
        if (!reading) {
            warnOfLosses(draft, shape);
        }
        return shape;
    }

    private List<Property> written(Type type, @Nullable Binding binding) {
        Binding writing =
                binding instanceof Binding.Reading reading ? reading.written().get() : null;
        return writing != null && of(type, writing, false) instanceof ClassShape.OfObject object
                ? object.properties()
                : List.of();
    }

    /** Returns the views of a canonical type's constants, its one value, or its members. */
    public List<DecidedMember> members(
            Type type, @Nullable Binding writing, @Nullable Binding reading, DecidedMember.Values values) {
        Class<?> raw = Types.raw(type);
        return DecidedMember.of(
                type, draft(raw, writing), draft(raw, writing == null ? null : reading), options, values);
    }

    public ClassShape.@Nullable Family family(Class<?> type, @Nullable Binding binding) {
        return type.isEnum() ? outerFamily(type) : family(draft(type, binding));
    }

    /** Returns the family of a class if that {@linkplain ClassShape.Family#hasOuterTag has an outer tag}. The mapper has no say there. */
    public ClassShape.@Nullable Family outerFamily(Class<?> type) {
        if (Types.isJdk(type) || type.isArray() || !mayHaveRules(type)) {
            return null;
        }
        for (Class<?> each : Types.hierarchy(type)) {
            if (!Types.isJdk(each) && mayHaveRules(each) && declaresOuterTag(each)) {
                ClassShape.Family family = family(draft(type));
                return family != null && family.hasOuterTag() ? family : null;
            }
        }
        return null;
    }

    /** Returns whether a class itself is the head of such a family. */
    public boolean declaresOuterTag(Class<?> type) {
        try {
            return draft(type).family.hasOuterTag();
        } catch (JsonDefinitionException | LinkageError faulty) {
            // A converter may serve the class, which then needs no draft. Otherwise its shape meets the error again.
            return false;
        }
    }

    /** See {@link DeclaredNames}. */
    public boolean readsDeclaredNames() {
        return readsDeclaredNames;
    }

    /** Returns whether our annotations or a customizer say anything about a class. Their errors come out here. */
    public boolean isCustomized(Class<?> type) {
        return mayHaveRules(type) && draft(type).isCustomized;
    }

    /** Returns whether a class must not go to Jackson after a definition error, since rules of the application would be lost. */
    public boolean hasRules(Class<?> type) {
        return ruledBesideMapper.contains(type) || isCustomized(type);
    }

    /** Returns whether our annotations or a customizer have chosen a class's one value, or how it is made of that. */
    public boolean hasOwnValue(Class<?> type) {
        TypeDraft draft = isCustomized(type) ? draft(type) : null;
        return draft != null
                && (draft.creatorIsOurs ? type.isEnum() || draft.valueMember() != null : draft.valueIsOurs);
    }

    /** Returns what our annotations or a customizer ask of a class as a whole, and Jackson cannot do. */
    public List<String> lostInShell(Class<?> type, boolean reading) {
        return isCustomized(type) ? ShellRules.lostOf(draft(type), outerFamily(type), reading, options) : List.of();
    }

    /** Returns whether the conventions write a class as one of its members. */
    public boolean isValue(Class<?> type) {
        return translated(type).valueMember() != null;
    }

    /** Like {@link #isValue}, but also answers for a class with an obstacle. */
    public boolean hasValueMember(Class<?> type) {
        return draft(type).valueMember() != null;
    }

    /** Returns why the members of a Kotlin class are not known, or null. */
    public @Nullable String undescribed(Class<?> type) {
        return Kotlin.shapes(type) ? descriptions.of(type).kotlin().obstacle() : null;
    }

    /** Returns the first of Jackson's annotations on a class that has no translation, or null. */
    public @Nullable String obstacle(Class<?> type) {
        return draft(type).obstacle;
    }

    /**
     * Returns whether a class has anything to write as a member, be it only a discriminator. Flags that are computed, such as
     * {@code isEmpty()}, do not count: they say nothing of what the object holds.
     */
    public boolean hasContent(Class<?> type) {
        TypeDraft draft = translated(type);
        return draft.valueMember() == null
                && (family(draft) != null
                        || draft.candidates.stream()
                                .anyMatch(member -> Exposure.of(draft, member, false) == Exposure.EXPOSED
                                        && !Accessors.sources(member).isEmpty()
                                        && (draft.isCustomized
                                                || draft.isMeantForJackson
                                                || !isComputedFlag(draft, member))));
    }

    private static boolean isComputedFlag(TypeDraft draft, MemberDraft member) {
        return member.type() == boolean.class
                && FLAGS.contains(member.javaName)
                && (draft.unreadable != null || !Accessors.canBeSet(draft, member, draft.type()));
    }

    private boolean mayHaveRules(Class<?> type) {
        for (ContractCustomizer customizer : customizers) {
            if (!(customizer instanceof ScopedCustomizer scoped) || scoped.appliesTo(type)) {
                return true;
            }
        }
        return RuleMarks.mayStandOn(type);
    }

    private ClassShape.@Nullable Family family(TypeDraft draft) {
        try {
            return new Families(draft, this::draft, this::mayHaveRules).find();
        } catch (JsonDefinitionException e) {
            if (draft.binding != null) {
                ruledBesideMapper.add(draft.type());
            }
            throw e;
        }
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
        TypeDraft known = byConventions.get(type);
        if (known != null) {
            return known;
        }
        TypeDraft draft = new TypeDraft(type, descriptions, translation);
        Conventions.declare(draft, true, options, this::draft);
        TypeRules.overlay(draft, customizers);
        Namesakes.join(draft);
        if (readsDeclaredNames) {
            NameRules.addDeclaredNames(draft, options);
        }
        known = byConventions.putIfAbsent(type, draft);
        return known == null ? draft : known;
    }

    private TypeDraft draft(Class<?> type, @Nullable Binding binding) {
        if (binding == null) {
            return draft(type);
        }
        TypeDraft draft = new TypeDraft(type, descriptions, translation);
        boolean mayHaveRules = mayHaveRules(type);
        if (binding instanceof Binding.OfEnum constants) {
            MapperSource.declare(draft, constants);
        } else if (binding instanceof Binding.Writing writing) {
            if (mayHaveRules) {
                // Our annotations on a parameter hold for writing too.
                Conventions.construct(draft, writing.facts().usesAnnotations());
            }
            new MapperSource(draft).declare(writing);
        } else {
            declareReading(draft, (Binding.Reading) binding);
        }
        boolean isRuled = true;
        try {
            if (mayHaveRules) {
                TypeRules.overlay(draft, customizers);
            }
            if (mayHaveRules && draft.reading != null) {
                Namesakes.join(draft);
            }
            if (draft.binding != null) {
                NameRules.requireNoneDisplaced(draft, draft.binding.facts(), draft.reading != null, options);
                NameRules.adoptJacksonsNames(draft, draft.binding.facts(), options);
            }
            if (readsDeclaredNames) {
                NameRules.addDeclaredNames(draft, options);
            }
            isRuled = draft.isCustomized;
        } finally {
            if (isRuled) {
                ruledBesideMapper.add(type);
            }
        }
        return draft;
    }

    /** Where Jackson cannot make a class, or the class was written for us, our conventions read it under Jackson's names. */
    private void declareReading(TypeDraft draft, Binding.Reading binding) {
        Binding.Instantiation jacksons = binding.instantiation();
        boolean mayBeOurs = mayHaveRules(draft.type());
        boolean prefersOurs = jacksons == null
                || (mayBeOurs && Conventions.constructBetter(draft(draft.type()), binding.facts(), jacksons));
        Binding.Writing written = prefersOurs ? binding.written().get() : null;
        if (written == null && jacksons != null && !(prefersOurs && draft(draft.type()).creatorIsOurs)) {
            new MapperSource(draft).declare(binding, jacksons);
            return;
        } else if (written == null) {
            throw draft.error(
                    "Jackson writes this class, so Jackson also has to choose its constructor or factory; use @JsonCreator in place of @JsonConstructor");
        }
        Conventions.declare(draft, binding.facts().usesAnnotations(), options, this::draft);
        if (draft.obstacle != null) {
            draft.unreadable = Definitions.untranslated(draft.obstacle).getMessage();
        }
        draft.candidates.forEach(member -> member.isValue = false);
        new MapperSource(draft).declare(written);
    }

    private void warnOfLosses(TypeDraft draft, ClassShape.OfObject shape) {
        boolean losesFields = shape.properties().isEmpty()
                && !Modifier.isAbstract(draft.type().getModifiers())
                && (draft.binding == null || !draft.binding.facts().underView())
                && draft.candidates.stream().anyMatch(member -> isOverlooked(draft, member));
        String warning = losesFields
                ? "it has no visible members, so it is written as {}; add getters, or mark its fields with @JsonName"
                : draft.idleCondition;
        if (warning != null && warnings.add(draft.type().getName() + warning)) {
            System.getLogger(ClassShapes.class.getName())
                    .log(System.Logger.Level.WARNING, draft.type().getName() + ": " + warning);
        }
    }

    /** Returns whether a member is a field that nobody has hidden on purpose. */
    private boolean isOverlooked(TypeDraft draft, MemberDraft member) {
        return member.field != null
                && !Modifier.isTransient(member.field.modifiers())
                && !member.visible
                && Exposure.of(draft, member, false) == Exposure.ABSENT
                && !translation.ignores(member.annotations());
    }
}
