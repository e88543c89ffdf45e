package dev.briskjson.convert;

import dev.briskjson.annotation.JsonPolymorphic;
import dev.briskjson.options.Coercion;
import dev.briskjson.options.EnumFormat;
import dev.briskjson.options.NamingStrategy;
import dev.briskjson.options.NumberHandling;
import dev.briskjson.options.Omit;
import dev.briskjson.options.UnknownMembers;
import java.lang.reflect.Executable;
import java.util.List;

/**
 * How a class or enum looks in JSON, open to change by a {@link ContractCustomizer}. The methods that change it return
 * it, so that calls chain. This interface is not for users to implement.
 */
public interface TypeContract {
    /** Returns the class. */
    Class<?> type();

    /** Returns the members in the order of declaration, or the constants of an enum. */
    List<MemberContract> members();

    /**
     * Returns the member or constant with this name in Java. It may also be a non-public field or any method without
     * parameters, which {@link MemberContract#name} or {@link MemberContract#include} makes a member.
     *
     * @throws dev.briskjson.error.JsonDefinitionException if the class has none
     */
    MemberContract member(String javaName);

    /** Like {@code @JsonNaming}. */
    TypeContract naming(NamingStrategy naming);

    /** Like {@code @JsonNumberHandling} on the type. */
    TypeContract numberHandling(NumberHandling... handling);

    /** Like {@code write.omit}, for the members of this type. */
    TypeContract omit(Omit omit);

    /** Like {@code read.unknown-members}, for this type. */
    TypeContract unknownMembers(UnknownMembers unknown);

    /** Like {@code @JsonEnumFormat} on an enum. */
    TypeContract enumFormat(EnumFormat format);

    /**
     * Like {@code @JsonConstructor}.
     *
     * @param creator a constructor or static factory of the class
     * @param memberNames the member that each parameter takes; none to go by the parameters' own names
     */
    TypeContract constructor(Executable creator, String... memberNames);

    /** Like {@code @JsonPolymorphic}. */
    TypeContract polymorphic(String property);

    /** Like {@code @JsonPolymorphic} with a {@code tag}. */
    default TypeContract tag(JsonPolymorphic.Tag tag) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }

    /** Like the {@code content} of {@code @JsonPolymorphic}. */
    default TypeContract content(String name) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }

    /** Like the {@code aliases} of {@code @JsonSubtype}. The subtype is one that is listed, or one of a sealed type. */
    default TypeContract aliases(Class<?> subtype, String... aliases) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }

    /** Like {@code @JsonSubtype} with a name. */
    TypeContract subtype(Class<?> subtype, String name);

    /** Like {@code @JsonSubtype} with an id. */
    TypeContract subtype(Class<?> subtype, int id);

    /** Like the {@code fallback} of {@code @JsonPolymorphic}. */
    default TypeContract fallback(Class<?> subtype) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }

    /** Like {@code @JsonCoerce} on the type. */
    default TypeContract coerce(Coercion... coercions) {
        throw new UnsupportedOperationException("only a serializer's own contracts can be changed");
    }
}
