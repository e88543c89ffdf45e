/** Decides which types are left to Jackson, and hands them over. */
@NullMarked
package dev.briskjson.autoconfigure.internal.fallback;

import org.jspecify.annotations.NullMarked;
