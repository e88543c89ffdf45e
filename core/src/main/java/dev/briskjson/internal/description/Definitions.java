package dev.briskjson.internal.description;

import dev.briskjson.error.JsonDefinitionException;
import java.lang.reflect.Constructor;

/** The wording that definition errors share. */
public final class Definitions {

    private Definitions() {}

    /** Returns the error for a class or member, where {@code problem} ends with the remedy. */
    public static JsonDefinitionException error(String subject, String problem) {
        return new JsonDefinitionException(subject + ": " + problem);
    }

    /** Returns the error for two members with one name. */
    public static JsonDefinitionException clash(String member, String name, String other) {
        return error(
                member,
                "the JSON name \"" + name + "\" is also that of " + other
                        + "; rename one with @JsonName or a prefix, or hide one with @JsonIgnore");
    }

    /** Adds the member through which a faulty type was reached. */
    public static JsonDefinitionException reachedThrough(JsonDefinitionException error, String member) {
        String step = "\n\treached through " + member;
        // A class that holds itself would repeat the step for each level.
        return (error.getMessage() + "\n").contains(step + "\n")
                ? error
                : new JsonDefinitionException(error.getMessage() + step, error.getCause());
    }

    /** Returns the error for an exception from a rule of the application, such as {@code "a contract customizer"}. */
    public static JsonDefinitionException failure(String subject, String rule, Throwable thrown) {
        return thrown instanceof JsonDefinitionException definition
                ? definition
                : new JsonDefinitionException(
                        subject + ": " + rule + " failed with " + thrown + "; make it succeed", thrown);
    }

    /** Marks an error as a failure of the application's rules. */
    public static JsonDefinitionException failure(JsonDefinitionException error) {
        return isFailure(error) ? error : new JsonDefinitionException(String.valueOf(error.getMessage()), error);
    }

    /** Returns whether an error stands for an exception, as a failure does. Such a class must not go to Jackson instead. */
    public static boolean isFailure(JsonDefinitionException error) {
        return error.getCause() instanceof RuntimeException;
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
