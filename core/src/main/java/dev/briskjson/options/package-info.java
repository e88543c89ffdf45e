/** The settings of a serializer. */
@NullMarked
package dev.briskjson.options;

import org.jspecify.annotations.NullMarked;
