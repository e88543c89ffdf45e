package dev.briskjson.benchmarks.many;

import dev.briskjson.benchmarks.http.Connection;
import dev.briskjson.benchmarks.http.ReadyFile;
import dev.briskjson.benchmarks.http.Request;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Starts an {@link EchoServer} for each contender, one at a time in an order that alternates, and calls each route once. */
public final class FirstRequests {
    public static final int WARM_UP_REQUESTS = 5000;

    private static final Request TEXT =
            Request.post(EchoServer.TEXT_PATH, "text/plain", "some text".getBytes(StandardCharsets.UTF_8));

    private final Setting setting;
    private final int warmUpRequests;
    private final Corpus corpus;
    private final List<Body> bodies;
    private final Path controller;

    /**
     * What one JVM did.
     *
     * @param readyMillis from its start until the application was ready
     * @param preparedMillis from its start until no thread was preparing
     * @param requestMillis for each route, whether it failed or not
     * @param failures each with its class and what went wrong
     */
    public record Run(long readyMillis, long preparedMillis, List<Double> requestMillis, List<String> failures) {}

    /**
     * What a run found.
     *
     * @param runs of each contender that started every time, in the order given
     */
    public record Outcome(Map<Contender, List<Run>> runs, List<Contender> notStarted) {
        public boolean hasFailures() {
            return !notStarted.isEmpty()
                    || runs.values().stream()
                            .flatMap(List::stream)
                            .anyMatch(run -> !run.failures().isEmpty());
        }
    }

    private record Answer(int status, String json, double millis) {}

    private FirstRequests(Setting setting, int warmUpRequests) throws IOException {
        this.setting = setting;
        this.warmUpRequests = warmUpRequests;
        corpus = new Corpus(setting.boot());
        bodies = corpus.choose(setting.perLibrary(), setting.without());
        controller = setting.folder().resolve("controller");
        EchoController.write(bodies, controller);
        Body.save(bodies, setting.folder().resolve("bodies"));
    }

    public static Outcome measure(
            Setting setting, List<Contender> contenders, int warmUpRequests, Consumer<String> progress)
            throws IOException {
        FirstRequests requests = new FirstRequests(setting, warmUpRequests);
        Map<Contender, List<Run>> runs = new LinkedHashMap<>();
        List<Contender> notStarted = new ArrayList<>();
        List<Contender> order = new ArrayList<>(contenders);
        for (int round = 1; round <= setting.jvms(); round++) {
            progress.accept("Round " + round + " of " + setting.jvms());
            for (Contender contender : order) {
                requests.run(contender)
                        .ifPresentOrElse(
                                run -> runs.computeIfAbsent(contender, first -> new ArrayList<>())
                                        .add(run),
                                () -> notStarted.add(contender));
            }
            order.removeAll(notStarted);
            Collections.reverse(order);
        }
        notStarted.forEach(runs::remove);
        return new Outcome(runs, notStarted);
    }

    /** Returns none if the server does not start. */
    private Optional<Run> run(Contender contender) throws IOException {
        Path ready = Files.writeString(setting.folder().resolve("ready"), "");
        List<Path> classes = new ArrayList<>(contender.starter());
        classes.add(controller);
        List<String> arguments = new ArrayList<>(contender.jvmArguments());
        arguments.addAll(List.of(
                EchoServer.class.getName(),
                ready.toString(),
                String.valueOf(!contender.starter().isEmpty())));
        Process server = setting.fork(contender.name(), classes, arguments);
        try {
            Optional<String> line = ReadyFile.await(ready, server);
            if (line.isEmpty()) {
                return Optional.empty();
            }
            EchoServer.Started started = EchoServer.Started.parse(line.get());
            List<Answer> answers = callEachRoute(started.port());
            return Optional.of(new Run(
                    started.readyMillis(),
                    started.preparedMillis(),
                    answers.stream().map(Answer::millis).toList(),
                    failures(answers)));
        } finally {
            server.destroy();
            server.onExit().join();
        }
    }

    private List<Answer> callEachRoute(int port) throws IOException {
        List<Answer> answers = new ArrayList<>();
        int warmUp = warmUpRequests;
        while (answers.size() < bodies.size()) {
            try (Connection connection = new Connection(port)) {
                warm(connection, warmUp);
                Answer answer;
                do {
                    answer = call(connection, answers.size());
                    answers.add(answer);
                } while (answer.status() == 200 && answers.size() < bodies.size());
            }
            // Tomcat closes the connection after an error. One request keeps the opening of the next out of the
            // figures.
            warmUp = 1;
        }
        return answers;
    }

    private static void warm(Connection connection, int requests) throws IOException {
        for (int i = 0; i < requests; i++) {
            int status = connection.send(TEXT);
            if (status != 200) {
                throw new IOException("The route for plain text answered " + status + ".");
            }
        }
    }

    private Answer call(Connection connection, int route) throws IOException {
        Request request = Request.post(
                EchoController.path(route), bodies.get(route).json().getBytes(StandardCharsets.UTF_8));
        long start = System.nanoTime();
        int status = connection.send(request);
        long nanos = System.nanoTime() - start;
        return new Answer(status, new String(connection.body(), StandardCharsets.UTF_8), nanos / 1e6);
    }

    private List<String> failures(List<Answer> answers) {
        List<String> failures = new ArrayList<>();
        for (int route = 0; route < bodies.size(); route++) {
            Body body = bodies.get(route);
            Answer answer = answers.get(route);
            if (answer.status() != 200) {
                failures.add(body.className() + ": status " + answer.status());
            } else if (!corpus.isEchoed(body, new Body(body.className(), answer.json()))) {
                failures.add(body.className() + ": the answer does not hold what the body did");
            }
        }
        return failures;
    }
}
