package dev.briskjson.benchmarks.http;

import dev.briskjson.benchmarks.timing.Statistics;
import dev.briskjson.benchmarks.timing.WarmUp;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.springframework.boot.SpringBootVersion;
import tools.jackson.databind.cfg.PackageVersion;

/** Keeps both servers warm and loads them in turns, so that a machine whose speed drifts treats them alike. */
public final class HttpComparison {
    /** Requests a second on both servers, and the load generator's part of all cores while the subject served. */
    public record Figures(String title, double baseline, double subject, double uncertainty, double clientShare) {}

    public record Outcome(Scenario scenario, List<Figures> rows, List<String> warnings, String method) {}

    private record Cell(ServerProcess server, Exchange exchange) {}

    private static final int CONNECTIONS = 8;
    private static final int LIGHT_CONNECTIONS = 2;
    private static final Duration TURN = Duration.ofMillis(200);

    private final List<Exchange> exchanges;
    private final Scenario scenario;
    private final boolean leftToJackson;
    private final Map<Cell, List<Load>> loads = new HashMap<>();
    private final ServerProcess baseline;
    private final ServerProcess subject;

    private HttpComparison(ServerProcess baseline, ServerProcess subject, Scenario scenario) throws IOException {
        this.scenario = scenario;
        leftToJackson = scenario == Scenario.LEFT_TO_JACKSON;
        exchanges = leftToJackson ? Exchange.leftToJackson() : Exchange.served();
        this.baseline = baseline;
        this.subject = subject;
    }

    /**
     * Throws at the first wrong answer.
     *
     * @param warmUpLimit for each server
     * @param time for each server on each row
     */
    public static Outcome measure(
            Scenario scenario,
            Duration warmUpLimit,
            Duration time,
            List<String> jvmArguments,
            Consumer<String> progress)
            throws IOException {
        progress.accept("Starting both servers");
        try (ServerProcess baseline = new ServerProcess(scenario.baseline, scenario == Scenario.WEBFLUX, jvmArguments);
                ServerProcess subject =
                        new ServerProcess(scenario.subject, scenario == Scenario.WEBFLUX, jvmArguments)) {
            return new HttpComparison(baseline, subject, scenario).measure(warmUpLimit, time, progress);
        }
    }

    private Outcome measure(Duration warmUpLimit, Duration time, Consumer<String> progress) throws IOException {
        baseline.check(exchanges, leftToJackson);
        subject.check(exchanges, leftToJackson);
        progress.accept("Warming up");
        // A light load leaves cores to the compilers; the full one then takes new paths, which are compiled again.
        Duration light = warmUp(LIGHT_CONNECTIONS, warmUpLimit.dividedBy(2));
        Duration warmUp = light.plus(warmUp(CONNECTIONS, warmUpLimit.minus(light)));

        progress.accept("Measuring");
        long rounds = Math.max(1, time.dividedBy(TURN));
        long baselineCompiling = baseline.compilingMillis();
        long subjectCompiling = subject.compilingMillis();
        takeTurns(rounds);
        subject.checkSamples();
        Duration measured = TURN.multipliedBy(rounds * exchanges.size());
        List<String> warnings = Stream.concat(
                        WarmUp.warning(baseline.toString(), baseline.compilingMillis() - baselineCompiling, measured)
                                .stream(),
                        WarmUp.warning(subject.toString(), subject.compilingMillis() - subjectCompiling, measured)
                                .stream())
                .toList();
        String method = String.format(
                Locale.ROOT,
                "Spring Boot %s with Jackson %s; %d loopback connections, in turns of %d ms; up to %.2f s of warm-up, then %.2f s for each figure",
                SpringBootVersion.getVersion(),
                PackageVersion.VERSION,
                CONNECTIONS,
                TURN.toMillis(),
                warmUp.toMillis() / 1000.0,
                rounds * TURN.toMillis() / 1000.0);
        return new Outcome(scenario, exchanges.stream().map(this::figures).toList(), warnings, method);
    }

    private Duration warmUp(int connections, Duration limit) throws IOException {
        return WarmUp.run(List.of(baseline.warmedThrough(connections), subject.warmedThrough(connections)), limit, 1);
    }

    private void takeTurns(long rounds) throws IOException {
        for (long round = 0; round < rounds; round++) {
            for (Exchange exchange : exchanges) {
                for (ServerProcess server : round % 2 == 0 ? List.of(baseline, subject) : List.of(subject, baseline)) {
                    loads.computeIfAbsent(new Cell(server, exchange), cell -> new ArrayList<>())
                            .add(server.load(exchange, CONNECTIONS, TURN));
                }
            }
        }
    }

    private Figures figures(Exchange exchange) {
        double[] baselineRates = values(baseline, exchange, Load::requestsPerSecond);
        double[] subjectRates = values(subject, exchange, Load::requestsPerSecond);
        return new Figures(
                exchange.title(),
                Statistics.typical(baselineRates),
                Statistics.typical(subjectRates),
                Statistics.uncertainty(subjectRates, baselineRates),
                Statistics.typical(values(subject, exchange, Load::clientShare)));
    }

    private double[] values(ServerProcess server, Exchange exchange, ToDoubleFunction<Load> value) {
        return loads.getOrDefault(new Cell(server, exchange), List.of()).stream()
                .mapToDouble(value)
                .toArray();
    }
}
