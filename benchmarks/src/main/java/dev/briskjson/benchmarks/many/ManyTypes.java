package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.libraries.Library;
import dev.briskjson.benchmarks.timing.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** Runs the libraries in fresh JVMs, one at a time, in an order that alternates. */
public final class ManyTypes {
    public static final int CLASSES_PER_LIBRARY = 48;

    private final Corpus corpus = new Corpus();
    private final List<Body> bodies;
    private final List<String> jvmArguments;
    private final Path folder;

    /**
     * What a run found.
     *
     * @param medians over its JVMs, for each library that got every class right
     * @param wrong how many classes each other library got wrong
     */
    public record Outcome(int classes, Map<Library, Map<Figure, Double>> medians, Map<Library, Long> wrong) {}

    private ManyTypes(int perLibrary, List<String> jvmArguments, Path folder) throws IOException {
        this.jvmArguments = jvmArguments;
        this.folder = folder;
        bodies = corpus.choose(perLibrary);
        Body.save(bodies, folder.resolve("bodies"));
    }

    public static Outcome measure(
            List<Library> libraries, int perLibrary, int uses, int jvms, List<String> jvmArguments) throws IOException {
        Path folder = Files.createTempDirectory("briskjson");
        try {
            return new ManyTypes(perLibrary, jvmArguments, folder).measure(libraries, uses, jvms);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private Outcome measure(List<Library> libraries, int uses, int jvms) throws IOException {
        Map<Library, Long> wrong = new EnumMap<>(Library.class);
        for (Library library : libraries) {
            // One that does not know Jackson's annotations may well throw, so it is first only asked for its answers.
            if (library.isPeer() && !library.isJackson()) {
                run(library, 0, wrong);
            }
        }
        Map<Library, List<List<String>>> runs = new EnumMap<>(Library.class);
        List<Library> order = new ArrayList<>(libraries);
        for (int round = 0; round < jvms; round++) {
            order.removeAll(wrong.keySet());
            for (Library library : order) {
                run(library, uses, wrong);
                runs.computeIfAbsent(library, first -> new ArrayList<>())
                        .add(Files.readAllLines(folder.resolve("figures")));
            }
            Collections.reverse(order);
        }
        runs.keySet().removeAll(wrong.keySet());
        Map<Library, Map<Figure, Double>> medians = new EnumMap<>(Library.class);
        runs.forEach((library, figures) -> medians.put(library, medians(figures)));
        return new Outcome(bodies.size(), medians, wrong);
    }

    private static Map<Figure, Double> medians(List<List<String>> runs) {
        Map<Figure, Double> medians = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            int line = List.of(Figure.values()).indexOf(figure);
            List<Double> sorted = runs.stream()
                    .map(run -> Double.valueOf(run.get(line)))
                    .sorted()
                    .toList();
            medians.put(figure, sorted.get(sorted.size() / 2));
        }
        return medians;
    }

    private void run(Library library, int uses, Map<Library, Long> wrong) throws IOException {
        List<String> command = new ArrayList<>(List.of(Plan.JAVA));
        command.addAll(Plan.HEAP);
        command.addAll(library.jvmArguments());
        command.addAll(jvmArguments);
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Service.class.getName(),
                library.name(),
                String.valueOf(uses)));
        Stream.of("bodies", "answers", "figures")
                .forEach(name -> command.add(folder.resolve(name).toString()));
        if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
            throw new IOException("The JVM of " + library.title() + " failed.");
        }
        List<Body> answers = Body.load(folder.resolve("answers"));
        long count = IntStream.range(0, bodies.size())
                .filter(i -> !corpus.isEchoed(bodies.get(i), answers.get(i)))
                .count();
        if (count > 0) {
            wrong.put(library, count);
        }
    }
}
