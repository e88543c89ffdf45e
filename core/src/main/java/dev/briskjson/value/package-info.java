/** Value types for shapes that Java has no type for. */
@NullMarked
package dev.briskjson.value;

import org.jspecify.annotations.NullMarked;
