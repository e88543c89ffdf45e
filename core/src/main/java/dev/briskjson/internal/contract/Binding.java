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
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the application's mapper says about a class, for one direction. Where there is one, it is the source of the draft. */
public sealed interface Binding {
    /** A class that is written as an object. */
    sealed interface OfObject extends Binding {
        Facts facts();
    }

    /**
     * What holds for both directions of a class.
     *
     * @param family the polymorphic family that it belongs to, or null
     * @param omit the option that stands for the mapper's general rule of omission; any other is the user's own choice
     * @param ordered whether the order of the members was asked for; if not, they stand as declared
     * @param underView whether only the members of a {@code @JsonView} count, so that none may be added
     * @param isJacksonPreset whether Jackson's names, order and hidden members stand as they are, unless our rules say otherwise
     * @param ignoresField tells by a field's name whether the mapper ignores that field
     */
    record Facts(
            ClassShape.@Nullable Family family,
            Omit omit,
            boolean ordered,
            boolean underView,
            boolean hasMixin,
            boolean isJacksonPreset,
            boolean usesAnnotations,
            Set<String> ignoredInInput,
            Set<String> ignoredInOutput,
            Predicate<String> ignoresField) {
        /** Returns the names that the class lists as ignored. */
        Set<String> ignoredNames(boolean reading) {
            return reading ? ignoredInInput : ignoredInOutput;
        }
    }

    /** The members that Jackson writes, in its order. */
    record Writing(Facts facts, List<Written> members) implements OfObject {}

    /**
     * How Jackson reads a class.
     *
     * @param instantiation null if Jackson cannot make its objects, which leaves that to our conventions
     * @param written gives the other direction, for the few questions that need it; null if Jackson serves that
     */
    record Reading(Facts facts, @Nullable Instantiation instantiation, Supplier<@Nullable Writing> written)
            implements OfObject {}

    /**
     * How objects are made.
     *
     * @param creator makes the object, or its builder; null if another type is read in its place
     * @param members with one for each of the creator's parameters that input can set
     * @param ignoredNames those that are passed over in the input
     * @param unknown what Jackson does with other names, or null if the options are to say
     * @param matching how names are matched, beyond what the options say
     * @param keepsInitialPrimitives whether a primitive parameter that is absent gets what a new object of the class has
     */
    record Instantiation(
            @Nullable Creator creator,
            ClassShape.@Nullable Completion completion,
            List<Read> members,
            Set<String> ignoredNames,
            @Nullable UnknownMembers unknown,
            ClassShape.Matching matching,
            boolean keepsInitialPrimitives) {
        /** For a class that is not made of its members; without a completion, it cannot be read. */
        public static Instantiation instead(ClassShape.@Nullable Completion completion) {
            return new Instantiation(
                    null, completion, List.of(), Set.of(), null, ClassShape.Matching.BY_OPTIONS, false);
        }
    }

    /** The naming option of the preset {@code jackson}. It names only the members that Jackson does not have. */
    record JacksonPresetNaming(NamingStrategy otherwise) implements NamingStrategy {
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
     * @param derivedName Jackson's own name in that case, which is read too
     * @param isShadowed whether another constant is written the same, and is the one that is read
     */
    record Constant(
            @Nullable String name,
            @Nullable String derivedName,
            List<String> aliases,
            long number,
            boolean isShadowed) {}

    /**
     * A member's name; for a flattened one, its prefix.
     *
     * @param derivesFrom tells whether Jackson only made it of this name in Java, so that our naming applies instead
     */
    record Name(String text, Predicate<String> derivesFrom) {}

    /** One of Jackson's properties. */
    sealed interface Bound {
        Name name();

        Property.Role role();

        /** Returns its field or method; null for a parameter, and for a property that has neither. */
        @Nullable
        Member accessor();
    }

    /**
     * A member that is written.
     *
     * @param omitted accepts the values that are left out, or the values of the entries that are
     * @param omitsByDefault whether that is only the mapper's general rule, to which our options are preferred
     * @param context gives the {@link Style#context} of its values. That has Jackson resolve their class.
     */
    record Written(
            Name name,
            Property.Role role,
            @Nullable Member accessor,
            @Nullable Predicate<@Nullable Object> omitted,
            boolean omitsByDefault,
            Supplier<@Nullable Object> context,
            Handover.Writing handover)
            implements Bound {}

    /**
     * A member that is read.
     *
     * @param parameter the index among the creator's parameters, or -1
     * @param setter null for a parameter, and where the accessor needs only to be called
     * @param nulls puts the treatment of null around the codec of its type
     * @param context for the {@link Style} of its values
     * @param mayWait whether Jackson has only its stock deserializers for it, so that its class can wait for the first value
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
            boolean mayWait,
            Handover.Reading handover)
            implements Bound {}
}
