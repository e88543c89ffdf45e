/** The two ways of measuring: JVMs that take turns, and JMH. Both give each library a JVM of its own. */
@NullMarked
package dev.briskjson.benchmarks.timing;

import org.jspecify.annotations.NullMarked;
