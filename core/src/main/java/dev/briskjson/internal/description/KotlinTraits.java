package dev.briskjson.internal.description;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin adds to the description of a class.
 *
 * @param primary the creator that the author meant for making objects, or null
 * @param isValue whether it is a value class
 * @param isObject whether it has only one instance, which input must therefore not change
 * @param sealedSubclasses its direct subclasses, if it is sealed
 * @param obstacle why it cannot be described by its members, with the remedy; null if it can
 */
public record KotlinTraits(
        @Nullable Creator primary,
        boolean isValue,
        boolean isObject,
        List<Class<?>> sealedSubclasses,
        @Nullable String obstacle) {

    /** Those of a class in Java. */
    public static final KotlinTraits NONE = new KotlinTraits(null, false, false, List.of(), null);
}
