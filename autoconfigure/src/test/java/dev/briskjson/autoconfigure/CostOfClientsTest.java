package dev.briskjson.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** What a client can make a server spend on log lines and threads. */
@ExtendWith(OutputCaptureExtension.class)
class CostOfClientsTest {
    @RegisterExtension
    static final RunningApp APP = new RunningApp(Api.class);

    enum Size {
        SMALL;

        @JsonCreator
        static Size of(String name) {
            return Stream.of(values())
                    .filter(size -> size.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no size\nFORGED " + "x".repeat(5000)));
        }
    }

    record Order(Size size, URI link) {}

    record Fragile(int count) {
        @Override
        public int count() {
            throw new IllegalStateException("a\nFORGED " + "x".repeat(5000));
        }
    }

    @RestController
    static class Api {
        final CountDownLatch end = new CountDownLatch(1);

        @PostMapping("/order")
        void order(@RequestBody Order order) {}

        @GetMapping("/fragile")
        Fragile fragile() {
            return new Fragile(1);
        }

        @GetMapping("/slow")
        Stream<Integer> slow() {
            return Stream.of(1, 2, 3).map(this::lastOneLate);
        }

        private int lastOneLate(int number) {
            try {
                if (number == 3) {
                    end.await();
                }
                return number;
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @Test
    void aRefusedBodyTakesOneLineAtMost(CapturedOutput log) throws Exception {
        for (String body : List.of("{\"size\":\"huge\"}", "{\"link\":\"a b\"}")) {
            int before = log.length();
            assertThat(APP.post("/order", body).statusCode()).isEqualTo(400);
            assertThat(log.getAll()
                            .substring(before)
                            .lines()
                            .filter(line -> !line.matches(".*( INFO |ExceptionResolver).*")))
                    .hasSizeLessThan(2)
                    .allMatch(line -> line.length() < 1500);
        }
        assertThat(log.getAll()).contains("no size");
    }

    @Test
    void aGettersMessageForgesNoLine(CapturedOutput log) throws Exception {
        assertThat(APP.get("/fragile").statusCode()).isEqualTo(500);
        assertThat(log.getAll().lines())
                .anyMatch(line -> line.contains("FORGED"))
                .noneMatch(line -> line.startsWith("FORGED") || line.length() > 1500);
    }

    @Test
    void aResponseThatWaitsHoldsNoThreadForFlushing() throws Exception {
        int responses = 24;
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        List<Iterator<String>> bodies = new ArrayList<>();
        for (int i = 0; i < responses; i++) {
            Iterator<String> lines = client.send(
                            APP.request("/slow")
                                    .header("Accept", "application/x-ndjson")
                                    .build(),
                            HttpResponse.BodyHandlers.ofLines())
                    .body()
                    .iterator();
            assertThat(List.of(lines.next(), lines.next())).containsExactly("1", "2");
            bodies.add(lines);
        }

        assertThat(Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("briskjson-")))
                .hasSizeLessThan(responses / 2);
        APP.bean(Api.class).end.countDown();
        assertThat(bodies).allMatch(lines -> lines.next().equals("3"));
    }
}
