package dev.briskjson.internal.description;

import dev.briskjson.error.JsonDefinitionException;
import java.lang.reflect.Constructor;

/** The wording that definition errors share. */
public final class Definitions {
    private static final String THROUGH = "\n\treached through ";

    private Definitions() {}

    /** Returns the error for a class or member, where {@code problem} ends with the remedy. */
    public static JsonDefinitionException error(String subject, String problem) {
        return new JsonDefinitionException(subject + ": " + problem);
    }

    /** Adds the member through which a faulty type was reached. */
    public static JsonDefinitionException reachedThrough(JsonDefinitionException error, String member) {
        return new JsonDefinitionException(error.getMessage() + THROUGH + member, error.getCause());
    }

    /** Returns whether an error is about the type of a member, and not about the class that has the member. */
    public static boolean isAboutAMembersType(JsonDefinitionException error) {
        return String.valueOf(error.getMessage()).contains(THROUGH);
    }

    /** Returns the error for an obstacle: something that Jackson was told, and that has no translation. */
    public static JsonDefinitionException untranslated(String obstacle) {
        return new JsonDefinitionException(
                obstacle + ", which Brisk JSON does not translate; remove it, or register a converter");
    }

    public static String inaccessible(String subject, Class<?> owner) {
        return subject + " is not accessible; open the package " + owner.getPackageName()
                + " to the module dev.briskjson, or register a converter";
    }

    /** Makes an instance of a class that an annotation names. */
    public static Object instantiate(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.trySetAccessible();
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new JsonDefinitionException(
                    type.getName() + ": cannot be created for @JsonConvert; give it a constructor without parameters"
                            + " that does not fail, or register an instance of it",
                    e);
        }
    }
}
