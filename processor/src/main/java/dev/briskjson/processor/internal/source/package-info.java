/** Writes the source of the generated classes. */
@NullMarked
package dev.briskjson.processor.internal.source;

import org.jspecify.annotations.NullMarked;
