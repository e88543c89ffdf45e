/** The serializer. Start at {@link dev.briskjson.JsonSerializer}. */
@NullMarked
package dev.briskjson;

import org.jspecify.annotations.NullMarked;
