package dev.briskjson.benchmarks.timing;

/** The time and the allocation of one operation, averaged over one turn or one JMH iteration. */
public record Sample(double nanos, double bytes) {}
