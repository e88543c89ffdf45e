package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.options.Omit;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A member as it looks in JSON.
 *
 * @param label the class and member, for definition errors
 * @param type as declared; the source and the target may each have another
 * @param within the names of the nested objects that it stands in
 * @param name the JSON name or, for a flattened member, the prefix of its members' names
 * @param readName the name under which it is read or passed over; null if that name is unknown to reading
 * @param aliases further names that are read
 * @param nullAsAbsent whether reading passes over it where it is null
 * @param source how it is written, or null if it is not
 * @param target how it is read, or null if its name is skipped in the input
 */
public record Property(
        String label,
        String javaName,
        Type type,
        Role role,
        List<String> within,
        String name,
        @Nullable String readName,
        List<String> aliases,
        Conversion conversion,
        boolean nullAsAbsent,
        @Nullable Source source,
        @Nullable Target target) {
    /** How a member stands in its object. */
    public enum Role {
        NAMED,
        FLATTENED,
        EXTENSION_DATA
    }

    /**
     * Where a member's value comes from.
     *
     * @param inclusion Jackson's rule, which stands in for {@code omit} unless it is null
     * @param condition asks the object whether to write the member at all
     * @param isArgument whether only a type argument says what class the value has
     * @param repeatsNames whether an entry of extension data may have the name of a member
     * @param bound what another library decided about it, or null
     * @param omitsAsBound whether that library's rule stands in for {@code omit}
     * @param rank members of a lower one are written first
     */
    public record Source(
            Type type,
            Getter getter,
            Omit omit,
            @Nullable Inclusion inclusion,
            @Nullable Predicate<Object> condition,
            boolean isArgument,
            boolean repeatsNames,
            Binding.@Nullable Written bound,
            boolean omitsAsBound,
            long rank) {}

    /**
     * Where a member's value goes.
     *
     * @param parameter the index among the creator's parameters, or -1
     * @param setter null for a parameter, and for extension data that is put
     *     into the map that the object already has
     * @param getter reads the value back, where that is possible
     * @param nonNull whether nullness demands a value
     * @param strictness what Kotlin demands
     * @param madeWhenAbsent whether a flattened member is made even if none of its members comes
     * @param bound what another library decided about it, or null
     */
    public record Target(
            Type type,
            int parameter,
            @Nullable Setter setter,
            @Nullable Getter getter,
            boolean required,
            boolean nonNull,
            Strictness strictness,
            @Nullable String defaultJson,
            boolean madeWhenAbsent,
            Binding.@Nullable Read bound) {

        /** Returns the target for a value that this setter takes in a form of its own. */
        public Target through(Setter other) {
            return new Target(Object.class, -1, other, null, required, false, strictness, null, false, bound);
        }
    }
}
