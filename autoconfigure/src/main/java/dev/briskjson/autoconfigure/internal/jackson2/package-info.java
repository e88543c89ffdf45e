/** Living beside Jackson 2. */
@NullMarked
package dev.briskjson.autoconfigure.internal.jackson2;

import org.jspecify.annotations.NullMarked;
