package dev.briskjson.spi.generated;

/** The cursor that generated code reads from. */
public interface Input {
    /** Returns where the cursor is. */
    int position();

    /** Moves from an object's opening brace to its first name, or to its closing brace. */
    void toFirstName();

    /** Moves from the end of a member's value to the next name, or to the closing brace. */
    void toNextName();

    /** Returns whether the last move found a name. */
    boolean atName();

    /** Consumes the closing brace at the cursor. */
    void close();
}
