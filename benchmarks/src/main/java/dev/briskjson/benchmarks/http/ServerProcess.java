package dev.briskjson.benchmarks.http;

import dev.briskjson.benchmarks.timing.Plan;
import dev.briskjson.benchmarks.timing.WarmUp;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Starts a {@link Server} in a JVM of its own, checks its answers and puts load on it. */
final class ServerProcess implements AutoCloseable {
    private final Scenario.Setup setup;
    private final Path portFile = Files.createTempFile("briskjson", ".port");
    private final Process process;
    private final Map<Exchange, byte[]> checkedAnswers = new LinkedHashMap<>();
    private int port;

    ServerProcess(Scenario.Setup setup, boolean reactive, List<String> jvmArguments) throws IOException {
        this.setup = setup;
        List<String> command = new ArrayList<>();
        command.add(Plan.JAVA);
        command.addAll(Plan.HEAP);
        command.addAll(jvmArguments);
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                Server.class.getName(),
                "--" + setup.property,
                "--" + Server.PORT_FILE + "=" + portFile,
                "--server.address=" + InetAddress.getLoopbackAddress().getHostAddress(),
                "--server.port=0",
                "--spring.main.web-application-type=" + (reactive ? "reactive" : "servlet"),
                // Beside Tomcat, a reactive application would run on that and not on Netty.
                "--spring.autoconfigure.exclude="
                        + (reactive
                                ? "org.springframework.boot.tomcat.autoconfigure.reactive.TomcatReactiveWebServerAutoConfiguration"
                                : ""),
                "--server.tomcat.max-keep-alive-requests=-1",
                "--management.endpoints.web.exposure.include=metrics",
                // Blackbird is on our class path, but not on a stock application's.
                "--spring.jackson.find-and-add-modules=false",
                "--spring.main.banner-mode=off",
                "--logging.level.root=warn"));
        process = new ProcessBuilder(command)
                .inheritIO()
                .redirectInput(ProcessBuilder.Redirect.PIPE)
                .start();
    }

    /** Waits for the server, and checks each answer and, by the meters, which library gave it. */
    void check(List<Exchange> exchanges, boolean leftToJackson) throws IOException {
        port = Integer.parseInt(
                ReadyFile.await(portFile, process).orElseThrow(() -> new IOException(this + " did not start.")));
        try (Connection connection = new Connection(port)) {
            for (Exchange exchange : exchanges) {
                int status = connection.send(exchange.request());
                if (status != 200) {
                    throw new IOException(this + " answered " + status + " to " + exchange.title());
                }
                exchange.answer().checkWritten(connection.body());
                checkedAnswers.put(exchange, connection.body());
            }
        }
        boolean withStarter = setup != Scenario.Setup.STOCK && setup != Scenario.Setup.SHADOW;
        // First, since Actuator's own responses are left to Jackson.
        requireMeter("briskjson.fallback", withStarter && leftToJackson);
        for (String meter : List.of("briskjson.read", "briskjson.write")) {
            for (String type : List.of("Order", "People")) {
                requireMeter(meter + "?tag=type:" + type, withStarter && !leftToJackson);
            }
        }
    }

    /** Checks that shadow mode, if it is on, has compared bodies and not only skipped them. */
    void checkSamples() throws IOException {
        requireMeter("briskjson.shadow?tag=outcome:same", setup == Scenario.Setup.SHADOW);
    }

    Load load(Exchange exchange, int connections, Duration duration) throws IOException {
        byte[] expected = Objects.requireNonNull(checkedAnswers.get(exchange));
        return Load.apply(port, exchange.request(), expected, connections, duration);
    }

    WarmUp.Subject warmedThrough(int connections) {
        return new WarmUp.Subject() {
            @Override
            public void exercise(Duration duration) throws IOException {
                for (Exchange exchange : checkedAnswers.keySet()) {
                    load(exchange, connections, duration.dividedBy(checkedAnswers.size()));
                }
            }

            @Override
            public long compilingMillis() throws IOException {
                return ServerProcess.this.compilingMillis();
            }
        };
    }

    long compilingMillis() throws IOException {
        try (Connection connection = new Connection(port)) {
            connection.send(Request.get("/compiling"));
            return Long.parseLong(new String(connection.body(), StandardCharsets.US_ASCII));
        }
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        Files.delete(portFile);
    }

    @Override
    public String toString() {
        return "The server \"" + setup.title + "\"";
    }

    private void requireMeter(String query, boolean present) throws IOException {
        try (Connection connection = new Connection(port)) {
            int status = connection.send(Request.get("/actuator/metrics/" + query));
            if (status != (present ? 200 : 404)) {
                throw new IOException(this + " answered " + status + " for the meter " + query);
            }
        }
    }
}
