package dev.briskjson.jackson.internal;

import dev.briskjson.JsonSerializer;
import dev.briskjson.internal.contract.Binding;
import dev.briskjson.internal.contract.NameRules;
import dev.briskjson.internal.types.Types;
import dev.briskjson.options.NamingPolicy;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.spi.MemberView;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The names that {@code briskjson.naming.share-with-jackson} gives to Boot's mapper. We ask a copy of that mapper without them.
 *
 * @param serializer gives the application's serializer, as it is without a mapper
 */
public record SharedNames(Supplier<JsonSerializer> serializer) {
    /** Returns our name for a member that nobody has named, or null where the mapper's own naming is ours too. */
    public @Nullable String member(Class<?> owner, String implicit, boolean mapperHasNaming) {
        JsonSerializer json = serializer.get();
        NamingStrategy naming = json.options().propertyNaming();
        boolean isUnsaid = naming.equals(NamingPolicy.CAMEL_CASE) || naming.equals(NamingPolicy.AS_DECLARED);
        if (Types.isJdk(owner) || naming instanceof Binding.JacksonPresetNaming || (mapperHasNaming && isUnsaid)) {
            return null;
        }
        List<MemberView> alike = json.view(owner).members().stream()
                .filter(member -> NameRules.areSpeltAlike(member.javaName(), implicit)
                        && member.within().isEmpty()
                        && !member.isFlattened())
                .toList();
        // Our naming may make one name of two, such as url and URL. Those stay as Jackson has them.
        return alike.size() > 1
                ? null
                : alike.isEmpty() ? naming.name(implicit) : alike.get(0).name();
    }

    /** Puts our names for the constants that have none into an array, and returns that. */
    public String[] constants(Enum<?>[] constants, String[] names) {
        NamingStrategy naming = serializer.get().options().enumNaming();
        for (int i = 0; i < constants.length && !naming.equals(NamingPolicy.AS_DECLARED); i++) {
            names[i] = names[i] != null ? names[i] : naming.constantName(constants[i].name());
        }
        return names;
    }

    /** Returns our spellings of the names in a list of ignored or included members, which would otherwise match none. */
    public Set<String> otherNames(Set<String> names) {
        return names.stream()
                .map(serializer.get().options().propertyNaming()::name)
                .collect(Collectors.toSet());
    }
}
