package dev.briskjson.internal.codec.objects;

import dev.briskjson.internal.description.Getter;
import dev.briskjson.internal.io.JsonOutput;
import org.jspecify.annotations.Nullable;

/** A writer whose work starts with one call of a getter. An engine that has a faster way makes that call itself. */
public interface ValueWriter extends MemberWriter {
    /** Returns the getter, or null if it is not always called. */
    @Nullable
    Getter sureGetter();

    /** Does the rest of {@link #write} with what the getter gave. Anything thrown is for {@link #failure}. */
    int writeValue(JsonOutput out, Object owner, @Nullable Object value, int separator);

    /** Returns what to throw for anything that went wrong in this member. */
    RuntimeException failure(Throwable thrown, Object owner);
}
