package dev.briskjson.autoconfigure.internal.shadow;

import org.jspecify.annotations.Nullable;

/**
 * A difference in one body.
 *
 * @param option the property that is known to cause it, or null
 */
record Finding(Place place, Kind kind, @Nullable String option) {

    Finding(Place place, Kind kind) {
        this(place, kind, null);
    }
}
