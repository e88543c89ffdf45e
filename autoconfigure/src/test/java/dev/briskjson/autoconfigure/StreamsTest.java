package dev.briskjson.autoconfigure;

import static dev.briskjson.autoconfigure.RunningApp.header;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonView;
import dev.briskjson.autoconfigure.ParcelApi.Fragile;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** Streams as bodies, with and without Spring's problem details. */
class StreamsTest {

    private static final String NDJSON = "application/x-ndjson";

    private static RunningApp app(boolean problemDetails) {
        return new RunningApp(Api.class, OwnHandler.class)
                .with("spring.mvc.problemdetails.enabled=" + problemDetails, "briskjson.limits.max-document-size=1KB");
    }

    @Nested
    class WithoutProblemDetails extends Cases {
        @RegisterExtension
        static final RunningApp APP = app(false);

        WithoutProblemDetails() {
            super(APP);
        }

        @Test
        void moreThanTheHeapPassesInBothDirections() throws Exception {
            long words = Runtime.getRuntime().maxMemory() / Api.LONG_WORD.text().length() + 1;
            InputStream array = HttpClient.newHttpClient()
                    .send(APP.request("/words?count=" + words).build(), BodyHandlers.ofInputStream())
                    .body();

            assertThat(APP.send(APP.request("/words").POST(BodyPublishers.ofInputStream(() -> array)))
                            .body())
                    .isEqualTo(String.valueOf(words));
        }
    }

    @Nested
    class WithProblemDetails extends Cases {
        @RegisterExtension
        static final RunningApp APP = app(true);

        WithProblemDetails() {
            super(APP);
        }
    }

    record Row(int n) {}

    record Word(String text) {}

    interface Public {}

    interface Staff {}

    record Article(
            @JsonView(Public.class) String title,
            @JsonView(Staff.class) String cost) {}

    @RestController
    static class Api {
        static final Word LONG_WORD = new Word("x".repeat(1000));

        final BlockingQueue<Integer> queue = new LinkedBlockingQueue<>();
        final List<Row> seen = new CopyOnWriteArrayList<>();

        @PostMapping("/sum")
        long sum(@RequestBody Stream<Row> rows) {
            return rows.mapToLong(Row::n).sum();
        }

        @PostMapping("/keep")
        void keep(@RequestBody Stream<Row> rows) {
            seen.clear();
            rows.forEach(seen::add);
        }

        @PostMapping("/first")
        Word first(@RequestBody Stream<Word> words) {
            return words.findFirst().orElseThrow();
        }

        @GetMapping("/words")
        Stream<Word> words(@RequestParam long count) {
            return Stream.generate(() -> LONG_WORD).limit(count);
        }

        @PostMapping("/words")
        long countWords(@RequestBody Stream<Word> words) {
            return words.filter(LONG_WORD::equals).count();
        }

        @PostMapping("/echo")
        ResponseEntity<Stream<Row>> echo(@RequestBody Stream<Row> rows) {
            return ResponseEntity.ok(rows);
        }

        @GetMapping("/slow")
        Stream<Row> slow() {
            return Stream.generate(this::take).takeWhile(n -> n > 0).map(Row::new);
        }

        @GetMapping("/fragile")
        Stream<Fragile> fragile(@RequestParam int first) {
            return Stream.of(new Fragile(first), new Fragile(-1));
        }

        @JsonView(Public.class)
        @PostMapping("/view")
        Stream<Article> view(@JsonView(Public.class) @RequestBody Stream<Article> articles) {
            return articles.map(article -> new Article(article.title() + article.cost(), "secret"));
        }

