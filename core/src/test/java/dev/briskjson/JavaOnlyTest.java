package dev.briskjson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;

class JavaOnlyTest {

    public static final class Use implements Callable<String> {
        record Page(int size, List<String> tags) {}

        @Override
        public String call() {
            JsonSerializer json = JsonSerializer.builder().build();
            return json.serialize(json.deserialize("{\"size\":1,\"tags\":[\"a\"]}", Page.class));
        }
    }

    @Test
    void javaClassesLoadNothingOfKotlinsEvenWhereItIsThere() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            path.add(new File(entry).toURI().toURL());
        }
        List<String> loaded = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            Callable<?> use = (Callable<?>)
                    loader.loadClass(Use.class.getName()).getConstructor().newInstance();

            assertThat(use.call()).isEqualTo("{\"size\":1,\"tags\":[\"a\"]}");
            assertThat(loader.getResource("kotlin/reflect/full/KClasses.class")).isNotNull();
            assertThat(loaded).contains(JsonSerializer.class.getName()).noneMatch(name -> name.startsWith("kotlin."));
        }
    }
}
