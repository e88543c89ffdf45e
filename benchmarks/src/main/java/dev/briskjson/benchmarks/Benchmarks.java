package dev.briskjson.benchmarks;

import dev.briskjson.benchmarks.cases.Case;
import dev.briskjson.benchmarks.cases.Row;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.http.HttpComparison;
import dev.briskjson.benchmarks.http.Scenario;
import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.many.Boot;
import dev.briskjson.benchmarks.many.Build;
import dev.briskjson.benchmarks.many.Contender;
import dev.briskjson.benchmarks.many.Figure;
import dev.briskjson.benchmarks.many.FirstRequests;
import dev.briskjson.benchmarks.many.ManyTypes;
import dev.briskjson.benchmarks.many.Setting;
import dev.briskjson.benchmarks.timing.JmhForks;
import dev.briskjson.benchmarks.timing.Peak;
import dev.briskjson.benchmarks.timing.Plan;
import dev.briskjson.benchmarks.timing.Results;
import dev.briskjson.benchmarks.timing.StartUp;
import dev.briskjson.benchmarks.timing.TurnTaking;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command line. */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description = "Checks each library's answers, measures the right ones and prints Markdown tables.%n",
        footer = {
            "",
            "JAVA_HOME chooses the JDK. The rows of twitter, citm and canada need twitter.json, citm_catalog.json and",
            "canada.json (from the repository simdjson/simdjson-data) in ../shared/data/documents, and are skipped",
            "without them. JAVA_OPTS=-Dbriskjson.data=DIR looks in DIR/documents.",
            "The exit status is 1 if one of Brisk's answers is wrong."
        })
public final class Benchmarks implements Callable<Integer> {

    @Option(
            names = {"-l", "--libraries"},
            split = ",",
            paramLabel = "NAME",
            description =
                    "Of ${COMPLETION-CANDIDATES}. Default: all but avaje, brisk-reflective and brisk-compiled, and blackbird only from JDK 25. Ratios are to the first of these that takes part.")
    private Set<Library> libraries = Library.defaults();

    @Option(
            names = {"-w", "--workloads"},
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}. Default: the first five.")
    private Set<Workload> workloads = EnumSet.copyOf(Workload.STANDARD);

    @Option(
            names = {"-c", "--cases"},
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}. Default: read,write.")
    private Set<Case> cases = EnumSet.noneOf(Case.class);

    @Option(names = "--variants", description = "Short for --cases indented,sorted,shuffled,unknown,snake-case.")
    private boolean variants;

    @Option(
            names = "--compare",
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}. Compare each library with its own plain reading and writing.")
    private Set<Comparison> comparisons = EnumSet.noneOf(Comparison.class);

    @Option(
            names = "--http",
            description =
                    "Instead of the libraries, compare the starter with stock Spring Boot through Tomcat, on loopback. It needs no other tool, and takes only --warmup (default 60), --time (default 5) and -J.")
    private boolean http;

    @Option(
            names = "--scenario",
            description =
                    "With --http: served (the default); left-to-jackson, with bodies whose every value is handed over; preset-jackson, against the preset web; shadow, at the default rate; or webflux, on Netty.")
    private @Nullable Scenario scenario;

    @Option(names = "--chart", paramLabel = "FILE", description = "Also draw the speeds, as SVG.")
    private @Nullable Path chart;

    @Option(
            names = {"-a", "--allocation"},
            description = "Also print the bytes that one operation allocates.")
    private boolean allocation;

    @Option(
            names = "--warmup",
            paramLabel = "SECONDS",
            description =
                    "The most for each JVM, which stops sooner once its compiler has gone quiet. Default: 20. A JMH fork always takes all of it, by default 8.")
    private @Nullable Double warmUpSeconds;

    @Option(
            names = {"-t", "--time"},
            paramLabel = "SECONDS",
            description = "For each library on each row. Default: 1.")
    private @Nullable Double seconds;

    @Option(
            names = {"-q", "--quick"},
            description = "Short for --time 0.48 and, without JMH, --warmup 10.")
    private boolean quick;

    @Option(
            names = "--isolated",
            description =
                    "Warm only the chosen rows. Otherwise each JVM also reads and writes the first five workloads, as an application would.")
    private boolean isolated;

    @Option(
            names = "--jmh",
            arity = "0..1",
            fallbackValue = "3",
            paramLabel = "FORKS",
            description =
                    "Measure with JMH, in this many forks for each library (3 if not given), and not by taking turns.")
    private @Nullable Integer forks;

