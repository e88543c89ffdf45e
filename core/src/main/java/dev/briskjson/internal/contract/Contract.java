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
import org.jspecify.annotations.Nullable;

/** What a class looks like in JSON. An engine only executes this. */
public sealed interface Contract {
    /**
     * A class that is written as an object.
     *
     * @param properties in the order in which they are expected and, where their ranks are equal, written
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
            implements Contract {

        /** Returns whether an empty array stands for one of its objects, where no member says otherwise. */
        public boolean takesEmptyArray(JsonOptions options) {
            return coercions == null
                    ? options.coerceEmptyArrayAsObject()
                    : coercions.contains(Coercion.EMPTY_ARRAY_AS_OBJECT);
        }
    }

    /** What holds for the names in one class's input, even where the options do not say so. */
    record Matching(boolean anyCase, boolean refusesRepeats) {

        public static final Matching BY_OPTIONS = new Matching(false, false);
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
     * @param unwrap gives the value of an object
     * @param wrap makes an object from a value; null if nothing can
     */
    record OfValue(
            String label,
            Type writtenType,
            Type readType,
            Conversion conversion,
            Function<Object, @Nullable Object> unwrap,
            @Nullable Function<Object, @Nullable Object> wrap)
            implements Contract {}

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
            boolean unknownAsNull) implements Contract {}

    /** An enum constant with its JSON name and number. A shadowed one shares them with another, which is the one read. */
    record Constant(Object value, String name, List<String> aliases, long number, boolean isShadowed) {}

    /**
     * The classes that one discriminator tells apart.
     *
     * @param property the name of the discriminator
     * @param own the entry of the contract's own class, or null if that has none
     * @param subtypes the entries of the classes strictly below it, and any further ids that are only read
     * @param demand null for our own rules
     * @param fallback the class for input with no discriminator or an unknown one, or null
     * @param strangers the family's classes that cannot stand here, whose ids are not unknown
     */
    record Family(
            String property,
            @Nullable Subtype own,
            List<Subtype> subtypes,
            @Nullable Demand demand,
            @Nullable Class<?> fallback,
            List<Subtype> strangers) {}

    /**
     * Jackson's rules for a discriminator, which input must have for every class of the family.
     *
     * @param added whether it is written; if not, that is a member's job
     * @param visible whether a member of its name is read too
     */
    record Demand(boolean added, boolean visible) {}
}
