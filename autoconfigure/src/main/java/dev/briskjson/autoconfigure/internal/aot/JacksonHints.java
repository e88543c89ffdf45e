package dev.briskjson.autoconfigure.internal.aot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Registers the fields and getters in which Jackson keeps what it has resolved. Without them, every class would stay Jackson's. */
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
                    registerMembers(hints, ClassUtils.convertResourcePathToClassName(path), loader);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void registerMembers(RuntimeHints hints, String name, @Nullable ClassLoader loader) {
        try {
            Class<?> type = ClassUtils.forName(name, loader);
            // A hint cannot name an anonymous class.
            if (type.getCanonicalName() == null) {
                return;
            }
            Stream.of(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .forEach(hints.reflection()::registerField);
            Stream.of(type.getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 0)
                    .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
        } catch (ClassNotFoundException | LinkageError e) {
            // It needs a library that the application lacks, so no mapper has it either.
        }
    }
}
