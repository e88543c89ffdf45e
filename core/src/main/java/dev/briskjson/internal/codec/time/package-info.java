/** The converters for dates, times, durations and zones. {@code TimeCodecs} is the way in. */
@NullMarked
package dev.briskjson.internal.codec.time;

import org.jspecify.annotations.NullMarked;
