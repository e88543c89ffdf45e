package dev.briskjson.internal.contract;

import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.UnknownMembers;
import dev.briskjson.spi.Creator;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a class looks like in JSON. An engine only executes this. */
public sealed interface Contract {
    /**
     * A class that is written as an object.
     *
     * @param properties in the order of writing
     * @param creator null if objects cannot be made
     * @param unreadable why not, as the message of a definition error
     * @param family the polymorphic family that it belongs to, or null
     */
    record OfObject(
            Type type,
            List<Property> properties,
            @Nullable Creator creator,
            String unreadable,
            UnknownMembers unknownMembers,
            @Nullable Family family)
            implements Contract {}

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
     */
    record OfEnum(
            List<Constant> constants,
            EnumFormat format,
            @Nullable Object fallback) implements Contract {}

    /** An enum constant with its JSON name and number. */
    record Constant(Object value, String name, List<String> aliases, long number) {}

    /**
     * The classes that one discriminator tells apart.
     *
     * @param property the name of the discriminator
     * @param own the entry of the contract's own class, or null if that has none
     * @param subtypes the entries of the classes strictly below it
     */
    record Family(String property, @Nullable Subtype own, List<Subtype> subtypes) {}
}
