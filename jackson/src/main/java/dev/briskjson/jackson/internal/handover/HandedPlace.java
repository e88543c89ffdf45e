package dev.briskjson.jackson.internal.handover;

import dev.briskjson.internal.text.ShortText;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A member or a type whose values Jackson reads. */
final class HandedPlace {
    final Type type;

    /** Null where nothing is counted. */
    final @Nullable Tally tally;

    /** The name under which its first value came. That name is passed faster than any other. */
    volatile @Nullable UsualName usualName;

    /** {@code lead} is the name with the comma before it and the colon after it, or null if that is long. */
    record UsualName(Object inJacksonsForm, @Nullable ShortText lead) {}

    HandedPlace(Type type, @Nullable Tally tally) {
        this.type = type;
        this.tally = tally;
    }
}
