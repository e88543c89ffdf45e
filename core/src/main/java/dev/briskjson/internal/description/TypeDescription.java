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
        List<Creator> creators) {}
