package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** Runs an application in a class loader that has no jar of Jackson, Micrometer's core or Actuator. */
class WithoutJacksonTest {
    @Test
    void servesAParcelAndRefusesBadInput() throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()
                    && !entry.matches(
                            ".*((?<!briskjson-)jackson-|springdoc|swagger|micrometer-(core|jakarta|metrics)|actuator)[^/\\\\]*\\.jar")) {
                jars.add(Path.of(entry).toUri().toURL());
            }
        }
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            assertThat(ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", loader))
                    .isFalse();
            assertThat(ClassUtils.isPresent("com.fasterxml.jackson.annotation.JsonView", loader))
                    .isFalse();
            Callable<?> visit = (Callable<?>)
                    loader.loadClass(Visit.class.getName()).getConstructor().newInstance();

            assertThat((String) visit.call())
                    .startsWith("200 {\"itemCount\":2,\"state\":\"IN_TRANSIT\"}\n400 {\"title\":\"Invalid JSON\"")
                    .contains("\n404 {\"timestamp\":\"");
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }

    public static class Visit implements Callable<String> {
        @Override
        public String call() throws Exception {
            // Tomcat sets the JVM's one URL handler factory, which its twin in the other class loader may need.
            TomcatURLStreamHandlerFactory.disable();
            try (ConfigurableApplicationContext context = new SpringApplicationBuilder(
                            ParcelApi.class, RunningApp.Defaults.class)
                    .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
                    .registerShutdownHook(false)
                    .run()) {
                String server = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
                return post(server + "/parcels", "{\"ItemCount\":\"2\",\"state\":\"IN_TRANSIT\"}")
                        + post(server + "/parcels", "{")
                        + post(server + "/nowhere", "{}");
            }
        }

        private static String post(String uri, String json) throws Exception {
            HttpRequest request = HttpRequest.newBuilder(URI.create(uri))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(json))
                    .build();
            HttpResponse<String> answer =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            return answer.statusCode() + " " + answer.body() + "\n";
        }
    }
}
