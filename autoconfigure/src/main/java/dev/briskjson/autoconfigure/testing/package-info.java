/** For an application's own tests. */
@NullMarked
package dev.briskjson.autoconfigure.testing;

import org.jspecify.annotations.NullMarked;
