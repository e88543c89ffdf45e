package dev.briskjson.internal.contract;

import dev.briskjson.convert.MemberContract;
import dev.briskjson.convert.TypeContract;
import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.internal.reflection.Describer;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class or enum while annotations and customizers may still change it. */
public final class TypeDraft implements TypeContract {
    public final Descriptions descriptions;
    public final TypeDescription description;
    final Translation translation;

    /** Everything that is or could be made a member. */
    public final List<MemberDraft> candidates;

    /** The members that the creator's parameters take, in their order. */
    public final List<MemberDraft> parameters = new ArrayList<>();

    final List<Subtype> subtypes = new ArrayList<>();

    public @Nullable Creator creator;

    /** Whether an annotation or a customizer chose the creator. */
    public boolean creatorIsExplicit;

    /** Whether our annotation or a customizer chose it, and not one of Jackson's. */
    boolean creatorIsOurs;

    /** The same for the member that the whole type is written as. */
    boolean valueIsOurs;

    List<String> parameterNames = List.of();

    /** Why objects cannot be made, with the remedy; null if they can. */
    @Nullable
    String unreadable;

    public @Nullable NamingStrategy naming;

    Style style = Style.PLAIN;

    @Nullable
    Set<Coercion> coercions;

    public @Nullable Omit omit;

    public @Nullable UnknownMembers unknownMembers;

    public @Nullable EnumFormat enumFormat;

    @Nullable
    String discriminator;

    @Nullable
    Class<?> fallback;

    /** Whether any of Jackson's annotations has a bearing on it. */
    boolean isMeantForJackson;

    /** The first thing that Jackson was told about it, and that has no translation. */
    @Nullable
    String obstacle;

    /** Counts where {@link #omit} is not set. */
    public @Nullable Inclusion inclusion;

    public Contract.@Nullable Completion completion;

    Contract.Matching matching = Contract.Matching.BY_OPTIONS;

    /** Names that are passed over in the input, though no member has them. */
    public final Set<String> skippedNames = new LinkedHashSet<>();

    /** What another library decided, where it was asked. */
    @Nullable
    Binding binding;

    /** Whether that includes how objects are made. */
    boolean readsAsBound;

    /** Whether the name of a member that is not read counts as unknown, unless it is among the skipped ones. */
    boolean passesOnlySkippedNames;

    /** Whether {@link #naming} comes from our annotation or a customizer. */
    boolean hasOwnNaming;

    /** Whether one of our annotations or a customizer says anything about it. */
    boolean isCustomized;

    /** Set while a supertype's customizer runs, whose choice of constructor and subtypes is not inherited. */
    boolean inheriting;

    TypeDraft(Class<?> type, Descriptions descriptions, Translation translation) {
        this.descriptions = descriptions;
        this.translation = translation;
        description = descriptions.of(type);
        candidates = MemberFinder.find(description, translation);
    }

    JsonDefinitionException error(String problem) {
        return Definitions.error(type().getName(), problem);
    }

    /** Notes an annotation without a translation, if {@code what} names one. */
    public void obstruct(String subject, @Nullable String what) {
        if (obstacle == null && what != null) {
            obstacle = subject + " carries " + what;
        }
    }

    public void obstruct(String what) {
        obstruct(type().getName(), what);
    }

    /** Returns the annotations on the class, its supertypes, its accessors and its creators. */
    public List<Annotation> allAnnotations() {
        return allAnnotations(description);
    }

    public static List<Annotation> allAnnotations(TypeDescription description) {
        List<Annotation> all = new ArrayList<>(description.annotations());
        all.addAll(description.inheritedAnnotations());
        for (Accessor accessor : description.accessors()) {
            all.addAll(accessor.annotations());
        }
        for (Creator each : description.creators()) {
            all.addAll(each.annotations());
            for (Creator.Input parameter : each.parameters()) {
                all.addAll(parameter.annotations());
            }
        }
        return all;
    }

    public boolean carriesOurs(Class<? extends Annotation> kind) {
        return Annotated.find(allAnnotations(), kind) != null;
    }

    /** Returns all that a customizer can change, for comparing. */
    List<@Nullable Object> state() {
        List<@Nullable Object> state = new ArrayList<>(Arrays.<@Nullable Object>asList(
                creator == null ? null : creator.invoker(),
                naming,
                style,
                omit,
                unknownMembers,
                enumFormat,
                discriminator,
                fallback,
                coercions,
                subtypes.size()));
        for (MemberDraft member : candidates) {
            state.addAll(member.state());
        }
        return state;
    }

