/** The command behind {@code benchmarks/run}, and the tables that it prints. */
@NullMarked
package dev.briskjson.benchmarks;

import org.jspecify.annotations.NullMarked;
