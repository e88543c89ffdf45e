package dev.briskjson.benchmarks.many;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds what the run script has built in a copy of the project. */
public record Build(Path root) {
    /** Returns the one that is running. */
    public static Build current() {
        return new Build(Path.of(System.getProperty("briskjson.root", "."))
                .toAbsolutePath()
                .normalize());
    }

    /** Returns the one of an earlier commit, which the run script has made for {@code --against}. */
    public static Build earlier() {
        return new Build(Path.of(Objects.requireNonNull(
                System.getProperty("briskjson.earlier"), "--against works only through benchmarks/run")));
    }

    /** Returns a folder for the files of a run, which stay there afterwards. */
    public Path folder(String name) {
        return root.resolve("benchmarks/target/forks").resolve(name);
    }

    /** Returns the class path of an application without the starter. */
    List<Path> application(Boot boot) throws IOException {
        Path jars = root.resolve(boot == Boot.THREE ? "benchmarks/boot-3" : "benchmarks")
                .resolve("target/dependencies.classpath");
        if (!Files.exists(jars)) {
            throw new IOException("Nothing is built for Boot " + boot + " yet: run once without --no-build.");
        }
        return Stream.concat(
                        Stream.of(Files.readString(jars).strip().split(File.pathSeparator))
                                .map(Path::of),
                        Stream.of(root.resolve("benchmarks/target/classes")))
                .toList();
    }

    public Path core() {
        return root.resolve("core/target/classes");
    }

    List<Path> starter() {
        return Stream.of("core", "jackson", "autoconfigure")
                .map(module -> root.resolve(module).resolve("target/classes"))
                .toList();
    }
}
