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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the libraries in fresh JVMs, one at a time, in an order that alternates. */
public final class ManyTypes {
    /** The system property that has a measured JVM load the models by a class loader of their own. */
    public static final String OTHER_LOADER = "briskjson.benchmarks.other-loader";

    /** Stands in the place of a publisher, before a figure that is for all classes. */
    static final String ALL = "ALL";

    private final Setting setting;
    private final Corpus corpus;
    private final List<Body> bodies;
    private final Path folder;

    /**
     * What a run found.
     *
     * @param medians over its JVMs, for each library that got every class right
     * @param byPublisher the same over the classes of each publisher
     * @param wrong how many classes each other library got wrong
     */
    public record Outcome(
            Map<Publisher, Long> classes,
            Map<Library, Map<Figure, Double>> medians,
            Map<Publisher, Map<Library, Map<Figure, Double>>> byPublisher,
            Map<Library, Long> wrong) {}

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
        Map<Publisher, Long> classes =
                bodies.stream().collect(Collectors.groupingBy(Body::publisher, TreeMap::new, Collectors.counting()));
        Map<Publisher, Map<Library, Map<Figure, Double>>> byPublisher = new EnumMap<>(Publisher.class);
        classes.keySet().forEach(publisher -> byPublisher.put(publisher, medians(lines, publisher.name())));
        return new Outcome(classes, medians(lines, ALL), byPublisher, wrong);
    }

    /** Takes lines of a group of classes, a figure's name and a value. */
    private static Map<Library, Map<Figure, Double>> medians(Map<Library, List<String>> lines, String group) {
        Map<Library, Map<Figure, Double>> medians = new EnumMap<>(Library.class);
        lines.forEach((library, own) -> own.stream()
                .map(line -> line.split(" ", 3))
                .filter(parts -> parts[0].equals(group))
                .collect(Collectors.groupingBy(parts -> Figure.valueOf(parts[1])))
                .forEach((figure, runs) -> medians.computeIfAbsent(library, first -> new EnumMap<>(Figure.class))
                        .put(
                                figure,
                                Statistics.median(runs.stream().mapToDouble(parts -> Double.parseDouble(parts[2]))))));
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