    @Option(
            names = "--start-up",
            arity = "0..1",
            fallbackValue = "15",
            paramLabel = "JVMS",
            description =
                    "In place of the rows, time the first read and write of an order for Jackson and the three engines, in this many fresh JVMs each (15 if not given).")
    private @Nullable Integer freshJvms;

    @Option(
            names = "--many-types",
            arity = "0..1",
            fallbackValue = "5",
            paramLabel = "JVMS",
            description =
                    "In place of the rows, use about 240 published classes in turn through Spring's converters, in this many fresh JVMs for each library (5 if not given). It takes only --libraries, --first-use, --other-loader, --boot, --classes, --without and -J.")
    private @Nullable Integer manyTypesJvms;

    @Option(names = "--first-use", description = "With --many-types: stop after the first use of each class.")
    private boolean firstUse;

    @Option(
            names = "--other-loader",
            description = "With --many-types: load the classes by a loader of their own, as DevTools does.")
    private boolean otherLoader;

    @Option(
            names = "--peak",
            arity = "0..1",
            fallbackValue = "5",
            paramLabel = "JVMS",
            description =
                    "In place of the rows, time Brisk after one second of use and at its peak, in this many fresh JVMs for each workload (5 if not given). It takes only --workloads, --against and -J.")
    private @Nullable Integer peakJvms;

    @Option(
            names = "--first-requests",
            arity = "0..1",
            fallbackValue = "5",
            paramLabel = "JVMS",
            description =
                    "In place of the rows, time the start of a server with a route for each published class, and the first request to each, for stock Spring Boot and each value of briskjson.prepare, in this many fresh JVMs each (5 if not given). It takes only --against, --boot, --classes, --without and -J.")
    private @Nullable Integer firstRequestsJvms;

    @Option(
            names = "--against",
            paramLabel = "COMMIT",
            description = "With --first-requests or --peak: also this commit, which is built once.")
    private @Nullable String against;

    @Option(
            names = "--boot",
            paramLabel = "LINE",
            description =
                    "For the published classes: Spring Boot 4 (the default), or 3 with Jackson 2, where the libraries are only jackson, brisk and, if named, brisk-reflective.")
    private Boot boot = Boot.FOUR;

