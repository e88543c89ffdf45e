package dev.briskjson.internal.contract;

import dev.briskjson.internal.types.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the polymorphic family of a class. */
final class Families {
    private final Function<Class<?>, TypeDraft> drafts;
    private final Map<Class<?>, Subtype> entries = new LinkedHashMap<>();
    private final List<Class<?>> sealedIn = new ArrayList<>();
    private final Set<Class<?>> fallbacks = new HashSet<>();
    private final Set<Class<?>> visited = new HashSet<>();

    /** That of the nearest class above which has one. */
    private @Nullable Class<?> fallback;

    private Families(Function<Class<?>, TypeDraft> drafts) {
        this.drafts = drafts;
    }

    /** {@code mayHaveRules} spares a draft for the supertypes that cannot declare a family. */
    static ClassShape.@Nullable Family of(
            TypeDraft draft, Function<Class<?>, TypeDraft> drafts, Predicate<Class<?>> mayHaveRules) {
        Class<?> type = draft.type();
        Families family = new Families(drafts);
        TypeDraft root = null;
        for (Class<?> supertype : Types.hierarchy(type)) {
            TypeDraft candidate = supertype == type
                    ? draft
                    : Types.isJdk(supertype) || !mayHaveRules.test(supertype) ? null : drafts.apply(supertype);
            if (candidate != null && candidate.discriminator != null) {
                if (root != null && !candidate.discriminator.equals(root.discriminator)) {
                    throw draft.error("it inherits different discriminators from "
                            + root.type().getName() + " and " + supertype.getName() + "; give both the same property");
                }
                root = candidate;
                family.gather(candidate);
                family.fallback = family.fallback != null ? family.fallback : candidate.fallback;
            }
        }
        if (root == null) {
            if (draft.fallback != null) {
                throw draft.error("a fallback has no effect without a discriminator; add @JsonPolymorphic");
            }
            if (!draft.subtypes.isEmpty()) {
                throw draft.error("@JsonSubtype has no effect without a discriminator; add @JsonPolymorphic");
            }
            if (draft.binding != null) {
                return draft.binding.facts().family();
            }
            return draft.isMeantForJackson ? draft.translation.family(draft, drafts) : null;
        }
        family.addSealedLeaves();
        List<Subtype> below = family.below(draft);
        Subtype own = family.entries.get(type);
        if (own == null && draft.discriminator == null && !isAbstract(type) && !family.fallbacks.contains(type)) {
            throw draft.error(
                    "it is not a declared subtype of " + root.type().getName() + "; list it there with @JsonSubtype");
        }
        if (draft.discriminator != null && below.isEmpty() && own == null && family.fallback == null) {
            throw draft.error("@JsonPolymorphic finds no subtypes; list them with @JsonSubtype, or seal the type");
        }
        Class<?> fallback = family.fallback != null && type.isAssignableFrom(family.fallback) ? family.fallback : null;
        if (fallback != null
                && (fallback.isEnum() || (fallback == type ? draft : drafts.apply(fallback)).valueMember() != null)) {
            throw draft.error(
                    "its fallback " + fallback.getName() + " is not written as an object; name a class with members");
        }
        List<Subtype> otherSubtypes = fallback == null
                ? List.of()
                : family.entries.values().stream()
                        .filter(each -> !type.isAssignableFrom(each.type()))
                        .toList();
        return new ClassShape.Family(
                Objects.requireNonNull(root.discriminator), own, below, null, fallback, otherSubtypes);
    }

    private void gather(TypeDraft draft) {
        if (!visited.add(draft.type())) {
            return;
        }
        if (draft.fallback != null) {
            fallbacks.add(draft.fallback);
        }
        for (Subtype subtype : draft.subtypes) {
            Subtype earlier = entries.putIfAbsent(subtype.type(), subtype);
            if (earlier != null && !earlier.id().equals(subtype.id())) {
                throw draft.error(subtype.type().getName() + " is listed as both " + earlier.id() + " and "
                        + subtype.id() + "; list it once");
            }
            gather(drafts.apply(subtype.type()));
        }
        for (Class<?> permitted : draft.description.sealedSubclasses()) {
            gather(drafts.apply(permitted));
            sealedIn.add(permitted);
        }
    }

    private void addSealedLeaves() {
        for (Class<?> permitted : sealedIn) {
            if ((!isAbstract(permitted) || permitted.isEnum()) && !fallbacks.contains(permitted)) {
                entries.putIfAbsent(permitted, new Subtype(permitted, permitted.getSimpleName()));
            }
        }
    }

    private List<Subtype> below(TypeDraft draft) {
        Map<String, Class<?>> byId = new HashMap<>();
        List<Subtype> below = new ArrayList<>();
        for (Subtype subtype : entries.values()) {
            Class<?> other = byId.put(subtype.id().toString(), subtype.type());
            if (other != null) {
                throw draft.error(other.getName() + " and " + subtype.type().getName() + " share the discriminator "
                        + subtype.id() + "; give each its own with @JsonSubtype");
            }
            if (subtype.type().isEnum() || drafts.apply(subtype.type()).valueMember() != null) {
                throw draft.error("its subtype " + subtype.type().getName()
                        + " is not written as an object, so it cannot carry a discriminator; wrap it in a record");
            }
            if (subtype.type() != draft.type() && draft.type().isAssignableFrom(subtype.type())) {
                below.add(subtype);
            }
        }
        return below;
    }

    private static boolean isAbstract(Class<?> type) {
        return Modifier.isAbstract(type.getModifiers());
    }
}
