package dev.briskjson.models;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts a tally into words. */
final class GeneratedReport {
    private GeneratedReport() {}

    static String summary(Tally tally) {
        return tally.counts.entrySet().stream()
                .map(each -> {
                    Tally.Counts counts = each.getValue();
                    return String.format(
                            Locale.ROOT,
                            "%s: %d compared (%.0f%%), %d differ; %.0f%% served, %.0f%% without a hand-over%n",
                            each.getKey(),
                            counts.compared,
                            counts.percentCompared(),
                            counts.differing,
                            counts.percentServed(),
                            counts.percentServedAlone());
                })
                .collect(Collectors.joining());
    }

    static String of(Tally tally, long seed, int count) {
        String command = "-Dgenerated.seed=" + seed + " -Dgenerated.count=" + count;
        return command + "\n" + summary(tally)
                + table("Differences", tally.kinds)
                + table("Excused", tally.excuses)
                + table("Handed to Jackson", tally.handOvers)
                + table("Not compared, because Jackson fails", tally.skips)
                + tally.examples.entrySet().stream()
                        .map(each -> example(each.getKey(), each.getValue(), command))
                        .collect(Collectors.joining());
    }

    private static String table(String title, Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(each -> "%7d  %s\n".formatted(each.getValue(), each.getKey()))
                .collect(Collectors.joining("", "\n# " + title + "\n", ""));
    }

    private static String example(String kind, Tally.Example example, String command) {
        Tally.Case of = example.of();
        Difference difference = example.difference();
        Class<?> view = of.subject().view();
        return """

                ## %s
                rerun:    %s -Dgenerated.only=%s
                settings: %s
                view:     %s
                input:    %s  (%s)
                stock:    %s
                ours:     %s
                at %s: stock %s, ours %s
                %s""".formatted(
                        kind,
                        command,
                        of.subject().specimen().name(),
                        of.subject().settings(),
                        view == null ? "none" : view.getSimpleName(),
                        of.input(),
                        of.purpose(),
                        of.stock(),
                        of.ours(),
                        difference.path(),
                        difference.stock(),
                        difference.ours(),
                        of.source())
                // An unset char would make the report a binary file to other tools.
                .replace("\0", "\\0");
    }
}
