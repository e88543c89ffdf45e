package dev.briskjson.internal.description;

import java.lang.annotation.Annotation;
import java.util.List;

/**
 * What a class declares and inherits.
 *
 * @param type the class
 * @param annotations those on the class itself
 * @param inheritedAnnotations those on its supertypes, nearest first
 * @param accessors in the order of declaration, superclass first; an overridden method appears once for each declaration
 * @param creators its constructors, and its static methods that return it
 */
public record TypeDescription(
        Class<?> type,
        List<Annotation> annotations,
        List<Annotation> inheritedAnnotations,
        List<Accessor> accessors,
        List<Creator> creators,
        KotlinTraits kotlin) {

    /** For a class in Java. */
    public TypeDescription(
            Class<?> type,
            List<Annotation> annotations,
            List<Annotation> inheritedAnnotations,
            List<Accessor> accessors,
            List<Creator> creators) {
        this(type, annotations, inheritedAnnotations, accessors, creators, KotlinTraits.NONE);
    }

    /** Returns the direct subclasses of a sealed class, and none for any other. Kotlin's class file need not list them. */
    public List<Class<?>> sealedSubclasses() {
        return type.isSealed() && !type.isEnum() ? List.of(type.getPermittedSubclasses()) : kotlin.sealedSubclasses();
    }
}
