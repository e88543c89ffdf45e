/** Reads what a mapper resolved, in the same way for Jackson 2 and 3. */
@NullMarked
package dev.briskjson.jackson.internal.resolved;

import org.jspecify.annotations.NullMarked;
