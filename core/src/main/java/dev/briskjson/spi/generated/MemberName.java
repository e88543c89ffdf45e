package dev.briskjson.spi.generated;

/** A member's name as the serializer's options spell it, with its quotes and colon. */
public interface MemberName {
    /** Consumes the name if exactly that comes next, given the latest lead. The answer may be a false no. */
    boolean take(Input in, long lead);

    /** Writes the separator and the name, and returns the separator for what follows. */
    int write(Output out, int separator);
}
