package dev.briskjson.jackson.internal.handback;

import dev.briskjson.internal.contract.DecidedMember;
import dev.briskjson.internal.contract.NameRules;
import dev.briskjson.jackson.internal.resolved.Dialect;
import dev.briskjson.jackson.internal.settings.MapperSettings;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.spi.MemberView;
import dev.briskjson.spi.TypeView;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives the members of a shell the names of {@code briskjson.naming}. Jackson keeps its own name for each, and is only told to
 * write ours and to read both. Whatever hides a member by Jackson's name, as a filter or a module does, so goes on hiding it.
 */
final class ShellNames {
    private final OwnTypes types;
    private final JsonOptions options;
    private final boolean renames;

    ShellNames(OwnTypes types, MapperSettings settings) {
        this.types = types;
        options = types.options;
        renames = !settings.keepsNames(options)
                && !settings.hasJacksonPresetNaming(options)
                && !settings.namesInItsOwnWay(options);
    }

    boolean mayDiffer(boolean reading) {
        return renames || (reading && types.own().shapes().readsDeclaredNames());
    }

    /** Returns our name for a member, unless somebody has given it Jackson's. */
    String name(Type owner, TypeView view, MemberView member, Dialect.MemberFacts facts) {
        String ours = member.name();
        boolean isDerived = renames
                && !ours.equals(facts.name())
                && member.within().isEmpty()
                && !member.isFlattened()
                && !member.isExtensionData()
                && facts.unwrapping() == null
                && NameRules.areSpeltAlike(facts.name(), member.javaName())
                && isFree(view, member, ours)
                && types.target.asked().implicitNames(owner).contains(facts.name());
        return isDerived ? ours : facts.name();
    }

    List<String> aliases(TypeView view, DecidedMember member, String jacksons, String ours) {
        Set<String> aliases = new LinkedHashSet<>(List.of(ours));
        if (types.own().shapes().readsDeclaredNames()) {
            member.declaredNames().stream()
                    .filter(alias -> isFree(view, member, alias))
                    .forEach(aliases::add);
        }
        aliases.remove(jacksons);
        return List.copyOf(aliases);
    }

    /** Our naming may make one name of two, such as url and URL. */
    private static boolean isFree(TypeView view, MemberView member, String name) {
        return view.members().stream()
                .noneMatch(other -> !other.equals(member)
                        && (other.name().equals(name) || other.javaName().equals(name)));
    }

    /** Jackson checks a list of ignored or included names against the name in the input, so the list has to have each spelling. */
    Set<String> otherNames(Set<String> jacksons) {
        Set<String> others = new HashSet<>();
        for (String name : mayDiffer(true) ? jacksons : Set.<String>of()) {
            String inJava =
                    name.contains("_") || name.contains("-") ? NamingPolicy.CAMEL_CASE.constantName(name) : name;
            others.add(inJava);
            others.add(options.propertyNaming().name(inJava));
        }
        others.removeAll(jacksons);
        return others;
    }
}
