package dev.briskjson.benchmarks.many;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The application whose first requests are timed: the {@link EchoController}, and one route that has no JSON. */
@EnableAutoConfiguration
@RestController
final class EchoServer {
    static final String TEXT_PATH = "/text";

    private static final String PREPARING_THREAD = "briskjson-prepare";

    /** What the server says once nothing is being prepared. The times are since the start of its JVM. */
    record Started(int port, long readyMillis, long preparedMillis) {
        static Started parse(String line) {
            String[] parts = line.split(" ", 3);
            return new Started(Integer.parseInt(parts[0]), Long.parseLong(parts[1]), Long.parseLong(parts[2]));
        }

        String line() {
            return port + " " + readyMillis + " " + preparedMillis + "\n";
        }
    }

    /** Takes the ready file and whether the starter is to serve. Ends when its input does, so as not to outlive the run. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (ConfigurableApplicationContext application = start()) {
            long ready = uptimeMillis();
            awaitPreparation();
            long prepared = uptimeMillis();
            Applications.jsonConverter(application, Boolean.parseBoolean(arguments[1]));
            int port = application.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
            Files.writeString(Path.of(arguments[0]), new Started(port, ready, prepared).line());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static ConfigurableApplicationContext start() {
        return Applications.of(EchoServer.class, ClassUtils.resolveClassName(EchoController.CLASS_NAME, null))
                .properties(
                        "server.port=0",
                        // Or only the first 100 routes would get a meter.
                        "management.metrics.web.server.max-uri-tags=" + Integer.MAX_VALUE,
                        "server.tomcat.max-keep-alive-requests=-1",
                        // Blackbird is on our class path, but not on a stock application's.
                        "spring.jackson.find-and-add-modules=false",
                        "logging.level.root=warn")
                .run();
    }

    private static long uptimeMillis() {
        return ManagementFactory.getRuntimeMXBean().getUptime();
    }

    private static void awaitPreparation() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().equals(PREPARING_THREAD)) {
                thread.join();
            }
        }
    }

    @PostMapping(TEXT_PATH)
    String echoText(@RequestBody String text) {
        return text;
    }
}
