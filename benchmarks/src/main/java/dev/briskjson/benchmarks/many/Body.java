package dev.briskjson.benchmarks.many;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.util.ClassUtils;

/** A class and the JSON of one instance. A file of these is how JVMs exchange their input and their answers. */
record Body(String className, String json) {
    static List<Body> load(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split(" ", 2))
                .map(parts -> new Body(parts[0], parts[1]))
                .toList();
    }

    static void save(List<Body> bodies, Path file) throws IOException {
        Files.write(
                file,
                bodies.stream().map(body -> body.className + " " + body.json).toList());
    }

    Publisher publisher() {
        return Publisher.of(className).orElseThrow();
    }

    Class<?> type() {
        return ClassUtils.resolveClassName(className, null);
    }
}
