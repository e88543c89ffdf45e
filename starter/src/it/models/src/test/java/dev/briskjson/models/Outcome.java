package dev.briskjson.models;

import java.util.List;

/**
 * What came of one class.
 *
 * @param writes the instances that stock Jackson wrote, and that were therefore compared
 * @param reads those that it also read
 * @param skipped why stock Jackson failed on the others
 */
record Outcome(
        Class<?> type,
        int writes,
        int reads,
        List<Finding> findings,
        List<String> skipped,
        HandOvers.Summary handOvers) {
    record Finding(Class<?> type, String direction, Fill fill, Difference difference) {}

    boolean differs() {
        return findings.stream().anyMatch(finding -> !finding.difference().excused());
    }
}
