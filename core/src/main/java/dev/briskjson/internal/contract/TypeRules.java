package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.convert.ContractCustomizer;
import dev.briskjson.convert.MemberContract;
import dev.briskjson.convert.TypeContract;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What our annotations and the contract customizers say about one class. */
final class TypeRules implements TypeContract {
    final TypeDraft draft;

    /** Set while a supertype's customizer runs, whose choice of constructor and subtypes is not inherited. */
    boolean inheriting;

    private TypeRules(TypeDraft draft) {
        this.draft = draft;
    }

    /** Lays our annotations, and then the customizers, over what the source has declared. */
    static void overlay(TypeDraft draft, List<ContractCustomizer> customizers) {
        TypeRules rules = new TypeRules(draft);
        boolean hadValue = draft.valueMember() != null;
        draft.isCustomized = !Annotated.ours(draft.allAnnotations()).isEmpty();
        AnnotationRules.apply(rules);
        Placements.checkShape(draft);
        customizers.forEach(rules::run);
        for (MemberDraft member : draft.candidates) {
            draft.isCustomized |= member.rules.changes > 0;
        }
        draft.valueIsOurs = !hadValue && draft.valueMember() != null;
        if (draft.binding == null) {
            Placements.checkReach(draft);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void run(ContractCustomizer customizer) {
        Creator before = draft.creator;
        try {
            customizer.customize(this);
        } catch (RuntimeException | LinkageError e) {
            throw Definitions.failure(type().getName(), "a contract customizer", e);
        }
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

    private TypeContract changed() {
        draft.isCustomized = true;
        return this;
    }

    @Override
    public Class<?> type() {
        return draft.type();
    }

    @Override
    public List<MemberContract> members() {
        List<MemberContract> members = new ArrayList<>();
        for (MemberDraft member : draft.candidates) {
            if (type().isEnum() ? member.isConstant() : member.isMember()) {
                members.add(member.rules);
            }
        }
        return Collections.unmodifiableList(members);
    }

    @Override
    public MemberContract member(String javaName) {
        MemberDraft exact = draft.find(javaName);
        if (exact != null) {
            return exact.rules;
        }
        for (MemberDraft member : draft.candidates) {
            if (member.declaredName.equals(javaName)
                    || member.getters.stream().anyMatch(getter -> getter.name().equals(javaName))) {
                return member.rules;
            }
        }
        MemberDraft method = MemberFinder.forMethod(draft.description, javaName);
        if (method == null) {
            throw draft.error(
                    "a contract customizer asks for the member " + javaName + ", which does not exist; use one of "
                            + members().stream().map(MemberContract::javaName).toList());
        }
        draft.candidates.add(method);
        return method.rules;
    }

    @Override
    public TypeContract naming(NamingStrategy naming) {
        draft.naming = Objects.requireNonNull(naming, "naming");
        draft.hasOwnNaming = true;
        return changed();
    }

    @Override
    public TypeContract numberHandling(NumberHandling... handling) {
        draft.style = Style.PLAIN.withNumbers(handling);
        return changed();
    }

    @Override
    public TypeContract omit(Omit omit) {
        draft.omit = Objects.requireNonNull(omit, "omit");
        draft.hasOwnOmit = true;
        return changed();
    }

    @Override
    public TypeContract unknownMembers(UnknownMembers unknown) {
        draft.unknownMembers = Objects.requireNonNull(unknown, "unknown");
        draft.ownUnknownMembers = unknown;
        return changed();
    }

    @Override
    public TypeContract enumFormat(EnumFormat format) {
        if (!type().isEnum()) {
            throw draft.error("@JsonEnumFormat cannot stand on a class; move it to the enum or to a member");
        }
        draft.enumFormat = Objects.requireNonNull(format, "format");
        return changed();
    }

    @Override
    public TypeContract coerce(Coercion... coercions) {
        draft.coercions = Set.copyOf(List.of(coercions));
        return changed();
    }

    @Override
    public TypeContract constructor(Executable creator, String... memberNames) {
        if (inheriting) {
            return this;
        }
        boolean makesType = creator instanceof Method method
                ? Modifier.isStatic(method.getModifiers()) && type().isAssignableFrom(method.getReturnType())
                : creator.getDeclaringClass() == type();
        if (!makesType) {
            throw draft.error(
                    creator + " does not make this class; choose one of its constructors, or a static method");
        }
        draft.choose(Describer.describe(creator), memberNames);
        return changed();
    }

    @Override
    public TypeContract polymorphic(String property) {
        return heading(() -> draft.family.property = Objects.requireNonNull(property, "property"));
    }

    @Override
    public TypeContract tag(JsonPolymorphic.Tag tag) {
        return heading(() -> draft.family.tag = Objects.requireNonNull(tag, "tag"));
    }

    @Override
    public TypeContract content(String name) {
        return heading(() -> draft.family.content = Objects.requireNonNull(name, "name"));
    }

    /** A subtype does not become the head of a family too, but the rule bears on it: it gets a tag. */
    private TypeContract heading(Runnable change) {
        if (!inheriting && type().isEnum()) {
            throw draft.error("@JsonPolymorphic cannot stand on an enum; remove it");
        } else if (!inheriting) {
            change.run();
        }
        return changed();
    }

    @Override
    public TypeContract aliases(Class<?> subtype, String... aliases) {
        if (!inheriting) {
            draft.family
                    .aliases
                    .computeIfAbsent(subtype, first -> new ArrayList<>())
                    .addAll(List.of(aliases));
        }
        return changed();
    }

    @Override
    public TypeContract subtype(Class<?> subtype, String name) {
        return add(new Subtype(subtype, Objects.requireNonNull(name, "name")));
    }

    @Override
    public TypeContract subtype(Class<?> subtype, int id) {
        return add(new Subtype(subtype, id));
    }

    private TypeContract add(Subtype subtype) {
        if (inheriting) {
            return this;
        } else if (!type().isAssignableFrom(subtype.type())) {
            throw draft.error("@JsonSubtype names " + subtype.type().getName() + ", which is not a subtype; remove it");
        }
        draft.family.subtypes.add(subtype);
        return changed();
    }

    @Override
    public TypeContract fallback(Class<?> subtype) {
        if (inheriting) {
            return this;
        } else if (!type().isAssignableFrom(subtype) || Families.isAbstract(subtype)) {
            throw draft.error("its fallback " + subtype.getName() + " is not a concrete subtype; name one that is");
        }
        draft.family.fallback = subtype;
        return changed();
    }
}
