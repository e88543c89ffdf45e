package dev.briskjson.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles Java source against the classes under test. */
public final class CompiledSource {
    private CompiledSource() {}

    /** Returns a new class loader with the classes of one source file; fails with the compiler's messages. */
    public static ClassLoader load(String name, String source) {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "compiled");
            Path file = Files.writeString(folder.resolve(name + ".java"), source);
            String classPath = System.getProperty("java.class.path")
                    + File.pathSeparator
                    + System.getProperty("jdk.module.path", "");
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            messages,
                            messages,
                            "-parameters",
                            "-proc:none",
                            "-encoding",
                            "UTF-8",
                            "-cp",
                            classPath,
                            file.toString());
            assertThat(status).as(messages.toString(Charset.defaultCharset())).isZero();
            return new URLClassLoader(new URL[] {folder.toUri().toURL()}, CompiledSource.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
