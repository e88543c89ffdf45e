/** Runs work side by side. */
@NullMarked
package dev.briskjson.benchmarks.jobs;

import org.jspecify.annotations.NullMarked;
