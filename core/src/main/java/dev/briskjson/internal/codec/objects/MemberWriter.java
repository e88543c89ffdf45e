package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.io.JsonOutput;

/** Writes what one member contributes to its object: usually a name and a value, but maybe nothing, or many. */
public interface MemberWriter {
    /**
     * Writes each name after {@code separator}, which is the opening brace until something has been written.
     *
     * @return the separator for what follows
     */
    int write(JsonOutput out, Object owner, int separator);
}
