package dev.briskjson.models;

import dev.briskjson.models.generator.Specimen;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Counts the cases of generated classes, and keeps the shortest example of each kind of difference. */
final class Tally {
    enum Direction {
        WRITE,
        READ
    }

    record Case(
            SpecimenTrial.Subject subject,
            Direction direction,
            String purpose,
            String input,
            Object stock,
            Object ours) {
        String source() {
            return subject.specimen()
                    .withReached()
                    .map(Specimen::source)
                    .distinct()
                    .collect(Collectors.joining());
        }
    }

    record Example(Case of, Difference difference, int length) {}

    /** The cases of one direction. Those that are served did not go to Jackson whole. */
    static final class Counts {
        int skipped;
        int compared;
        int served;
        int servedAlone;
        int differing;

        double percentCompared() {
            return 100.0 * compared / (compared + skipped);
        }

        double percentServed() {
            return 100.0 * served / compared;
        }

        double percentServedAlone() {
            return 100.0 * servedAlone / compared;
        }
    }

    final Map<Direction, Counts> counts =
            new EnumMap<>(Map.of(Direction.WRITE, new Counts(), Direction.READ, new Counts()));
    final Map<String, Example> examples = new TreeMap<>();
    final Map<String, Integer> kinds = new TreeMap<>();
    final Map<String, Integer> excuses = new TreeMap<>();
    final Map<String, Integer> handOvers = new TreeMap<>();
    final Map<String, Integer> skips = new TreeMap<>();

    void skip(Direction direction, String failure) {
        counts.get(direction).skipped++;
        skips.merge(direction + " " + failure.split(":")[0], 1, Integer::sum);
    }

    void add(Case compared, List<Difference> differences, HandOvers.Summary handOver) {
        Counts count = counts.get(compared.direction());
        count.compared++;
        count.served += handOver.extent() == HandOvers.Extent.WHOLE ? 0 : 1;
        count.servedAlone += handOver.extent() == HandOvers.Extent.NONE ? 1 : 0;
        count.differing += differences.stream().allMatch(Difference::excused) ? 0 : 1;
        handOver.reasons().forEach(reason -> handOvers.merge(reason, 1, Integer::sum));
        for (Difference difference : differences) {
            if (difference.excused()) {
                excuses.merge(difference.kind(), 1, Integer::sum);
            } else {
                String kind = compared.direction()
                        + (compared.subject().view() == null ? ": " : " in a view: ")
                        + difference.kind();
                kinds.merge(kind, 1, Integer::sum);
                Example example = new Example(
                        compared,
                        difference,
                        compared.source().length() + compared.input().length());
                examples.merge(kind, example, BinaryOperator.minBy(Comparator.comparingInt(Example::length)));
            }
        }
    }
}
