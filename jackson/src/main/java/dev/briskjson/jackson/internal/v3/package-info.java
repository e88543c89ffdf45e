/** All that names the classes of Jackson 3. */
@NullMarked
package dev.briskjson.jackson.internal.v3;

import org.jspecify.annotations.NullMarked;
