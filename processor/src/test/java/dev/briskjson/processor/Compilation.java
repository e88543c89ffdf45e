package dev.briskjson.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of javac with the processor, under all of its warnings. */
record Compilation(
        boolean succeeded, List<Diagnostic<? extends JavaFileObject>> diagnostics, Path classes, Path generated) {
    static final String CLASS_PATH = System.getProperty("java.class.path");
    static final String OURS = "dev.briskjson.processor.JsonProcessor";
    static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";

    /** Compiles sources of the package {@code shop}, each of which may use our annotations and java.util unqualified. */
    static Compilation of(Path folder, String... sources) throws IOException {
        return of(folder, List.of("-processor", OURS), sources);
    }

    static Compilation of(Path folder, List<String> options, String... sources) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String source : sources) {
            Matcher name =
                    Pattern.compile("\\b(?:class|record|interface|enum) (\\w+)").matcher(source);
            assertThat(name.find()).isTrue();
            Path file = Files.createDirectories(folder.resolve("shop")).resolve(name.group(1) + ".java");
            files.add(Files.writeString(
                    file, "package shop; import dev.briskjson.annotation.*; import java.util.*; " + source));
        }
        return ofFiles(folder, options, files);
    }

    static Compilation ofFiles(Path folder, List<String> options, List<Path> files) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path generated = Files.createDirectories(folder.resolve("generated"));
        List<String> all =
                new ArrayList<>(List.of("-Xlint:all,-processing,-serial,-classfile,-path", "-Xmaxwarns", "1000"));
        all.addAll(List.of("-cp", CLASS_PATH, "-d", classes.toString(), "-s", generated.toString()));
        all.addAll(options);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            boolean succeeded = compiler.getTask(
                            null, manager, diagnostics, all, null, manager.getJavaFileObjectsFromPaths(files))
                    .call();
            return new Compilation(succeeded, diagnostics.getDiagnostics(), classes, generated);
        }
    }

    /** Returns each message after its file and line. */
    List<String> messages() {
        return diagnostics.stream()
                .map(each -> (each.getSource() == null
                                ? ""
                                : Path.of(each.getSource().toUri()).getFileName()) + ":" + each.getLineNumber() + ": "
                        + each.getMessage(Locale.ROOT))
                .toList();
    }

    /** Returns the generated sources by their file names. */
    Map<String, String> sources() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(generated)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return sources;
    }
}
