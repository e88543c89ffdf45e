package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.timing.Statistics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the libraries in fresh JVMs, one at a time, in an order that alternates. */
public final class ManyTypes {
    private final Setting setting;
    private final Corpus corpus;
    private final List<Body> bodies;
    private final Path folder;

    /**
     * What a run found.
     *
     * @param medians over its JVMs, for each library that got every class right
     * @param wrong how many classes each other library got wrong
     */
    public record Outcome(int classes, Map<Library, Map<Figure, Double>> medians, Map<Library, Long> wrong) {}

    private ManyTypes(Setting setting) throws IOException {
        this.setting = setting;
        folder = Files.createDirectories(setting.folder());
        corpus = new Corpus(setting.boot());
        bodies = corpus.choose(setting.perLibrary(), setting.without());
        Body.save(bodies, folder.resolve("bodies"));
    }

    /** Uses each class this many times. After one use there are only the figures of that. */
    public static Outcome measure(Setting setting, List<Library> libraries, int uses) throws IOException {
        return new ManyTypes(setting).measure(libraries, uses);
    }

    private Outcome measure(List<Library> libraries, int uses) throws IOException {
        Map<Library, Long> wrong = new EnumMap<>(Library.class);
        for (Library library : libraries) {
            // One that does not know Jackson's annotations may well throw, so it is first only asked for its answers.
            if (library.isPeer() && !library.isJackson()) {
                run(library, 0, wrong);
            }
        }
        Map<Library, List<String>> lines = new EnumMap<>(Library.class);
        List<Library> order = new ArrayList<>(libraries);
        for (int round = 0; round < setting.jvms(); round++) {
            order.removeAll(wrong.keySet());
            for (Library library : order) {
                run(library, uses, wrong);
                lines.computeIfAbsent(library, first -> new ArrayList<>())
                        .addAll(Files.readAllLines(folder.resolve("figures")));
            }
            Collections.reverse(order);
        }
        lines.keySet().removeAll(wrong.keySet());
        Map<Library, Map<Figure, Double>> medians = new EnumMap<>(Library.class);
        lines.forEach((library, figures) -> medians.put(library, medians(figures)));
        return new Outcome(bodies.size(), medians, wrong);
    }

    /** Takes lines of a figure's name and a value. */
    private static Map<Figure, Double> medians(List<String> lines) {
        Map<Figure, Double> medians = new EnumMap<>(Figure.class);
        lines.stream()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.groupingBy(parts -> Figure.valueOf(parts[0])))
                .forEach((figure, runs) -> medians.put(
                        figure, Statistics.median(runs.stream().mapToDouble(parts -> Double.parseDouble(parts[1])))));
        return medians;
    }

    private void run(Library library, int uses, Map<Library, Long> wrong) throws IOException {
        List<String> arguments = new ArrayList<>(library.jvmArguments());
        arguments.addAll(List.of(Service.class.getName(), library.name(), String.valueOf(uses)));
        Stream.of("bodies", "answers", "figures")
                .forEach(name -> arguments.add(folder.resolve(name).toString()));
        Process process = setting.fork(library.toString(), Build.current().starter(), arguments);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("The JVM of " + library.title() + " failed.");
        }
        List<Body> answers = Body.load(folder.resolve("answers"));
        List<String> missed = IntStream.range(0, bodies.size())
                .filter(i -> !corpus.isEchoed(bodies.get(i), answers.get(i)))
                .mapToObj(i -> bodies.get(i).className())
                .toList();
        Files.write(folder.resolve(library + ".wrong"), missed);
        if (!missed.isEmpty()) {
            wrong.put(library, (long) missed.size());
        }
    }
}
