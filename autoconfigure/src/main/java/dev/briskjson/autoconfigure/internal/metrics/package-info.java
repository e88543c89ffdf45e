/** The meters, with and without Micrometer. */
@NullMarked
package dev.briskjson.autoconfigure.internal.metrics;

import org.jspecify.annotations.NullMarked;
