package dev.briskjson.internal.contract;

import dev.briskjson.annotation.JsonPolymorphic;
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
    private final TypeDraft draft;
    private final Function<Class<?>, TypeDraft> drafts;
    private final Predicate<Class<?>> mayHaveRules;
    private final Map<Class<?>, Subtype> entries = new LinkedHashMap<>();
    private final Map<Class<?>, List<String>> aliases = new LinkedHashMap<>();
    private final List<Class<?>> sealedIn = new ArrayList<>();
    private final Set<Class<?>> fallbacks = new HashSet<>();
    private final Set<Class<?>> visited = new HashSet<>();

    /** {@code mayHaveRules} spares a draft for the supertypes that cannot declare a family. */
    Families(TypeDraft draft, Function<Class<?>, TypeDraft> drafts, Predicate<Class<?>> mayHaveRules) {
        this.draft = draft;
        this.drafts = type -> type == draft.type() ? draft : drafts.apply(type);
        this.mayHaveRules = mayHaveRules;
    }

    ClassShape.@Nullable Family find() {
        List<TypeDraft> heads = headsOf(draft.type());
        if (heads.isEmpty()) {
            return withoutRulesOfOurs();
        }
        // A union without a tag takes its subtypes as they are, with any tag that another family gives them.
        if (heads.stream().anyMatch(Families::isTagged)) {
            if (draft.family.isDeclared() && !isTagged(draft)) {
                throw draft.error("tag = NONE has no effect on a type that inherits a discriminator; remove it");
            }
            heads.removeIf(head -> !isTagged(head));
        }
        TypeDraft nearest = heads.get(0);
        Tagging tagging = Objects.requireNonNull(nearest.family.tagging(nearest));
        Class<?> fallback = null;
        for (TypeDraft head : heads) {
            if (!tagging.equals(head.family.tagging(head))) {
                throw draft.error("it inherits different discriminators from "
                        + nearest.type().getName() + " and " + head.type().getName()
                        + "; give both the same property and tag");
            }
            gather(head, tagging);
            fallback = fallback != null ? fallback : head.family.fallback;
        }
        complete(heads, tagging);
        return family(tagging, fallback, heads.get(heads.size() - 1));
    }

    /** Returns the drafts of a class and its supertypes that declare a family, the nearest first. */
    private List<TypeDraft> headsOf(Class<?> type) {
        List<TypeDraft> heads = new ArrayList<>();
        for (Class<?> each : Types.hierarchy(type)) {
            if (each == draft.type() || (!Types.isJdk(each) && mayHaveRules.test(each))) {
                TypeDraft candidate = drafts.apply(each);
                if (candidate.family.tagging(candidate) != null) {
                    heads.add(candidate);
                }
            }
        }
        return heads;
    }

    private static boolean isTagged(TypeDraft head) {
        return head.family.tag != JsonPolymorphic.Tag.NONE;
    }

    private ClassShape.@Nullable Family withoutRulesOfOurs() {
        if (draft.family.fallback != null) {
            throw draft.error("a fallback has no effect without a discriminator; add @JsonPolymorphic");
        } else if (!draft.family.subtypes.isEmpty() || !draft.family.aliases.isEmpty()) {
            throw draft.error("@JsonSubtype has no effect without a discriminator; add @JsonPolymorphic");
        } else if (draft.binding != null) {
            return draft.binding.facts().family();
        }
        return draft.isMeantForJackson ? draft.translation.family(draft, drafts) : null;
    }

    private void gather(TypeDraft each, Tagging tagging) {
        if (!visited.add(each.type()) || isUnionOfItsOwn(each.type(), tagging)) {
            return;
        }
        if (each.family.fallback != null) {
            fallbacks.add(each.family.fallback);
        }
        each.family.aliases.forEach((type, names) ->
                aliases.computeIfAbsent(type, first -> new ArrayList<>()).addAll(names));
        for (Subtype subtype : each.family.subtypes) {
            Subtype earlier = entries.putIfAbsent(subtype.type(), subtype);
            if (earlier != null && !earlier.id().equals(subtype.id())) {
                throw each.error(subtype.type().getName() + " is listed as both " + earlier.id() + " and "
                        + subtype.id() + "; list it once, with aliases for its further names");
            }
            gather(drafts.apply(subtype.type()), tagging);
        }
        for (Class<?> permitted : each.description.sealedSubclasses()) {
            gather(drafts.apply(permitted), tagging);
            sealedIn.add(permitted);
        }
    }

    private boolean isUnionOfItsOwn(Class<?> type, Tagging around) {
        return around.place() == Tagging.Place.NONE && headsOf(type).stream().anyMatch(Families::isTagged);
    }

    /** Adds the classes that go by their simple names, and the aliases. */
    private void complete(List<TypeDraft> heads, Tagging tagging) {
        List<Class<?>> unlisted = new ArrayList<>(sealedIn);
        if (!tagging.isInside()) {
            // A head that is concrete cannot just leave the tag out, as it does among its members.
            heads.forEach(head -> unlisted.add(head.type()));
        }
        for (Class<?> type : unlisted) {
            if ((!isAbstract(type) || isUnionOfItsOwn(type, tagging)) && !fallbacks.contains(type)) {
                entries.putIfAbsent(type, new Subtype(type, type.getSimpleName()));
            }
        }
        aliases.forEach((type, names) -> {
            Subtype entry = entries.get(type);
            if (entry == null) {
                throw draft.error(type.getName() + " has aliases but no name; list it with @JsonSubtype");
            } else if (tagging.place() == Tagging.Place.NONE) {
                throw draft.error("the aliases of " + type.getName() + " have no effect with tag = NONE; remove them");
            }
            entries.put(type, new Subtype(type, entry.id(), List.copyOf(names)));
        });
    }

    private ClassShape.@Nullable Family family(Tagging tagging, @Nullable Class<?> inherited, TypeDraft top) {
        Class<?> type = draft.type();
        List<Subtype> below = below(tagging);
        Subtype own = entries.get(type);
        if (own == null && !draft.family.isDeclared() && !isAbstract(type) && !fallbacks.contains(type)) {
            throw draft.error(
                    "it is not a declared subtype of " + top.type().getName() + "; list it there with @JsonSubtype");
        } else if (draft.family.isDeclared() && below.isEmpty() && own == null && inherited == null) {
            throw draft.error("@JsonPolymorphic finds no subtypes; list them with @JsonSubtype, or seal the type");
        }
        Class<?> fallback = inherited != null && type.isAssignableFrom(inherited) ? inherited : null;
        if (fallback != null && tagging.isInside() && !isObject(fallback)) {
            throw draft.error(
                    "its fallback " + fallback.getName() + " is not written as an object; name a class with members");
        } else if (tagging.place() == Tagging.Place.NONE && below.isEmpty() && (fallback == null || fallback == type)) {
            // There is nothing to choose from, and no tag to write.
            return null;
        }
        List<Subtype> others = fallback == null
                ? List.of()
                : entries.values().stream()
                        .filter(each -> !type.isAssignableFrom(each.type()))
                        .toList();
        return new ClassShape.Family(tagging, own, below, null, fallback, others);
    }

    private List<Subtype> below(Tagging tagging) {
        Map<String, Class<?>> byName = new HashMap<>();
        List<Subtype> below = new ArrayList<>();
        for (Subtype subtype : entries.values()) {
            for (String name : tagging.place() == Tagging.Place.NONE ? List.<String>of() : subtype.names()) {
                Class<?> other = byName.put(name, subtype.type());
                if (other != null) {
                    throw draft.error(other.getName() + " and " + subtype.type().getName() + " share the discriminator "
                            + name + "; give each its own with @JsonSubtype");
                }
            }
            if (tagging.isInside() && !isObject(subtype.type())) {
                throw draft.error(
                        "its subtype " + subtype.type().getName()
                                + " is not written as an object, so it cannot carry a discriminator; wrap it in a record, or choose another tag");
            }
            if (subtype.type() != draft.type() && draft.type().isAssignableFrom(subtype.type())) {
                below.add(subtype);
            }
        }
        return below;
    }

    private boolean isObject(Class<?> type) {
        return !type.isEnum() && drafts.apply(type).valueMember() == null;
    }

    /** An enum whose constants have bodies is abstract only by its modifiers. */
    static boolean isAbstract(Class<?> type) {
        return Modifier.isAbstract(type.getModifiers()) && !type.isEnum();
    }
}
