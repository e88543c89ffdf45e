/** The exceptions, all unchecked. */
@NullMarked
package dev.briskjson.error;

import org.jspecify.annotations.NullMarked;
