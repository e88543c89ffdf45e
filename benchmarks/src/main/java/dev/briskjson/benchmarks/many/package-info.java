/** Hundreds of published classes, used in turn through Spring's converters in fresh JVMs. */
@NullMarked
package dev.briskjson.benchmarks.many;

import org.jspecify.annotations.NullMarked;
