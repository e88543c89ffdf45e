package dev.briskjson.autoconfigure.internal.aot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Registers the fields in which Jackson keeps what it has resolved. Without them, every class would stay Jackson's. */
final class JacksonHints {
    private static final List<String> PACKAGES =
            List.of("tools/jackson/databind", "com/fasterxml/jackson/databind", "com/fasterxml/jackson/datatype");

    private JacksonHints() {}

    static void register(RuntimeHints hints, @Nullable ClassLoader loader) {
        try {
            for (String root : PACKAGES) {
                for (Resource file : new PathMatchingResourcePatternResolver(loader)
                        .getResources("classpath*:" + root + "/**/*.class")) {
                    String url = file.getURL().toString();
                    String path = url.substring(
                            url.lastIndexOf(root + "/"), url.length() - ClassUtils.CLASS_FILE_SUFFIX.length());
                    registerFields(hints, ClassUtils.convertResourcePathToClassName(path), loader);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void registerFields(RuntimeHints hints, String name, @Nullable ClassLoader loader) {
        try {
            Stream.of(ClassUtils.forName(name, loader).getDeclaredFields())
                    // A hint cannot name an anonymous class.
                    .filter(field -> field.getDeclaringClass().getCanonicalName() != null)
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .forEach(hints.reflection()::registerField);
        } catch (ClassNotFoundException | LinkageError e) {
            // It needs a library that the application lacks, so no mapper has it either.
        }
    }
}
