package dev.briskjson.models;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outcomes as text, with the commonest of each kind first. */
final class Report {
    private static final int EXAMPLES = 5;

    private final List<Outcome> outcomes;
    private final StringBuilder text = new StringBuilder();

    private Report(List<Outcome> outcomes) {
        this.outcomes = outcomes;
    }

    static String of(List<Outcome> outcomes, List<String> log) {
        Report report = new Report(outcomes);
        report.text.append(summary(outcomes));
        report.findings("Differences and failures", false);
        report.findings("Excused differences", true);
        report.handOvers();
        report.messages(
                "Hand-overs by logged reason (log lines)",
                log.stream().filter(Report::isHandOver).toList(),
                line -> Messages.gist(line.replaceFirst(".*?because ", "").replaceFirst("\\. [A-Z].*", "")));
        report.messages(
                "Other log lines",
                log.stream().filter(line -> !isHandOver(line)).toList(),
                Messages::gist);
        report.messages(
                "Not compared, because of stock Jackson (instances)",
                outcomes.stream()
                        .flatMap(each -> each.skipped().stream()
                                .map(why -> why + " <- " + each.type().getName()))
                        .toList(),
                line -> Messages.gist(line.replaceFirst(" <- .*", "")));
        report.classes();
        return report.text.toString();
    }

    static String summary(List<Outcome> outcomes) {
        List<Outcome> compared =
                outcomes.stream().filter(each -> each.writes() > 0).toList();
        return "%d classes; %d instances written and %d read%n"
                        .formatted(
                                outcomes.size(),
                                outcomes.stream().mapToInt(Outcome::writes).sum(),
                                outcomes.stream().mapToInt(Outcome::reads).sum())
                + share("compared in writing", outcomes, each -> each.writes() > 0)
                + share("compared in reading", outcomes, each -> each.reads() > 0)
                + share("differ or fail", compared, Outcome::differs)
                + share(
                        "go to Jackson whole",
                        compared,
                        each -> each.handOvers().extent() == HandOvers.Extent.WHOLE)
                + share(
                        "hand some values over",
                        compared,
                        each -> each.handOvers().extent() == HandOvers.Extent.VALUES)
                + share("need no hand-over", compared, each -> each.handOvers().extent() == HandOvers.Extent.NONE);
    }

    private static String share(String label, List<Outcome> all, Predicate<Outcome> test) {
        long count = all.stream().filter(test).count();
        return String.format(Locale.ROOT, "%6d %5.1f%%  %s%n", count, 100.0 * count / all.size(), label);
    }

    private static boolean isHandOver(String line) {
        return line.contains("Jackson") && line.contains("because ");
    }

    private void findings(String title, boolean excused) {
        heading(title);
        Stream<Outcome.Finding> findings = outcomes.stream()
                .flatMap(each -> each.findings().stream())
                .filter(each -> each.difference().excused() == excused);
        groups(findings, each -> each.direction() + ": " + each.difference().kind())
                .forEach((kind, group) -> {
                    // One cause shows in every class that reaches it, so each example is another member, at its
                    // shortest path.
                    Map<String, List<Outcome.Finding>> byMember = groups(
                            group.stream(),
                            each -> each.difference().path().equals("$")
                                    ? each.type().getName()
                                    : each.difference()
                                            .path()
                                            .replaceAll("\\[[^]]*]", "")
                                            .replaceFirst(".*\\.", ""));
                    line(
                            "%n%s (%d classes, %d members)",
                            kind,
                            group.stream().map(Outcome.Finding::type).distinct().count(),
                            byMember.size());
                    byMember.values().stream()
                            .limit(EXAMPLES)
                            .map(same -> Collections.min(
                                    same,
                                    Comparator.comparingInt(
                                            each -> each.difference().path().length())))
                            .forEach(this::example);
                });
    }

    private void example(Outcome.Finding finding) {
        Difference difference = finding.difference();
        line("    %s %s (%s)", finding.type().getName(), difference.path(), finding.fill());
        line("        stock: %s%n        ours:  %s", difference.stock(), difference.ours());
    }

    private void handOvers() {
        heading("Hand-overs by the counter's scope and reason (classes)");
        groups(outcomes.stream().flatMap(each -> each.handOvers().reasons().stream()), Function.identity())
                .forEach((reason, group) -> line("%6d  %s", group.size(), reason));
    }

    private void messages(String title, List<String> messages, Function<String, String> gist) {
        heading(title);
        groups(messages.stream(), gist).forEach((kind, group) -> {
            line("%6d  %s", group.size(), kind);
            group.stream()
                    .distinct()
                    .limit(group.size() > 3 ? 2 : 1)
                    .forEach(example -> line("            %.400s", example));
        });
    }

    private void classes() {
        heading("Classes (result, hand-over, instances written/read)");
        for (Outcome each : outcomes) {
            String result = each.writes() == 0 ? "skipped" : each.differs() ? "DIFFERS" : "same";
            line(
                    "%-7s %-6s %d/%d %s",
                    result,
                    each.handOvers().extent(),
                    each.writes(),
                    each.reads(),
                    each.type().getName());
        }
    }

    private static <T> Map<String, List<T>> groups(Stream<T> items, Function<T, String> key) {
        Map<String, List<T>> largestFirst = new LinkedHashMap<>();
        items.collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList())).entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .forEach(group -> largestFirst.put(group.getKey(), group.getValue()));
        return largestFirst;
    }

    private void heading(String title) {
        line("%n== %s", title);
    }

    private void line(String format, Object... arguments) {
        text.append(format.formatted(arguments)).append('\n');
    }
}
