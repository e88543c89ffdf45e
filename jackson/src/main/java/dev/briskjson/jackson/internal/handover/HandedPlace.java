package dev.briskjson.jackson.internal.handover;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A member or a type whose values Jackson reads. */
final class HandedPlace {
    final Type type;

    /** Null where nothing is counted. */
    final @Nullable Tally tally;

    /** The name under which its first value came, in Jackson's form. A parser passes that name faster than any other. */
    volatile @Nullable Object usualName;

    HandedPlace(Type type, @Nullable Tally tally) {
        this.type = type;
        this.tally = tally;
    }
}
