package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.internal.description.Strictness;
import dev.briskjson.options.Omit;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A member as it looks in the JSON of one direction.
 *
 * @param label the class and member, for definition errors
 * @param type as declared; the source and the target may each have another
 * @param within the names of the nested objects that it stands in
 * @param name the JSON name or, for a flattened member, the prefix of its members' names
 *
 * @param aliases further names that are read
 * @param nullAsAbsent whether reading passes over it where it is null
 * @param failsEarly whether a type that cannot work is an error of the class, or only of a value that comes
 * @param source how it is written; null in a shape for reading
 * @param target how it is read; null in a shape for writing, and if its name is passed over in the input
 * @param declaration its field, methods and parameter, from which a schema takes what it says beyond the rules
 */
public record Property(
        String label,
        String javaName,
        Type type,
        Role role,
        List<String> within,
        String name,

        List<String> aliases,
        Conversion conversion,
        boolean nullAsAbsent,
        boolean failsEarly,
        @Nullable Source source,
        @Nullable Target target,
        JavaMember declaration) {
    /** Returns this member for a shape that only passes over its name in the input. */
    Property passedOver() {
        return new Property(
                label, javaName, type, role, within, name, aliases, conversion, false, false, null, null, declaration);
    }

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
     * @param bound what Jackson decided about it, or null
     * @param omitsAsBound whether Jackson's resolved rule stands in for {@code omit}
     *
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
            boolean omitsAsBound) {}

    /**
     * Where a member's value goes.
     *
     * @param parameter the index among the creator's parameters, or -1
     * @param setter null for a parameter, and for extension data that is put
     *     into the map that the object already has
     * @param getter reads the value back, where that is possible
     * @param nonNull whether nullness demands a value
     * @param strictness what Kotlin demands
     * @param initial gives the value of a parameter that is absent and has no {@code defaultJson}, or null
     * @param isWritten tells whether the member is in the output too
     * @param madeWhenAbsent whether a flattened member is made even if none of its members comes
     * @param bound what Jackson decided about it, or null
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
            @Nullable Supplier<@Nullable Object> initial,
            boolean madeWhenAbsent,
            BooleanSupplier isWritten,
            Binding.@Nullable Read bound) {

        /** Returns the target for a value that this setter takes in a form of its own. */
        public Target through(Setter other) {
            return new Target(
                    Object.class, -1, other, null, required, false, strictness, null, null, false, isWritten, bound);
        }
    }
}
