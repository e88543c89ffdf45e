package dev.briskjson.internal.contract;

import dev.briskjson.error.JsonDefinitionException;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Accessor;
import dev.briskjson.internal.description.Annotated;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Definitions;
import dev.briskjson.internal.description.Descriptions;
import dev.briskjson.internal.description.TypeDescription;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class or enum on its way to a shape. The source fills in what it declares, and {@link TypeRules} overlays that. */
public final class TypeDraft {
    public final Descriptions descriptions;
    public final TypeDescription description;
    final Translation translation;

    /** Everything that is or could be made a member. */
    public final List<MemberDraft> candidates;

    /** The members that the creator's parameters take, in their order. */
    public final List<MemberDraft> parameters = new ArrayList<>();

    final FamilyDraft family = new FamilyDraft();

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

    /** Whether any of Jackson's annotations has a bearing on it. */
    boolean isMeantForJackson;

    /** The first thing that Jackson was told about it, and that has no translation. */
    @Nullable
    String obstacle;

    /** Counts where {@link #omit} is not set. */
    public @Nullable Inclusion inclusion;

    public ClassShape.@Nullable Completion completion;

    ClassShape.Matching matching = ClassShape.Matching.BY_OPTIONS;

    /** Names that are passed over in the input, though no member has them. */
    public final Set<String> skippedNames = new LinkedHashSet<>();

    /** The mapper's answer for one direction, where that is the source. A draft without one serves both directions. */
    Binding.@Nullable OfObject binding;

    Binding.@Nullable OfEnum constants;

    /** Set where the mapper also says how objects are made. Otherwise the conventions do. */
    Binding.@Nullable Instantiation reading;

    /** A {@code shouldSerialize} method that matches no member, or null. */
    @Nullable
    String idleCondition;

    /** Whether {@link #naming} comes from our annotation or a customizer. */
    boolean hasOwnNaming;

    /** The same for {@link #omit}. */
    boolean hasOwnOmit;

    /** What our annotation or a customizer says about unknown members, or null. */
    @Nullable
    UnknownMembers ownUnknownMembers;

    /** Whether one of our annotations or a customizer says anything about it. */
    boolean isCustomized;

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

    public Class<?> type() {
        return description.type();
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
}
