package dev.briskjson.benchmarks.timing;

import com.google.gson.JsonParser;
import dev.briskjson.benchmarks.cases.Workload;
import dev.briskjson.benchmarks.libraries.Library;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures the time to the first read and write, with the libraries taking turns at starting a fresh JVM. */
public final class StartUp {
    public static final List<Library> LIBRARIES =
            List.of(Library.JACKSON, Library.BRISK, Library.BRISK_REFLECTIVE, Library.BRISK_COMPILED);

    /** A class from each place that a library needs. With the whole class path, searching the others' jars would count. */
    private static final List<String> JACKSON = List.of(
            "tools.jackson.databind.ObjectMapper",
            "tools.jackson.core.JsonParser",
            "com.fasterxml.jackson.annotation.JsonProperty");

    private static final List<String> BRISK = List.of(
            "dev.briskjson.JsonSerializer", "org.objectweb.asm.ClassWriter", "org.jspecify.annotations.Nullable");

    private StartUp() {}

    /** Returns each library's times in milliseconds, in ascending order. */
    public static Map<Library, List<Double>> measure(int rounds, List<String> jvmArguments) throws IOException {
        byte[] order;
        try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream("order.json"))) {
            order = in.readAllBytes();
        }
        Map<Library, List<Double>> times = new EnumMap<>(Library.class);
        for (int round = 0; round < rounds; round++) {
            for (Library library : LIBRARIES) {
                times.computeIfAbsent(library, first -> new ArrayList<>()).add(once(library, order, jvmArguments));
            }
        }
        times.values().forEach(Collections::sort);
        return times;
    }

    private static double once(Library library, byte[] order, List<String> jvmArguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(Plan.JAVA));
        command.addAll(jvmArguments);
        command.addAll(List.of("-cp", classPath(library), FirstUse.class.getName(), library.name()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(order);
        }
        String[] answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\\R", 2);
        if (process.onExit().join().exitValue() != 0
                || !JsonParser.parseString(answer[1])
                        .equals(JsonParser.parseString(new String(order, StandardCharsets.UTF_8)))) {
            throw new IOException(library.title() + " did not give the order back.");
        }
        return Long.parseLong(answer[0]) / 1e6;
    }

    private static String classPath(Library library) {
        return Stream.concat((library.isPeer() ? JACKSON : BRISK).stream(), Stream.of(FirstUse.class.getName()))
                .map(StartUp::placeOf)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String placeOf(String className) {
        try {
            Class<?> type = Class.forName(className, false, StartUp.class.getClassLoader());
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException("cannot find " + className, e);
        }
    }
}
