package dev.briskjson.autoconfigure.internal.shadow;

import org.jspecify.annotations.Nullable;

/**
 * A difference in one body.
 *
 * @param option the property that is known to cause it, or null
 * @param isAbsent whether the body was refused for a member that it does not have
 */
record Finding(Place place, Kind kind, @Nullable String option, boolean isAbsent) {
    Finding(Place place, Kind kind, @Nullable String option) {
        this(place, kind, option, false);
    }

    Finding(Place place, Kind kind) {
        this(place, kind, null);
    }

    /** Returns whether it holds even where the value changes from one run to the next. */
    boolean isCertain() {
        return kind == Kind.ANOTHER_NAME || option != null;
    }
}
