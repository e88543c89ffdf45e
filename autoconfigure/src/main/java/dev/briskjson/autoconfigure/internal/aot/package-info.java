/** Tells Spring's ahead-of-time processing what a native image has to keep. */
@NullMarked
package dev.briskjson.autoconfigure.internal.aot;

import org.jspecify.annotations.NullMarked;
