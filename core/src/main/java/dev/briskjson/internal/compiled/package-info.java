/** The engine that runs the source which the annotation processor generated. */
@NullMarked
package dev.briskjson.internal.compiled;

import org.jspecify.annotations.NullMarked;
