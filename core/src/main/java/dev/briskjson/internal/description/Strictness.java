package dev.briskjson.internal.description;

/**
 * What a Kotlin declaration says about the input for its value.
 *
 * @param nonNullContents a bit for each level of containers whose values must not be null, the outermost lowest
 */
public record Strictness(boolean refusesNull, int nonNullContents, Absence whenAbsent) {

    /** That of any declaration in Java. */
    public static final Strictness NONE = new Strictness(false, 0, Absence.USUAL);

    /** What becomes of a member that the input does not have. */
    public enum Absence {
        /** What it does in Java. */
        USUAL,
        /** It is an error, unless the type has a value that stands for absence. */
        REFUSED,
        NULL,
        /** An array without elements. */
        EMPTY,
        /** The default argument of its parameter. */
        DEFAULT
    }

    public Strictness whenAbsent(Absence absence) {
        return new Strictness(refusesNull, nonNullContents, absence);
    }
}
