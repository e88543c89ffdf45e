package dev.briskjson.benchmarks.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadTest {
    @ParameterizedTest
    @CsvSource({"200, [2]", "500, [1]"})
    void aLaterResponseThatDiffersEndsTheRun(int status, String body) throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            boolean right = requests.incrementAndGet() < 3;
            exchange.sendResponseHeaders(right ? 200 : status, 0);
            exchange.getResponseBody().write((right ? "[1]" : body).getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            byte[] expected = "[1]".getBytes(StandardCharsets.UTF_8);
            int port = server.getAddress().getPort();

            assertThatThrownBy(() -> Load.apply(port, Request.get("/"), expected, 1, Duration.ofSeconds(30)))
                    .hasMessage("A response under load differs from the checked one; status " + status);
            assertThat(requests).hasValue(3);
        } finally {
            server.stop(0);
        }
    }
}
