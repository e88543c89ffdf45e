/** Hundreds of published classes, used in fresh JVMs through Spring's converters or through a server. */
@NullMarked
package dev.briskjson.benchmarks.many;

import org.jspecify.annotations.NullMarked;
