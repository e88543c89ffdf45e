package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.timing.Plan;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What all JVMs of a run have in common.
 *
 * @param perLibrary how many classes are taken from each published library
 * @param without the names of classes that are then left out
 * @param jvms for each column
 * @param folder for the files of the run
 */
public record Setting(
        Boot boot, int perLibrary, List<String> without, int jvms, List<String> jvmArguments, Path folder) {
    public static final int CLASSES_PER_LIBRARY = 24;

    /**
     * Starts a JVM from the file {@code name.args}, with which anyone can start it again, as under a profiler.
     *
     * @param added to the application's class path. It comes last, or each of Spring's classes would be sought in it.
     * @param arguments the JVM's own, the main class and the program's
     */
    Process fork(String name, List<Path> added, List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(Plan.HEAP);
        all.addAll(jvmArguments);
        all.add("-cp");
        all.add(Stream.concat(Build.current().application(boot).stream(), added.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)));
        all.addAll(arguments);
        Path file = Files.write(
                folder.resolve(name + ".args"),
                all.stream().map(Setting::quoted).toList());
        return new ProcessBuilder(Plan.JAVA, "@" + file)
                .inheritIO()
                .redirectInput(ProcessBuilder.Redirect.PIPE)
                .start();
    }

    private static String quoted(String argument) {
        return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
