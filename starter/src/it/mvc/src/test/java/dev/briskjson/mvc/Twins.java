package dev.briskjson.mvc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** An application twice on loopback ports, with the starter on and off. The second says what is right. */
final class Twins implements AutoCloseable {
    /** {@code -Dmode=jackson} runs the starter under that preset, and {@code -Dmode=shadow} shadows every body. */
    private static final String MODE = System.getProperty("mode", "web");

    /** Whether the starter must not be noticed at all. */
    static final boolean AS_STOCK = !MODE.equals("web");

    private final ConfigurableApplicationContext off;
    private final ConfigurableApplicationContext on;

    Twins(Class<?>... parts) {
        this(List.of(), parts);
    }

    Twins(List<String> properties, Class<?>... parts) {
        off = start(false, properties, parts);
        on = start(true, properties, parts);
    }

    /** Starts one of the two, for a test that has no use for the other. */
    static ConfigurableApplicationContext start(boolean enabled, List<String> properties, Class<?>... parts) {
        return new SpringApplicationBuilder(BareApplication.class, SimpleMeterRegistry.class)
                .sources(parts)
                .properties(properties.toArray(String[]::new))
                .properties("server.port=0", "briskjson.enabled=" + enabled)
                .properties(
                        MODE.equals("shadow")
                                ? new String[] {"briskjson.shadow.enabled=true", "briskjson.shadow.sample-rate=1"}
                                : new String[] {"briskjson.preset=" + MODE})
                .run();
    }

    @Override
    public void close() {
        on.close();
        off.close();
    }

    Answer withStarter(Call call) throws IOException {
        return call.sendTo(on);
    }

    /** Asks stock Boot. The status, and the fragments of its body, show that the scenario is the one that was meant. */
    Answer stock(int status, Call call, String... fragments) throws IOException {
        Answer stock = call.sendTo(off);
        assertThat(stock.status())
                .as("stock Boot's status for %s: %s", call, stock)
                .isEqualTo(status);
        assertThat(stock.body()).as("stock Boot's body for %s", call).doesNotContain("secret");
        for (String fragment : fragments) {
            assertThat(stock.body()).as("stock Boot's body for %s", call).contains(fragment);
        }
        return stock;
    }

    /** Expects the same status, headers and values from both, and returns the answer with the starter. */
    Answer assertSame(int status, Call call, String... fragments) throws IOException {
        Answer stock = stock(status, call, fragments);
        Answer ours = withStarter(call);
        assertThat(ours.essence()).as("%s", call).isEqualTo(stock.essence());
        return ours;
    }

    /** Also expects that Brisk JSON, and not Jackson, wrote a body. */
    Answer assertSameAndWritten(int status, Call call, String... fragments) throws IOException {
        return assertSameAndMetered("briskjson.write", status, call, fragments);
    }

    /** Also expects that Brisk JSON, and not Jackson, read a body. */
    Answer assertSameAndRead(int status, Call call, String... fragments) throws IOException {
        return assertSameAndMetered("briskjson.read", status, call, fragments);
    }

    /** Expects a 400 from both, which with the starter is the problem that says where the input is wrong. */
    void assertInvalidJson(Call call) throws IOException {
        if (AS_STOCK) {
            assertSame(400, call);
            return;
        }
        stock(400, call);
        Answer ours = withStarter(call);
        assertThat(ours.status()).as("%s: %s", call, ours).isEqualTo(400);
        assertThat(ours.header("content-type")).as("%s", call).isEqualTo("application/problem+json");
        assertThat(ours.body()).as("%s", call).contains("\"title\":\"Invalid JSON\"", "\"path\":\"$");
    }

    long bodiesServed() {
        return successes("briskjson.read") + successes("briskjson.write");
    }

    private Answer assertSameAndMetered(String meter, int status, Call call, String... fragments) throws IOException {
        // Stock goes first, which gives the previous request the time to be recorded.
        Answer stock = stock(status, call, fragments);
        long successes = successes(meter);
        double fallbacks = fallbacks();
        Answer ours = withStarter(call);
        assertThat(ours.essence()).as("%s", call).isEqualTo(stock.essence());
        // A body is recorded after its last byte has left.
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofSeconds(3))
                .untilAsserted(() -> assertThat(successes(meter))
                        .as("%s after %s", meter, call)
                        .isGreaterThan(successes));
        if (!AS_STOCK) {
            assertThat(fallbacks()).as("briskjson.fallback after %s", call).isEqualTo(fallbacks);
        }
        return ours;
    }

    private long successes(String meter) {
        if (MODE.equals("shadow")) {
            return (long) on
                    .getBean(MeterRegistry.class)
                    .find("briskjson.shadow")
                    .tag("direction", meter.replace("briskjson.", ""))
                    .counters()
                    .stream()
                    .mapToDouble(Counter::count)
                    .sum();
        }
        return on.getBean(MeterRegistry.class).find(meter).tag("outcome", "success").timers().stream()
                .mapToLong(Timer::count)
                .sum();
    }

    private double fallbacks() {
        return on.getBean(MeterRegistry.class).find("briskjson.fallback").counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }
}
