/** The libraries compared, each set up for its best speed at the same result: nulls written and doubles exact. */
@NullMarked
package dev.briskjson.benchmarks.libraries;

import org.jspecify.annotations.NullMarked;
