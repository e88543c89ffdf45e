/** The only code that depends on Jackson 3. */
@NullMarked
package dev.briskjson.autoconfigure.internal.jackson3;

import org.jspecify.annotations.NullMarked;
