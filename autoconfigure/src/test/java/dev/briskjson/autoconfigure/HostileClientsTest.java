package dev.briskjson.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.briskjson.tree.JsonNode;
import io.micrometer.core.instrument.Tag;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Clients that lie, stop halfway, or send text that is meant to pass for something else. */
@ExtendWith(OutputCaptureExtension.class)
class HostileClientsTest {
    private static final int LIMIT = 256 * 1024;
    private static final String JSON = "Content-Type: application/json";
    private static final String CHUNKED = "Transfer-Encoding: chunked";

    @RegisterExtension
    static final RunningApp APP = new RunningApp(NoteApi.class)
            .with("briskjson.limits.max-document-size=256KB", "briskjson.http.buffer-limit=64KB")
            .with("briskjson.read.unknown-members=fail", "server.tomcat.threads.max=4");

    record Note(String text, URI link, Map<String, Integer> counts) {
        Note {
            if (text != null && text.startsWith("!")) {
                throw new IllegalArgumentException("not a note: " + text);
            }
        }
    }

    @RestController
    static class NoteApi {
        final AtomicInteger calls = new AtomicInteger();

        @PostMapping("/notes")
        List<String> one(@RequestBody Note note) {
            calls.incrementAndGet();
            return List.of(note.text());
        }

        @PostMapping("/notes/many")
        List<String> many(@RequestBody Stream<Note> notes) {
            List<String> texts = notes.map(Note::text).toList();
            calls.incrementAndGet();
            return texts;
        }

        @GetMapping("/endless")
        Stream<String> endless() {
            return Stream.generate(() -> "#".repeat(1000));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Café €5",
        "ISO-8859-9,İstanbul",
        "Shift_JIS,表ソ",
        "GB18030,中😀",
        "IBM037,Café",
        "UTF-16,é😀"
    })
    void aDeclaredCharsetGivesTheSameValueWholeAndStreamed(String charset, String word) throws Exception {
        String text = word.repeat(3000);
        Map<String, String> bodies = Map.of("/notes", note(text), "/notes/many", "[" + note(text) + "]");
        for (Map.Entry<String, String> body : bodies.entrySet()) {
            HttpResponse<String> answer = APP.send(APP.request(body.getKey())
                    .setHeader("Content-Type", "application/json; charset=" + charset)
                    .POST(BodyPublishers.ofString(body.getValue(), Charset.forName(charset))));
            assertThat(answer.body()).isEqualTo("[\"" + text + "\"]");
        }
    }