    @Option(
            names = "--classes",
            paramLabel = "COUNT",
            description = "Take this many published classes from each of their ten libraries. Default: 24.")
    private int classesPerLibrary = Setting.CLASSES_PER_LIBRARY;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "CLASS",
            description = "Leave these published classes out for all, and say so below the table.")
    private List<String> without = new ArrayList<>();

    @Option(
            names = {"-J", "--jvm"},
            paramLabel = "ARGUMENT",
            description = "Pass an argument to every measured JVM, as in -J-XX:+UseParallelGC. Repeatable.")
    private List<String> jvmArguments = new ArrayList<>();

    @Option(names = "--no-build", description = "Use the classes as they were last compiled.")
    @SuppressWarnings("UnusedVariable") // The run script acts on it.
    private boolean noBuild;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this text.")
    @SuppressWarnings("UnusedVariable") // picocli acts on it.
    private boolean help;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    Benchmarks() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        System.exit(new CommandLine(new Benchmarks()).setOut(out).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (freshJvms != null) {
            printStartUp(freshJvms);
            return 0;
        }
        if (peakJvms != null) {
            printPeak(peakJvms);
            return 0;
        }
        if (manyTypesJvms != null) {
            return compareOnManyTypes(manyTypesJvms);
        }
        if (firstRequestsJvms != null) {
            return compareFirstRequests(firstRequestsJvms);
        }
        for (String option :
                List.of("--first-use", "--other-loader", "--against", "--boot", "--classes", "--without")) {
            if (isGiven(option)) {
                throw new ParameterException(
                        spec.commandLine(), option + " needs --many-types, --first-requests or --peak");
            }
        }
        if (http) {
            return compareServers();
        } else if (scenario != null) {
            throw new ParameterException(spec.commandLine(), "--scenario goes only with --http");
        }
        List<Row> rows = Row.of(chosenCases(), workloads);
        Plan plan = plan(rows);
        Results results = measure(plan);
        print(new Report(plan.libraries(), rows, results), plan);
        boolean briskIsWrong = plan.libraries().stream()
                .filter(library -> !library.isPeer())
                .anyMatch(own ->
                        rows.stream().anyMatch(row -> results.fault(own, row).isPresent()));
        return briskIsWrong ? 1 : 0;
    }

    private void allowOnly(String mode, String... others) {
        for (var option : spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (!List.of(mode, "--jvm", "--no-build").contains(name)
                    && !List.of(others).contains(name)) {
                throw new ParameterException(spec.commandLine(), name + " does not go with " + mode);
            }
        }
    }

    private boolean isGiven(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    private Setting setting(String mode, int jvms) {
        if (jvms < 1 || classesPerLibrary < 1) {
            throw new ParameterException(spec.commandLine(), "--" + mode + " needs at least one JVM and one class");
        }
        return new Setting(
                boot,
                classesPerLibrary,
                without,
                jvms,
                jvmArguments,
                Build.current().folder(mode + "-boot-" + boot));
    }

    private int compareOnManyTypes(int jvms) throws IOException {
        allowOnly("--many-types", "--libraries", "--first-use", "--other-loader", "--boot", "--classes", "--without");
        if (otherLoader) {
            jvmArguments.add("-D" + ManyTypes.OTHER_LOADER + "=true");
        }
        Set<Library> possible = boot == Boot.THREE
                ? EnumSet.of(Library.JACKSON, Library.BRISK, Library.BRISK_REFLECTIVE)
                : EnumSet.complementOf(EnumSet.of(Library.BRISK_COMPILED, Library.AVAJE));
        if (isGiven("--libraries") && !possible.containsAll(libraries)) {
            throw new ParameterException(spec.commandLine(), "--many-types on Boot " + boot + " has only " + possible);
        }
        Setting setting = setting("many-types", jvms);
        ManyTypes.Outcome outcome = ManyTypes.measure(
                setting, possible.stream().filter(libraries::contains).toList(), firstUse ? 1 : Figure.ALL_USES);
        print(ManyTypesReport.of(outcome), setting);
        return outcome.wrong().keySet().stream().allMatch(Library::isPeer) ? 0 : 1;
    }

    private int compareFirstRequests(int jvms) throws IOException {
        allowOnly("--first-requests", "--against", "--boot", "--classes", "--without");
        Setting setting = setting("first-requests", jvms);
        List<Contender> contenders = new ArrayList<>(Contender.standard());
        if (against != null) {
            contenders.add(Contender.of(against.replace('/', '-'), Build.earlier()));
        }
        FirstRequests.Outcome outcome = FirstRequests.measure(
                setting,
                contenders,
                FirstRequests.WARM_UP_REQUESTS,
                spec.commandLine().getErr()::println);
        print(FirstRequestsReport.of(outcome), setting);
        return outcome.hasFailures() ? 1 : 0;
    }

    private void print(String report, Setting setting) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        out.println(report);
        setting.without().forEach(className -> out.println("Left out: " + className + "."));
        out.println(Machine.describe() + ". Boot " + setting.boot() + ". Medians of " + setting.jvms()
                + " fresh JVMs each.");
        out.println("To start one again: java @" + setting.folder().resolve("NAME.args"));
    }

    private int compareServers() throws IOException {
        allowOnly("--http", "--scenario", "--warmup", "--time");
        HttpComparison.Outcome outcome = HttpComparison.measure(
                Objects.requireNonNullElse(scenario, Scenario.SERVED),
                duration("--warmup", Objects.requireNonNullElse(warmUpSeconds, 60.0)),
                duration("--time", Objects.requireNonNullElse(seconds, 5.0)),
                jvmArguments,
                spec.commandLine().getErr()::println);
        spec.commandLine().getOut().println(HttpReport.of(outcome));
        printMethod(outcome.warnings(), outcome.method());
        return 0;
    }

    private void printPeak(int jvms) throws IOException {
        allowOnly("--peak", "--workloads", "--against");
        if (jvms < 1) {
            throw new ParameterException(spec.commandLine(), "--peak needs at least one JVM");
        }
        Map<String, Path> builds = new LinkedHashMap<>();
        builds.put("now", Build.current().core());
        if (against != null) {
            builds.put(against, Build.earlier().core());
        }
        List<Workload> present = workloads.stream()
                .filter(each -> each.missingFile().isEmpty())
                .sorted()
                .toList();
        spec.commandLine()
                .getOut()
                .println(PeakReport.of(new Peak(Peak.USUAL, jvmArguments).measure(builds, present, jvms)) + "\n"
                        + Machine.describe() + ". " + jvms + " fresh JVMs each, in turns.");
    }

    private void printStartUp(int jvms) throws IOException {
        if (jvms < 1) {
            throw new ParameterException(spec.commandLine(), "--start-up needs at least one JVM");
        }
        Map<Library, List<Double>> times = StartUp.measure(jvms, jvmArguments);
        double jackson = Objects.requireNonNull(times.get(Library.JACKSON)).get(jvms / 2);
        MarkdownTable table = new MarkdownTable(List.of("median, ms", "range, ms", "times as fast"));
        times.forEach((library, sorted) -> table.add(
                library.title(),
                List.of(
                        String.format(Locale.ROOT, "%.0f", sorted.get(jvms / 2)),
                        String.format(Locale.ROOT, "%.0f to %.0f", sorted.get(0), sorted.get(jvms - 1)),
                        String.format(Locale.ROOT, "%.2f", jackson / sorted.get(jvms / 2)))));
        spec.commandLine()
                .getOut()
                .println(table + "\n" + Machine.describe() + ". " + jvms + " fresh JVMs each, in turns.");
    }

    private Set<Case> chosenCases() {
        Set<Case> chosen = new HashSet<>(cases);
        if (variants) {
            chosen.addAll(Case.VARIANTS);
        }
        comparisons.forEach(comparison -> chosen.addAll(comparison.cases()));
        return chosen.isEmpty() ? Case.STANDARD : chosen;
    }

    private Plan plan(List<Row> rows) {
        if (forks != null && forks < 1) {
            throw new ParameterException(spec.commandLine(), "--jmh needs at least one fork");
        }
        if (forks != null && rows.stream().anyMatch(row -> row.kind().threads() > 1)) {
            throw new ParameterException(spec.commandLine(), "--jmh measures only one thread");
        }
        if (chart != null && (Files.isDirectory(chart) || !Files.isDirectory(chart.resolveSibling(".")))) {
            throw new ParameterException(spec.commandLine(), "--chart needs a file in a folder that exists");
        }
        List<Row> background = isolated ? List.of() : Row.of(Case.STANDARD, Workload.STANDARD);
        return new Plan(
                libraries.stream().sorted().toList(),
                rows.stream().filter(Row::isAvailable).toList(),
                Stream.concat(background.stream(), rows.stream())
                        .distinct()
                        .filter(Row::isAvailable)
                        .toList(),
                duration(
                        "--warmup",
                        Objects.requireNonNullElse(warmUpSeconds, forks != null ? 8.0 : quick ? 10.0 : 20.0)),
                duration("--time", Objects.requireNonNullElse(seconds, quick ? 0.48 : 1.0)),
                jvmArguments);
    }

    private Duration duration(String option, double value) {
        long millis = Math.round(value * 1000);
        if (millis < 1) {
            throw new ParameterException(spec.commandLine(), option + " needs a positive number of seconds");
        }
        return Duration.ofMillis(millis);
    }

    private Results measure(Plan plan) throws IOException {
        if (plan.rows().isEmpty()) {
            return new Results();
        }
        Consumer<String> progress = spec.commandLine().getErr()::println;
        return forks == null ? TurnTaking.measure(plan, progress) : JmhForks.measure(plan, forks, progress);
    }

    private void print(Report report, Plan plan) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        out.println(report.speed());
        for (Comparison comparison : new TreeSet<>(comparisons)) {
            out.println(comparison.table(report.libraries(), report.rows(), report.results()));
        }
        if (allocation) {
            out.println(report.allocation());
        }
        if (!report.notes().isEmpty()) {
            out.println("Not timed, because the answer is wrong or the document is absent:\n");
            out.println(String.join("\n", report.notes()) + "\n");
        }
        printMethod(
                report.results().warnings(),
                String.format(
                        Locale.ROOT,
                        "%s; up to %.2f s of warm-up over %d rows, then %.2f s for each figure",
                        forks == null
                                ? "One JVM for each library, in turns of "
                                        + plan.turn().toMillis() + " ms"
                                : "JMH, forks for each library: " + forks,
                        plan.warmUp().toMillis() / 1000.0,
                        plan.warmedRows().size(),
                        plan.time().toMillis() / 1000.0));
        if (chart != null) {
            Files.writeString(chart, Chart.draw(report, Machine.describe()));
        }
    }

    private void printMethod(List<String> warnings, String method) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        warnings.forEach(warning -> out.println("Warning: " + warning + "\n"));
        out.println(Machine.describe() + ".");
        out.println(method + "; ± is two standard errors. JVM arguments: "
                + String.join(
                        " ",
                        Stream.concat(Plan.HEAP.stream(), jvmArguments.stream()).toList()));
        out.flush();
    }
}