    /** Returns the member that the whole type is written as, or null. */
    public @Nullable MemberDraft valueMember() {
        MemberDraft found = null;
        for (MemberDraft member : candidates) {
            if (member.isValue && found != null) {
                throw member.error("@JsonValue also stands on " + found.javaName + "; keep one of them");
            }
            found = member.isValue ? member : found;
        }
        return found;
    }

    @Override
    public Class<?> type() {
        return description.type();
    }

    @Override
    public List<MemberContract> members() {
        List<MemberContract> members = new ArrayList<>();
        for (MemberDraft member : candidates) {
            if (type().isEnum() ? member.isConstant() : member.isMember()) {
                members.add(member);
            }
        }
        return Collections.unmodifiableList(members);
    }

    @Nullable
    MemberDraft find(String javaName) {
        for (MemberDraft member : candidates) {
            if (member.javaName.equals(javaName)) {
                return member;
            }
        }
        return null;
    }

    @Override
    public MemberContract member(String javaName) {
        MemberDraft exact = find(javaName);
        if (exact != null) {
            return exact;
        }
        for (MemberDraft member : candidates) {
            if (member.declaredName.equals(javaName)
                    || member.getters.stream().anyMatch(getter -> getter.name().equals(javaName))) {
                return member;
            }
        }
        MemberDraft method = MemberFinder.forMethod(description, javaName);
        if (method == null) {
            throw error("a contract customizer asks for the member " + javaName + ", which does not exist; use one of "
                    + members().stream().map(MemberContract::javaName).toList());
        }
        candidates.add(method);
        return method;
    }

    @Override
    public TypeContract naming(NamingStrategy naming) {
        this.naming = Objects.requireNonNull(naming, "naming");
        hasOwnNaming = true;
        return this;
    }

    @Override
    public TypeContract numberHandling(NumberHandling... handling) {
        style = Style.of(handling);
        return this;
    }

    @Override
    public TypeContract omit(Omit omit) {
        this.omit = Objects.requireNonNull(omit, "omit");
        return this;
    }

    @Override
    public TypeContract unknownMembers(UnknownMembers unknown) {
        unknownMembers = Objects.requireNonNull(unknown, "unknown");
        return this;
    }

    @Override
    public TypeContract enumFormat(EnumFormat format) {
        if (!type().isEnum()) {
            throw error("@JsonEnumFormat cannot stand on a class; move it to the enum or to a member");
        }
        enumFormat = Objects.requireNonNull(format, "format");
        return this;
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
            throw error(creator + " does not make this class; choose one of its constructors, or a static method");
        }
        choose(Describer.describe(creator), memberNames);
        return this;
    }

    public void choose(Creator chosen, String... memberNames) {
        if (memberNames.length > 0 && memberNames.length != chosen.parameters().size()) {
            throw error("@JsonConstructor lists " + memberNames.length + " names for "
                    + chosen.parameters().size() + " parameters; list one for each");
        }
        creator = chosen;
        creatorIsExplicit = true;
        completion = null;
        parameterNames = List.of(memberNames);
    }

    @Override
    public TypeContract polymorphic(String property) {
        if (inheriting) {
            return this;
        }
        if (type().isEnum()) {
            throw error("@JsonPolymorphic cannot stand on an enum; remove it");
        }
        discriminator = Objects.requireNonNull(property, "property");
        return this;
    }

    @Override
    public TypeContract subtype(Class<?> subtype, String name) {
        return add(new Subtype(subtype, Objects.requireNonNull(name, "name")));
    }

    @Override
    public TypeContract subtype(Class<?> subtype, int id) {
        return add(new Subtype(subtype, id));
    }

    @Override
    public TypeContract fallback(Class<?> subtype) {
        if (inheriting) {
            return this;
        }
        if (!type().isAssignableFrom(subtype) || Modifier.isAbstract(subtype.getModifiers())) {
            throw error("its fallback " + subtype.getName() + " is not a concrete subtype; name one that is");
        }
        fallback = subtype;
        return this;
    }

    @Override
    public TypeContract coerce(Coercion... coercions) {
        this.coercions = Set.copyOf(List.of(coercions));
        return this;
    }

    private TypeContract add(Subtype subtype) {
        if (inheriting) {
            return this;
        }
        if (!type().isAssignableFrom(subtype.type())) {
            throw error("@JsonSubtype names " + subtype.type().getName() + ", which is not a subtype; remove it");
        }
        subtypes.add(subtype);
        return this;
    }
}
