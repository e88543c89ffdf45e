/** All that names the classes of Jackson 2. */
@NullMarked
package dev.briskjson.jackson.internal.v2;

import org.jspecify.annotations.NullMarked;