        private int take() {
            try {
                return queue.take();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    @RestController
    static class OwnHandler {
        @PostMapping("/own")
        long own(@RequestBody Stream<Row> rows) {
            return rows.count();
        }

        @ExceptionHandler
        String unreadable(HttpMessageNotReadableException e) {
            return "our own words";
        }
    }

    abstract static class Cases {
        private final RunningApp app;

        Cases(RunningApp app) {
            this.app = app;
        }

        @Test
        void theSizeLimitIsForEachElement() throws Exception {
            assertThat(app.post("/sum", "[" + "{\"n\":1},".repeat(5000) + "{\"n\":2}]")
                            .body())
                    .isEqualTo("5002");
            assertThat(lines("/sum", "{\"n\":1}\r\n\n".repeat(5000), "*/*").body())
                    .isEqualTo("5000");
            HttpResponse<String> refused = lines("/sum", "{}\n{\"x\":\"" + "x".repeat(2000) + "\"}", "*/*");
            assertThat(refused.statusCode()).isEqualTo(413);
            assertThat(refused.body()).contains("\"path\":\"$[1]", "\"line\":2");
        }

        @Test
        void acceptChoosesTheForm() throws Exception {
            HttpResponse<String> lines = lines("/echo", "{\"n\":1}\n{\"n\":2}", NDJSON);
            assertThat(header(lines, "Content-Type")).isEqualTo(NDJSON);
            assertThat(lines.body()).isEqualTo("{\"n\":1}\n{\"n\":2}\n");
            assertThat(lines("/echo", lines.body(), "*/*").body()).isEqualTo("[{\"n\":1},{\"n\":2}]");
        }

        @Test
        void badInputIsAProblemAfterTheElementsBeforeIt() throws Exception {
            HttpResponse<String> refused = lines("/keep", "{\"n\":1}\n\n{\"n\":true}\n{\"n\":3}", NDJSON);
            assertThat(refused.statusCode()).isEqualTo(400);
            assertThat(header(refused, "Content-Type")).isEqualTo("application/problem+json");
            assertThat(refused.body()).contains("\"path\":\"$[1].n\",\"line\":3,\"column\":6");
            assertThat(app.bean(Api.class).seen).containsExactly(new Row(1));
            assertThat(app.meters()
                            .get("briskjson.read")
                            .tags("type", "Stream<Row>", "outcome", "error")
                            .timer()
                            .count())
                    .isPositive();
            assertThat(app.post("/own", "[{},1]").body()).isEqualTo("our own words");
        }

        @Test
        void badInputThatFeedsTheResponseIsAProblemUntilThatHasBegun() throws Exception {
            assertThat(app.post("/echo", "[{},1]").statusCode()).isEqualTo(400);
            assertThatThrownBy(() -> lines("/echo", "{}\n1", NDJSON)).isInstanceOf(IOException.class);
        }

        @Test
        void aDeclaredCharsetHoldsAndAStreamThatIsLeftEarlyIsMetered() throws Exception {
            HttpResponse<String> answer = app.send(app.request("/first")
                    .setHeader("Content-Type", NDJSON + ";charset=ISO-8859-1")
                    .POST(BodyPublishers.ofString("{\"text\":\"é\"}\n{}", StandardCharsets.ISO_8859_1)));
            assertThat(answer.body()).isEqualTo("{\"text\":\"é\"}");
            org.awaitility.Awaitility.await()
                    .ignoreExceptions()
                    .until(() -> app.meters()
                                    .get("briskjson.read")
                                    .tags("type", "Stream<Word>")
                                    .timer()
                                    .count()
                            == 1);
        }

        @Test
        @org.junit.jupiter.api.Timeout(30)
        void linesArriveWhileTheProducerWaits() throws Exception {
            BlockingQueue<Integer> queue = app.bean(Api.class).queue;
            queue.addAll(List.of(1, 2, 3));
            HttpRequest request = app.request("/slow").header("Accept", NDJSON).build();
            try (Stream<String> body = HttpClient.newHttpClient()
                    .send(request, BodyHandlers.ofLines())
                    .body()) {
                Iterator<String> lines = body.iterator();
                assertThat(List.of(lines.next(), lines.next(), lines.next())).endsWith("{\"n\":3}");
                queue.add(0);
                assertThat(lines.hasNext()).isFalse();
            }
        }

        @Test
        void aFailureAfterTheFirstLineDropsTheConnection() throws Exception {
            assertThat(app.send(app.request("/fragile?first=-1").header("Accept", NDJSON))
                            .statusCode())
                    .isEqualTo(500);
            assertThatThrownBy(() -> app.send(app.request("/fragile?first=1").header("Accept", NDJSON)))
                    .isInstanceOf(IOException.class);
        }

        @Test
        void viewsReachTheElements() throws Exception {
            assertThat(lines("/view", "{\"title\":\"a\",\"cost\":\"0\"}", NDJSON)
                            .body())
                    .isEqualTo("{\"title\":\"anull\"}\n");
        }

        @Test
        void aClientSendsAndReceivesLines() {
            MediaType lines = MediaType.APPLICATION_NDJSON;
            Stream<Row> answer = app.bean(RestClient.Builder.class)
                    .build()
                    .post()
                    .uri(app.uri("/echo"))
                    .contentType(lines)
                    .accept(lines)
                    .body(Stream.of(new Row(1), new Row(2)))
                    .retrieve()
                    .body(new ParameterizedTypeReference<Stream<Row>>() {});
            assertThat(answer).containsExactly(new Row(1), new Row(2));
        }

        private HttpResponse<String> lines(String path, String body, String accept) throws Exception {
            return app.send(app.request(path)
                    .setHeader("Content-Type", NDJSON)
                    .header("Accept", accept)
                    .POST(BodyPublishers.ofString(body)));
        }
    }
}
