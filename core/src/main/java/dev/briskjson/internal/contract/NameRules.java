package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Definitions;
import dev.briskjson.options.JsonOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides what members are called: by our rule, else by a name that somebody gave, else by the naming policy. */
public final class NameRules {
    private NameRules() {}

    public static String name(TypeDraft draft, MemberDraft member, JsonOptions options) {
        List<String> pointer = member.rules.pointer;
        if (!pointer.isEmpty()) {
            return pointer.get(pointer.size() - 1);
        }
        return member.name != null ? member.name : derived(draft, member, member.declaredName, options);
    }

    /** Returns whether two names differ only in case and in what separates their words. */
    public static boolean areSpeltAlike(String one, String other) {
        return letters(one).equalsIgnoreCase(letters(other));
    }

    private static String letters(String name) {
        return name.replace("_", "").replace("-", "").replace(".", "");
    }

    /** Returns the further names under which a member is read. */
    static List<String> aliases(TypeDraft draft, MemberDraft member, JsonOptions options) {
        List<String> aliases = new ArrayList<>(member.aliases);
        if (isDerived(member) && draft.reading == null && !member.declaredName.equals(member.javaName)) {
            aliases.add(derived(draft, member, member.javaName, options));
        }
        return aliases;
    }

    private static boolean isDerived(MemberDraft member) {
        return member.name == null && member.rules.pointer.isEmpty();
    }

    /** Stored JSON may also have a Kotlin property under the name that JavaBeans has for it. Nobody else is told of that one. */
    static List<String> aliasesWithBeanName(TypeDraft draft, MemberDraft member, JsonOptions options) {
        List<String> aliases = aliases(draft, member, options);
        String former = member.beanName == null || draft.binding != null || !isDerived(member)
                ? null
                : derived(draft, member, member.beanName, options);
        if (former != null && isFree(draft, former, true, options)) {
            aliases.add(former);
        }
        return aliases;
    }

    /** Gives each of Jackson's properties Jackson's name, unless Jackson only derived that from the name in Java. */
    static void adoptJacksonsNames(TypeDraft draft, Binding.Facts facts, JsonOptions options) {
        boolean keepsAll = facts.isJacksonPreset()
                && draft.naming == null
                && options.propertyNaming() instanceof Binding.JacksonPresetNaming;
        Map<MemberDraft, String> renamed = new LinkedHashMap<>();
        for (MemberDraft member : draft.candidates) {
            Binding.Bound bound = member.bound;
            if (bound != null && member.isNamed() && isDerived(member)) {
                String ours = name(draft, member, options);
                String theirs = bound.name().text();
                if (ours.equals(theirs)) {
                    continue;
                }
                if (keepsAll
                        || !bound.name().derivesFrom().test(member.declaredName)
                        || facts.ignoredInInput().contains(ours)) {
                    member.name = theirs;
                } else {
                    renamed.put(member, theirs);
                }
            }
        }
        // Our naming may make one name of two, such as url and URL. Those stay as Jackson has them.
        renamed.keySet().stream()
                .filter(member -> clashes(draft, member, options))
                .toList()
                .forEach(member -> member.name = renamed.remove(member));
        // JSON that Jackson wrote stays readable under our naming, unless the name now means another member.
        renamed.forEach((member, theirs) -> {
            if (draft.reading != null && isFree(draft, theirs, options.caseInsensitive(), options)) {
                member.aliases.add(theirs);
            }
        });
    }

    /** Has each member and constant also read under the names that a Jackson without any settings gives it, where those are free. */
    static void addDeclaredNames(TypeDraft draft, JsonOptions options) {
        for (MemberDraft member : draft.candidates) {
            if (member.isConstant()) {
                if (draft.candidates.stream()
                        .filter(MemberDraft::isConstant)
                        .noneMatch(each -> member.javaName.equals(ValueShapes.name(draft, each, options))
                                || each.aliases.contains(member.javaName))) {
                    member.aliases.add(member.javaName);
                }
            } else if (!draft.type().isEnum()
                    && member.isMember()
                    && member.isNamed()
                    && member.within().isEmpty()) {
                for (String name : declaredNames(draft, member)) {
                    if (isFree(draft, name, options.caseInsensitive(), options)) {
                        member.aliases.add(name);
                    }
                }
            }
        }
    }

    /** Of {@code getXAxis()}, Jackson 3 makes {@code XAxis} and Jackson 2 {@code xaxis}. */
    static List<String> declaredNames(TypeDraft draft, MemberDraft member) {
        String explicit = draft.translation.explicitName(member.annotations());
        String declared = member.declaredName;
        if (explicit != null || declared.isEmpty()) {
            return List.of(explicit != null ? explicit : declared);
        }
        int capitals = 1;
        while (capitals < declared.length() && Character.isUpperCase(declared.charAt(capitals))) {
            capitals++;
        }
        String lowered = declared.substring(0, capitals).toLowerCase(Locale.ROOT) + declared.substring(capitals);
        return capitals == 1
                ? List.of(declared, lowered)
                : List.of(declared, lowered, Character.toUpperCase(declared.charAt(0)) + declared.substring(1));
    }

    /** Jackson is told of the names that we give, and in silence drops a member that has one of them by its name in Java. */
    static void requireNoneDisplaced(TypeDraft draft, Binding.Facts facts, boolean reading, JsonOptions options) {
        for (MemberDraft given : draft.candidates) {
            if (!given.rules.isRenamed || given.bound == null || !given.rules.pointer.isEmpty() || facts.hasMixin()) {
                continue;
            }
            for (MemberDraft other : draft.candidates) {
                if (other.bound == null
                        && other.isConventional(reading)
                        && !other.rules.hides(reading)
                        && !Exposure.mayBeHiddenByJackson(draft, facts, other, reading)
                        && name(draft, other, options).equals(given.name)) {
                    throw Definitions.clash(given.label(), name(draft, other, options), other.label());
                }
            }
        }
    }

    /** A member of the other direction counts too, so that both directions decide alike. */
    private static boolean clashes(TypeDraft draft, MemberDraft member, JsonOptions options) {
        String name = name(draft, member, options);
        return draft.candidates.stream()
                .anyMatch(other -> !other.equals(member)
                        && other.isMember()
                        && other.isNamed()
                        && other.rules.pointer.isEmpty()
                        && name(draft, other, options).equals(name));
    }

    private static boolean isFree(TypeDraft draft, String name, boolean anyCase, JsonOptions options) {
        return draft.candidates.stream()
                .filter(other -> other.isMember() && other.within().isEmpty())
                .flatMap(other -> Stream.concat(Stream.of(name(draft, other, options)), other.aliases.stream()))
                .noneMatch(anyCase ? name::equalsIgnoreCase : name::equals);
    }

    private static String derived(TypeDraft draft, MemberDraft member, String javaName, JsonOptions options) {
        return byStrategy(
                member, () -> (draft.naming == null ? options.propertyNaming() : draft.naming).name(javaName));
    }

    /** Runs a naming strategy, which may be the application's. */
    static String byStrategy(MemberDraft member, Supplier<String> strategy) {
        String name;
        try {
            name = strategy.get();
        } catch (RuntimeException e) {
            throw Definitions.failure(member.label(), "the naming strategy", e);
        }
        if (name == null) {
            throw member.error("the naming strategy gives it no name; make the strategy return one");
        }
        return name;
    }
}
