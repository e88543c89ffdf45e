/** Turns the compiler's model of a type into a class that reflection can look at. */
@NullMarked
package dev.briskjson.processor.internal.stub;

import org.jspecify.annotations.NullMarked;
