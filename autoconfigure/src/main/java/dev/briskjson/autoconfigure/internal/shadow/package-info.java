/** Shadow mode: compares our result for a sampled body with Jackson's, and says what differs without showing any data. */
@NullMarked
package dev.briskjson.autoconfigure.internal.shadow;

import org.jspecify.annotations.NullMarked;
