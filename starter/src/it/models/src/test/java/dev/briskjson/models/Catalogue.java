package dev.briskjson.models;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** The model classes of the libraries, in the order of their names. */
record Catalogue(List<Class<?>> classes) {
    /** Where the libraries keep their models. Their other packages hold clients, cryptography and utilities. */
    private static final List<String> PACKAGES = List.of(
            "com.github.dockerjava.api.command",
            "com.github.dockerjava.api.model",
            "io.fabric8.kubernetes.api.model",
            "org.gitlab4j.api",
            "org.keycloak.jose.jwk",
            "org.keycloak.representations",
            "org.telegram.telegrambots.meta.api");

    private static final Pattern HELPER = Pattern.compile(".*(Builder|BuilderImpl|Fluent|Nested|Parser)");

    static Catalogue scan() throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : PACKAGES) {
            List<Class<?>> found = modelsIn(name);
            if (found.isEmpty()) {
                throw new IllegalStateException("No models in " + name);
            }
            classes.addAll(found);
        }
        classes.sort(Comparator.comparing(Class::getName));
        return new Catalogue(List.copyOf(classes));
    }

    List<Class<?>> subtypesOf(Class<?> type) {
        return classes.stream().filter(type::isAssignableFrom).toList();
    }

    private static List<Class<?>> modelsIn(String packageName) throws IOException, ClassNotFoundException {
        List<Class<?>> models = new ArrayList<>();
        String pattern = "classpath*:" + packageName.replace('.', '/') + "/**/*.class";
        for (Resource file : new PathMatchingResourcePatternResolver().getResources(pattern)) {
            String name =
                    file.getURL().toString().replaceAll(".*!/|\\.class$", "").replace('/', '.');
            if (!HELPER.matcher(name).matches()) {
                Class<?> type = ClassUtils.forName(name, null);
                if (isModel(type)) {
                    models.add(type);
                }
            }
        }
        return models;
    }

    /** Enums are left out, because they would flatter the shares. They are compared as members. */
    private static boolean isModel(Class<?> type) {
        int modifiers = type.getModifiers();
        return Modifier.isPublic(modifiers)
                && !Modifier.isAbstract(modifiers)
                && !type.isEnum()
                && !ClassUtils.isInnerClass(type)
                && !Throwable.class.isAssignableFrom(type)
                && !AutoCloseable.class.isAssignableFrom(type)
                && Classes.lineage(type).noneMatch(Classes::isJacksons)
                && !Classes.fields(type).isEmpty();
    }
}