    @ParameterizedTest
    @CsvSource({"/notes,UTF-8", "/notes,ISO-8859-1", "/notes,UTF-16LE", "/notes/many,UTF-8", "/notes/many,ISO-8859-1"})
    void aChunkedBodyPastTheLimitIsRefusedBeforeItEnds(String path, String charset) throws Exception {
        byte[] chunk = ("[{\"text\":\"" + "x".repeat(2 * LIMIT)).getBytes(Charset.forName(charset));
        try (Socket socket = open("POST " + path, JSON + ";charset=" + charset, CHUNKED)) {
            send(socket, Integer.toHexString(chunk.length + 1) + "\r\n");
            socket.getOutputStream().write(chunk);
            assertThat(answerUpTo(socket, "}]}")).startsWith("HTTP/1.1 413").contains("limits.max-document-size");
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {LIMIT + 1, Integer.MAX_VALUE, Long.MAX_VALUE})
    void aLengthPastTheLimitIsRefusedWithoutWaitingForTheBody(long length) throws Exception {
        try (Socket socket = open("POST /notes", JSON, "Content-Length: " + length)) {
            send(socket, "{");
            assertThat(answerUpTo(socket, "}]}")).startsWith("HTTP/1.1 413").contains("limits.max-document-size");
        }
    }

    @ParameterizedTest
    @CsvSource({"'',the body is empty", "'{}\r{}',expected a line feed"})
    void linesThatAreMissingOrNotSeparatedNameTheCause(String body, String cause) throws Exception {
        HttpResponse<String> answer = APP.send(APP.request("/notes/many")
                .setHeader("Content-Type", "application/x-ndjson")
                .POST(BodyPublishers.ofString(body)));
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains(cause);
    }

    @Test
    void aLengthThatIsTooShortCutsTheBodyOff() throws Exception {
        try (Socket socket = open("POST /notes", JSON, "Content-Length: 11")) {
            send(socket, note("whole"));
            assertThat(answerUpTo(socket, "}]}")).startsWith("HTTP/1.1 400").contains("end of the input");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/notes", "/notes/many"})
    void aBodyThatStopsEarlyNeverCountsAsWholeEvenIfItsJsonIs(String path) throws Exception {
        int calls = APP.bean(NoteApi.class).calls.get();
        String body = path.endsWith("many") ? "[" + note("a") + "]" : note("a");
        Map<String, String> framings = Map.of(
                "Content-Length: " + LIMIT, body, CHUNKED, Integer.toHexString(body.length()) + "\r\n" + body + "\r\n");
        for (Map.Entry<String, String> framing : framings.entrySet()) {
            try (Socket socket = open("POST " + path, JSON, framing.getKey())) {
                send(socket, framing.getValue());
                socket.shutdownOutput();
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .startsWith("HTTP/1.1 400");
            }
        }
        assertThat(APP.bean(NoteApi.class).calls).hasValue(calls);
    }

    @Test
    void clientsThatHangUpLeaveNoBytesInOtherAnswersAndHoldNoThread(CapturedOutput log) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(6);
        List<Callable<Object>> visits = IntStream.range(0, 240)
                .<Callable<Object>>mapToObj(number -> () -> visit(number))
                .toList();
        for (Future<Object> visit : clients.invokeAll(visits)) {
            visit.get();
        }
        clients.shutdown();
        assertThat(log.getAll()).doesNotContain("Cannot write a response body", "Cannot read a request body");
    }

    private static Object visit(int number) throws Exception {
        if (number % 4 == 0) {
            try (Socket socket =
                    number % 8 == 0 ? open("GET /endless") : open("POST /notes", JSON, "Content-Length: 200000")) {
                socket.setSoLinger(true, 0);
                if (number % 8 == 0) {
                    assertThat(answerUpTo(socket, "###")).startsWith("HTTP/1.1 200");
                } else {
                    send(socket, "{\"text\":\"" + "#".repeat(number * 500));
                }
            }
        } else {
            String text = (number + " ").repeat(number % 3 == 0 ? 1 : number * 200);
            assertThat(APP.post("/notes", note(text)).body()).isEqualTo("[\"" + text + "\"]");
        }
        return number;
    }

    @Test
    void textStaysTextInAnswersLogsAndMeterTags(CapturedOutput log) throws Exception {
        String hostile =
                "\\r\\nFORGED ERROR \\u001b[2J\\u2028\\u202e<script>\\\"},{'${user.home}%n" + "z".repeat(50_000);
        for (String body : List.of(
                "{\"" + hostile + "\":1}",
                "{\"counts\":{\"" + hostile + "\":true}}",
                "{\"counts\":{\"a\":\"" + hostile + "\"}}",
                "{\"link\":\"" + hostile + "\"}",
                note("!" + hostile))) {
            for (String path : List.of("/notes", "/notes/many")) {
                HttpResponse<String> answer = APP.send(APP.request(path)
                        .setHeader("Content-Type", "application/FORGED+json")
                        .header("Accept", "text/html, */*")
                        .POST(BodyPublishers.ofString(path.endsWith("many") ? "[" + body + "]" : body)));

                assertThat(answer.statusCode()).isEqualTo(400);
                assertThat(RunningApp.header(answer, "Content-Type")).isEqualTo("application/problem+json");
                JsonNode problem = JsonNode.parse(answer.body());
                assertThat(problem.get("errors").size()).isEqualTo(1);
                assertThat(problem.get("detail").asString()).matches("[ -~&&[^<>]]{20,400}");
            }
        }
        assertThat(log.getAll())
                .contains(
                        "java.lang.IllegalArgumentException: not a note: !\\u000D\\u000AFORGED",
                        "java.net.URISyntaxException")
                .doesNotContain("\nFORGED", "\033[2J", "\u2028", "\u202e", "z".repeat(400));
        assertThat(APP.meters().getMeters().stream()
                        .filter(meter -> meter.getId().getName().startsWith("briskjson."))
                        .flatMap(meter -> meter.getId().getTags().stream())
                        .map(Tag::getValue))
                .contains("Note")
                .noneMatch(value -> value.toUpperCase(Locale.ROOT).contains("FORGED"));
    }

    private static String note(String text) {
        return "{\"text\":\"" + text + "\"}";
    }

    private static Socket open(String request, String... headers) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), APP.uri("/").getPort());
        socket.setSoTimeout(30_000);
        send(socket, request + " HTTP/1.1\r\nHost: localhost\r\n");
        for (String header : headers) {
            send(socket, header + "\r\n");
        }
        send(socket, "\r\n");
        return socket;
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    private static String answerUpTo(Socket socket, String end) throws IOException {
        StringBuilder answer = new StringBuilder();
        for (int next;
                answer.indexOf(end) < 0 && (next = socket.getInputStream().read()) >= 0; ) {
            answer.append((char) next);
        }
        return answer.toString();
    }
}
