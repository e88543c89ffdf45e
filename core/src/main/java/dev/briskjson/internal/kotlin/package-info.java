/** What Kotlin declares about a class. Nothing of Kotlin's is loaded until one of its classes is met. */
@NullMarked
package dev.briskjson.internal.kotlin;

import org.jspecify.annotations.NullMarked;
