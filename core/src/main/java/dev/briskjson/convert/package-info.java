/** The extension points: converters, their factories, and customizers for classes that cannot be annotated. */
@NullMarked
package dev.briskjson.convert;

import org.jspecify.annotations.NullMarked;
