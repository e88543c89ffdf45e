/** The form in which converters run inside the serializer. */
@NullMarked
package dev.briskjson.internal.codec;

import org.jspecify.annotations.NullMarked;
