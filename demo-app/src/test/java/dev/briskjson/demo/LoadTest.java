package dev.briskjson.demo;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/**
 * Drives the demo on loopback with good and bad requests, checks every answer and watches the heap. The build runs it
 * for a moment, and {@code demo-app/load} for two minutes. The demo keeps every order, so only the first few are placed.
 */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"briskjson.write.indent=0", "logging.level.root=error"})
class LoadTest {
    private static final int SECONDS = Math.min(Integer.getInteger("load.seconds", 2), 600);
    private static final int CLIENTS = 4;
    private static final int KINDS = 14;
    private static final double ALLOWED_GROWTH_MB = 4;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<Integer, LongAdder> statuses = new ConcurrentSkipListMap<>();

    @LocalServerPort
    int port;

    @Test
    void everyAnswerIsRightAndTheHeapStaysFlat() throws Exception {
        List<Client> clients = new ArrayList<>();
        for (int number = 0; number < CLIENTS; number++) {
            clients.add(new Client(number));
        }
        int rounds = Math.max(2, SECONDS / 10);
        List<Double> heap = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (int round = 1; round <= rounds; round++) {
                long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS) / rounds;
                for (Future<Client> client : threads.invokeAll(clients.stream()
                        .<Callable<Client>>map(client -> () -> client.runUntil(end))
                        .toList())) {
                    client.get();
                }
                System.gc();
                heap.add(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
                System.out.printf(
                        Locale.ROOT,
                        "%3d s  live heap %.1f MB  answers by status %s%n",
                        round * SECONDS / rounds,
                        heap.get(round - 1),
                        statuses);
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(Collections.max(heap)).isLessThan(heap.get(0) + ALLOWED_GROWTH_MB);
    }

    /** Owns one order, so it knows each byte of every answer about it. */
    private final class Client {
        private final Random random;
        private final String order;
        private final String location;
        private final String beforeTheNote;
        private String note = "first";

        Client(int number) throws Exception {
            random = new Random(number);
            String line = "{\"sku\":\"TEA-" + number + "\",\"qty\":\"2\",\"unitPrice\":4.50}";
            int lines = 1 + 300 * number;
            order = """
                    {"customer":"buyer%d@example.com","lines":[%s],"note":"first",\
                    "payment":{"token":"tok_secret","lastDigits":"4242","method":"card"}}""".formatted(number, String.join(",", Collections.nCopies(lines, line)));
            HttpResponse<String> placed = send("POST", "/orders", BodyPublishers.ofString(order));
            assertThat(placed.body())
                    .contains("\"total\":\"" + 9 * lines + ".00\"")
                    .doesNotContain("tok_secret");
            location = placed.headers().firstValue("Location").orElseThrow();
            beforeTheNote = placed.body().substring(0, placed.body().indexOf("\"note\""));
        }

        Client runUntil(long end) throws Exception {
            do {
                for (int kind = 0; kind < KINDS; kind++) {
                    request(kind);
                }
            } while (System.nanoTime() < end);
            return this;
        }

        private void request(int kind) throws Exception {
            String unique = Long.toHexString(random.nextLong());
            switch (kind) {
                case 0, 7 ->
                    assertThat(send("GET", location, BodyPublishers.noBody()).body())
                            .isEqualTo(expected());
                case 1 -> change(unique + " é語😀", UTF_8);
                case 2 -> refuse(order.substring(0, 1 + random.nextInt(order.length() - 1)), "end of the input");
                case 3 ->
                    refuse(order.replace("\"note\"", "\"x" + unique + "\""), "read.unknown-members) at $.x" + unique);
                case 4 -> change(unique + " é", UTF_16);
                case 5 -> refuse(order.replace("\"card\"", '"' + unique + '"'), "at $.payment.method");
                case 6 -> refuse(order.replace("4.50", "1e999999999"), "limits.max-number-length");
                case 8 -> refuse("{\"payment\":{\"a\":" + "[".repeat(5000), "limits.max-depth");
                case 9 -> refuse(order.replace("@", " "), "\"path\":\"$.customer\"");
                case 10 ->
                    assertThat(send("GET", "/orders/export", BodyPublishers.noBody())
                                    .body())
                            .startsWith("[{")
                            .contains(expected())
                            .endsWith("}]");
                case 11 ->
                    assertProblem(
                            send(
                                    "POST",
                                    "/orders/import",
                                    BodyPublishers.ofString("[" + order.replace("\"2\"", "2.5") + "]")),
                            400,
                            "at $[0].lines[0].qty");
                case 12 -> {
                    BodyPublisher chunked = BodyPublishers.ofInputStream(
                            () -> new ByteArrayInputStream(" ".repeat(1_100_000).getBytes(UTF_8)));
                    assertProblem(send("POST", "/orders", chunked), 413, "limits.max-document-size");
                }
                default -> hangUp();
            }
        }

        private String expected() {
            return beforeTheNote + "\"note\":\"" + note + "\"}";
        }

        private void change(String text, Charset charset) throws Exception {
            note = text;
            assertThat(send("PATCH", location, BodyPublishers.ofString("{\"note\":\"" + text + "\"}", charset))
                            .body())
                    .isEqualTo(expected());
        }

        private void refuse(String body, String cause) throws Exception {
            assertProblem(send("POST", "/orders", BodyPublishers.ofString(body)), 400, cause);
        }

        private void hangUp() throws IOException {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoLinger(true, 0);
                String head =
                        "POST /orders HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 1000000\r\n\r\n";
                socket.getOutputStream().write((head + order).getBytes(UTF_8));
            }
        }
    }

    private static void assertProblem(HttpResponse<String> answer, int status, String cause) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(answer.body()).contains(cause).doesNotContain("tok_secret");
    }

    private HttpResponse<String> send(String method, String path, BodyPublisher body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofSeconds(30))
                .method(method, body)
                .build();
        HttpResponse<String> answer = http.send(request, HttpResponse.BodyHandlers.ofString());
        statuses.computeIfAbsent(answer.statusCode(), status -> new LongAdder()).increment();
        return answer;
    }
}
