/** Reads Jackson's annotations by name, so that Jackson need not be there, and knows which of them we translate. */
@NullMarked
package dev.briskjson.internal.jackson;

import org.jspecify.annotations.NullMarked;
