package dev.briskjson.spi.generated;

/**
 * The cursor that generated code reads from. Between members it works with a lead: a number that stands for what comes
 * next, and that only {@link MemberName#take} and {@link #isEnd} can interpret.
 */
public interface Input {
    /** Returns where the cursor is. */
    int position();

    /** Moves from an object's opening brace towards its first name, or to its closing brace, and returns the lead. */
    long firstLead();

    /** Moves from the end of a member's value towards the next name, or to the closing brace, and returns the lead. */
    long nextLead();

    /** Returns whether a lead stands for the closing brace. */
    boolean isEnd(long lead);

    /** Consumes the closing brace at the cursor. */
    void close();
}
