package dev.briskjson.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles Java source against the classes under test. */
public final class CompiledSource {
    private static final String PROCESSOR = "dev.briskjson.processor.JsonProcessor";

    private CompiledSource() {}

    /** Returns a new class loader with the classes of one source file; fails with the compiler's messages. */
    public static ClassLoader load(String name, String source) {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "compiled");
            compile(name, source, folder, List.of("-proc:none"));
            return new URLClassLoader(new URL[] {folder.toUri().toURL()}, CompiledSource.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts the classes beside the tests, so that they share a class loader with the library, as an application's do. */
    public static Class<?> onClassPath(String packageName, String name, String source, boolean processed) {
        try {
            URL tests =
                    CompiledSource.class.getProtectionDomain().getCodeSource().getLocation();
            compile(
                    name,
                    source,
                    Path.of(tests.toURI()),
                    processed ? List.of("-processor", PROCESSOR) : List.of("-proc:none"));
            return Class.forName(packageName + "." + name);
        } catch (IOException | URISyntaxException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void compile(String name, String source, Path classes, List<String> processing) throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "source");
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String classPath =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        List<String> arguments = new ArrayList<>(processing);
        arguments.addAll(List.of("-parameters", "-encoding", "UTF-8", "-cp", classPath));
        arguments.addAll(List.of("-d", classes.toString(), "-s", folder.toString(), file.toString()));
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).as(messages.toString(Charset.defaultCharset())).isZero();
    }
}
