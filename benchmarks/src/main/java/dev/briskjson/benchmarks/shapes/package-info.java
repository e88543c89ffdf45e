/** Classes that use more of Jackson's annotations than names. */
@NullMarked
package dev.briskjson.benchmarks.shapes;

import org.jspecify.annotations.NullMarked;
