/** Translates Jackson's annotations by name, for the core alone and the processor, where there is no mapper to ask. */
@NullMarked
package dev.briskjson.internal.translation;

import org.jspecify.annotations.NullMarked;
