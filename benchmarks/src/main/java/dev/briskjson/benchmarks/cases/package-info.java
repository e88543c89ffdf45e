/** What is measured. A row of the table is a case applied to a workload, so a new one of either adds rows for all of the other. */
@NullMarked
package dev.briskjson.benchmarks.cases;

import org.jspecify.annotations.NullMarked;
