/** The built-in converters for numbers, text, enums and other single tokens. */
@NullMarked
package dev.briskjson.internal.codec.scalars;

import org.jspecify.annotations.NullMarked;
