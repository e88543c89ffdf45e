/** The built-in converters for numbers, text, enums and other single tokens. */
@NullMarked
package dev.briskjson.internal.converters.scalars;

import org.jspecify.annotations.NullMarked;
