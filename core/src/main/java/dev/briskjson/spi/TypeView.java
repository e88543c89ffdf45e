package dev.briskjson.spi;

import dev.briskjson.error.JsonDefinitionException;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Not API: how a serializer treats one type, once annotations, contract customizers and options have had their say. A
 * class whose Brisk JSON annotations are wrong raises its {@link JsonDefinitionException} here too.
 */
public interface TypeView {
    /** What decides the JSON of a type. */
    enum Form {
        /** A converter that was registered for it, or that it names in {@code @JsonConvert}; or Jackson. */
        CONVERTED,
        /** It is an array, a type of the JDK, or another that the serializer knows by itself, such as {@code Patch}. */
        BUILT_IN,
        /** It is an enum. */
        ENUM,
        /** It is written as its {@code @JsonValue}, or as the collection, map or other type of the JDK that it extends. */
        VALUE,
        /** It belongs to a union whose tag stands outside the value, or it is the head of one without a tag. */
        UNION,
        /** It is an object with members. */
        OBJECT
    }

    /** Returns what decides the JSON of the type. */
    Form form();

    /**
     * Returns the members in the order of writing, hidden ones included; the constants of an enum; or the one member that
     * is a {@code @JsonValue}, and those that are hidden beside it. A converter for the type does not change them.
     */
    List<MemberView> members();

    /** Returns the member to which a field or method of the class belongs, or null. */
    @Nullable
    MemberView member(Member fieldOrMethod);

    /** Returns whether a converter of the application serves the type. */
    boolean isConverted();

    /** Returns whether the type is a number that is written in quotes. */
    boolean isQuoted();

    /** Returns the JSON text of each constant of an enum; nothing for any other type. */
    List<String> spellings();

    /** Returns the name of the discriminator, or null if the type belongs to no polymorphic family. */
    @Nullable
    String discriminator();

    /** Returns the discriminator's value, a String or an Integer, for this class and each declared subtype that has one. */
    Map<Class<?>, Object> subtypes();

    /** Returns whether Brisk JSON's own annotations or a contract customizer say anything about the class. */
    boolean isCustomized();

    /** Returns whether the type, or any that it leads to, is customized, has a converter, or is one of Brisk JSON's own. */
    boolean reachesCustomized();

    /** Makes all that one direction of the type needs, for every class that it declares. Returns the errors that this finds. */
    List<JsonDefinitionException> prepare(boolean reading);

    /** Returns the codec for one direction of the type. Only a module that knows the core's insides can make use of it. */
    Object codec(boolean reading);

    /** Returns what asks Jackson on behalf of this serializer, or null. The same holds for it as for a codec. */
    @Nullable
    Object authority();
}
