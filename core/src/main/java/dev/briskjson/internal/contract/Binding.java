package dev.briskjson.internal.contract;

import dev.briskjson.internal.codec.Codec;
import dev.briskjson.internal.codec.Style;
import dev.briskjson.internal.description.Creator;
import dev.briskjson.internal.description.Setter;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What another library has decided about a class. It is the start of the draft, in place of our own conventions and the
 * translation of that library's annotations.
 */
public sealed interface Binding {
    /**
     * A class that is written as an object.
     *
     * @param written its members, in the library's order
     * @param ordered whether that order was asked for; if not, they stand as declared
     * @param reading null if the library cannot make an object of its members, which leaves that to our rules
     * @param family the polymorphic family that it belongs to, or null
     * @param omit the option that stands for the library's general rule of omission; any other is the user's own choice
     * @param underView whether only some members count, so that none may be added
     * @param reconfigured whether the library was told about it otherwise than by annotations on the class itself
     * @param verbatim whether its names, order and hidden members stand as they are, unless we were told otherwise
     */
    record OfObject(
            List<Written> written,
            boolean ordered,
            @Nullable Reading reading,
            Contract.@Nullable Family family,
            Omit omit,
            boolean underView,
            boolean reconfigured,
            boolean verbatim)
            implements Binding {

        public OfObject readAs(Reading other) {
            return new OfObject(written, ordered, other, family, omit, underView, reconfigured, verbatim);
        }
    }

    /** The option for names that stay the other library's. It names only the members that the library does not have. */
    record TheirNaming(NamingStrategy otherwise) implements NamingStrategy {

        @Override
        public String name(String javaName) {
            return otherwise.name(javaName);
        }
    }

    /**
     * An enum.
     *
     * @param constants in the order of their ordinals
     * @param format null to follow the options
     * @param fallback what unknown values are read as, or null
     * @param unknownAsNull whether they are read as null
     */
    record OfEnum(
            List<Constant> constants,
            @Nullable EnumFormat format,
            @Nullable Object fallback,
            boolean unknownAsNull) implements Binding {}

    /**
     * An enum constant.
     *
     * @param name null to follow the options
     * @param derivedName the library's own name in that case, which is read too
     * @param isShadowed whether another constant is written the same, and is the one that is read
     */
    record Constant(
            @Nullable String name,
            @Nullable String derivedName,
            List<String> aliases,
            long number,
            boolean isShadowed) {}

    /**
     * How objects are made.
     *
     * @param creator makes the object, or its builder; null if another type is read in its place
     * @param members with one for each of the creator's parameters that input can set
     * @param ignoredNames those that are passed over in the input
     * @param unknown what the library does with other names, or null if the options are to say
     * @param matching how names are matched, beyond what the options say
     */
    record Reading(
            @Nullable Creator creator,
            Contract.@Nullable Completion completion,
            List<Read> members,
            Set<String> ignoredNames,
            @Nullable UnknownMembers unknown,
            Contract.Matching matching) {

        /** For a class that is not made of its members; without a completion, it cannot be read. */
        public static Reading instead(Contract.@Nullable Completion completion) {
            return new Reading(null, completion, List.of(), Set.of(), null, Contract.Matching.BY_OPTIONS);
        }
    }

    /**
     * A member's name; for a flattened one, its prefix.
     *
     * @param derivesFrom tells whether the library only made it of this name in Java, so that our naming applies instead
     */
    record Name(String text, Predicate<String> derivesFrom) {}

    /**
     * A member that is written.
     *
     * @param accessor its field or getter; null if it has neither
     * @param omitted accepts the values that are left out, or the values of the entries that are
     * @param omitsByDefault whether that is only the library's general rule, to which our options are preferred
     * @param context for the {@link Style} of its values
     */
    record Written(
            Name name,
            Property.Role role,
            @Nullable Member accessor,
            @Nullable Predicate<@Nullable Object> omitted,
            boolean omitsByDefault,
            @Nullable Object context,
            Handover.Writing handover) {}

    /**
     * A member that is read.
     *
     * @param accessor its field or method; null for a parameter
     * @param parameter the index among the creator's parameters, or -1
     * @param setter null for a parameter, and where the accessor needs only to be called
     * @param nulls puts the treatment of null around the codec of its type
     * @param context for the {@link Style} of its values
     */
    record Read(
            Name name,
            List<String> aliases,
            Property.Role role,
            Type type,
            @Nullable Member accessor,
            int parameter,
            @Nullable Setter setter,
            boolean required,
            boolean nullIsAbsent,
            UnaryOperator<Codec<Object>> nulls,
            @Nullable Object context,
            Handover.Reading handover) {}
}
