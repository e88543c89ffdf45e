/** The workings of the starter. Nothing in or below this package is public API. */
@NullMarked
package dev.briskjson.autoconfigure.internal;

import org.jspecify.annotations.NullMarked;
