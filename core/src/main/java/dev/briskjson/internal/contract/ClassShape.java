package dev.briskjson.internal.contract;

import dev.briskjson.internal.description.Creator;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.JsonOptions;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a class looks like in the JSON of one direction. A plan is made of it, and an engine only executes that. */
public sealed interface ClassShape {
    /**
     * A class that is written as an object.
     *
     * @param properties in the order in which they are written, or expected
     * @param creator null if objects cannot be made
     * @param unreadable why not, as the message of a definition error
     * @param family the polymorphic family that it belongs to, or null
     * @param skippedNames names that are passed over in the input, though no member has them
     * @param completion how the object is made from what was read, or null if that is the object
     * @param coercions those that the class asks for, or null to follow the options
     */
    record OfObject(
            Type type,
            List<Property> properties,
            @Nullable Creator creator,
            String unreadable,
            UnknownMembers unknownMembers,
            @Nullable Family family,
            Set<String> skippedNames,
            @Nullable Completion completion,
            Matching matching,
            @Nullable Set<Coercion> coercions)
            implements ClassShape {

        /** Returns whether an empty array stands for one of its objects, where no member says otherwise. */
        public boolean takesEmptyArray(JsonOptions options) {
            return coercions == null
                    ? options.coerceEmptyArrayAsObject()
                    : coercions.contains(Coercion.EMPTY_ARRAY_AS_OBJECT);
        }
    }

    /**
     * What holds for the names in one class's input, even where the options do not say so.
     *
     * @param refusesInnerSkips whether the names that an unwrapped member's class passes over are unknown here
     */
    record Matching(boolean anyCase, boolean refusesRepeats, boolean refusesInnerSkips) {
        public static final Matching BY_OPTIONS = new Matching(false, false, false);
    }

    /**
     * The last step of reading an object that its creator does not make.
     *
     * @param delegate the type that is read in its place; null if the creator makes a builder, which takes the members
     */
    record Completion(@Nullable Type delegate, Function<Object, @Nullable Object> finish) {}

    /**
     * A class that is written as one of its members, and read from it.
     *
     * @param type that of the value
     * @param convert gives the value of an object, or for reading an object for a value; null if nothing can make one
     */
    record OfValue(
            String label,
            Type type,
            Conversion conversion,
            @Nullable Function<Object, @Nullable Object> convert) implements ClassShape {}

    /**
     * An enum.
     *
     * @param constants in the order of their ordinals
     * @param fallback what unknown values are read as, or null
     * @param unknownAsNull whether they are read as null, where there is no such constant
     */
    record OfEnum(
            List<Constant> constants,
            EnumFormat format,
            @Nullable Object fallback,
            boolean unknownAsNull) implements ClassShape {}

    /** An enum constant with its JSON name and number. A shadowed one shares them with another, which is the one read. */
    record Constant(Object value, String name, List<String> aliases, long number, boolean isShadowed) {}

    /**
     * The classes that one discriminator tells apart.
     *
     * @param tagging where the discriminator stands
     * @param own the entry of the shape's own class, or null if that has none
     * @param subtypes the entries of the classes strictly below it, and any further ids that are only read
     * @param jacksonTag null for our own rules
     * @param fallback the class for input with no discriminator or an unknown one, or null
     * @param otherSubtypes the family's classes that cannot stand here, whose ids are not unknown
     */
    record Family(
            Tagging tagging,
            @Nullable Subtype own,
            List<Subtype> subtypes,
            @Nullable JacksonTag jacksonTag,
            @Nullable Class<?> fallback,
            List<Subtype> otherSubtypes) {
        /** Returns the name of the discriminator, where that is a member. */
        public String property() {
            return tagging.property();
        }

        /** Returns whether our rules put the tag outside the value, or have none. A class of such a family may have any form. */
        public boolean hasOuterTag() {
            return jacksonTag == null && !tagging.isInside();
        }

        /** Returns whether a class is the fallback and has no name, so that it stands for the whole input with any tag in it. */
        public boolean standsForWhole(Class<?> type) {
            return jacksonTag == null
                    && type == fallback
                    && Stream.concat(Stream.ofNullable(own), subtypes.stream()).noneMatch(each -> each.type() == type);
        }
    }

    /**
     * Jackson's rules for a discriminator, which input must have for every class of the family.
     *
     * @param added whether it is written; if not, that is a member's job
     * @param visible whether a member of its name is read too
     */
    record JacksonTag(boolean added, boolean visible) {}
}
