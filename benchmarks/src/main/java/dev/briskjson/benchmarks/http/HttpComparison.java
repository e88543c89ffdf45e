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
    /** Requests a second on both servers, and the load generator's part of all cores while the starter served. */
    public record Figures(String title, double stock, double starter, double uncertainty, double clientShare) {}

    public record Outcome(List<Figures> rows, List<String> warnings, String method) {}

    private record Cell(ServerProcess server, Exchange exchange) {}

    private static final int CONNECTIONS = 8;
    private static final int LIGHT_CONNECTIONS = 2;
    private static final Duration TURN = Duration.ofMillis(200);

    private final List<Exchange> exchanges;
    private final boolean leftToJackson;
    private final Map<Cell, List<Load>> loads = new HashMap<>();
    private final ServerProcess stock;
    private final ServerProcess starter;

    private HttpComparison(ServerProcess stock, ServerProcess starter, boolean leftToJackson) throws IOException {
        this.leftToJackson = leftToJackson;
        exchanges = leftToJackson ? Exchange.leftToJackson() : Exchange.served();
        this.stock = stock;
        this.starter = starter;
    }

    /**
     * Throws at the first wrong answer.
     *
     * @param leftToJackson whether to send bodies that the starter hands over
     * @param warmUpLimit for each server
     * @param time for each server on each row
     */
    public static Outcome measure(
            boolean leftToJackson,
            Duration warmUpLimit,
            Duration time,
            List<String> jvmArguments,
            Consumer<String> progress)
            throws IOException {
        progress.accept("Starting both servers");
        try (ServerProcess stock = new ServerProcess(false, jvmArguments);
                ServerProcess starter = new ServerProcess(true, jvmArguments)) {
            return new HttpComparison(stock, starter, leftToJackson).measure(warmUpLimit, time, progress);
        }
    }

    private Outcome measure(Duration warmUpLimit, Duration time, Consumer<String> progress) throws IOException {
        stock.check(exchanges, leftToJackson);
        starter.check(exchanges, leftToJackson);
        progress.accept("Warming up");
        // A light load leaves cores to the compilers; the full one then takes new paths, which are compiled again.
        Duration light = warmUp(LIGHT_CONNECTIONS, warmUpLimit.dividedBy(2));
        Duration warmUp = light.plus(warmUp(CONNECTIONS, warmUpLimit.minus(light)));

        progress.accept("Measuring");
        long rounds = Math.max(1, time.dividedBy(TURN));
        long stockCompiling = stock.compilingMillis();
        long starterCompiling = starter.compilingMillis();
        takeTurns(rounds);
        Duration measured = TURN.multipliedBy(rounds * exchanges.size());
        List<String> warnings = Stream.concat(
                        WarmUp.warning(stock.toString(), stock.compilingMillis() - stockCompiling, measured).stream(),
                        WarmUp.warning(starter.toString(), starter.compilingMillis() - starterCompiling, measured)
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
        return new Outcome(exchanges.stream().map(this::figures).toList(), warnings, method);
    }

    private Duration warmUp(int connections, Duration limit) throws IOException {
        return WarmUp.run(List.of(stock.warmedThrough(connections), starter.warmedThrough(connections)), limit, 1);
    }

    private void takeTurns(long rounds) throws IOException {
        for (long round = 0; round < rounds; round++) {
            for (Exchange exchange : exchanges) {
                for (ServerProcess server : round % 2 == 0 ? List.of(stock, starter) : List.of(starter, stock)) {
                    loads.computeIfAbsent(new Cell(server, exchange), cell -> new ArrayList<>())
                            .add(server.load(exchange, CONNECTIONS, TURN));
                }
            }
        }
    }

    private Figures figures(Exchange exchange) {
        double[] stockRates = values(stock, exchange, Load::requestsPerSecond);
        double[] starterRates = values(starter, exchange, Load::requestsPerSecond);
        return new Figures(
                exchange.title(),
                Statistics.typical(stockRates),
                Statistics.typical(starterRates),
                Statistics.uncertainty(starterRates, stockRates),
                Statistics.typical(values(starter, exchange, Load::clientShare)));
    }

    private double[] values(ServerProcess server, Exchange exchange, ToDoubleFunction<Load> value) {
        return loads.getOrDefault(new Cell(server, exchange), List.of()).stream()
                .mapToDouble(value)
                .toArray();
    }
}
