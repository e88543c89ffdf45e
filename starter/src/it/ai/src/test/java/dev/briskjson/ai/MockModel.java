package dev.briskjson.ai;

import com.sun.net.httpserver.HttpServer;
import dev.briskjson.tree.JsonArray;
import dev.briskjson.tree.JsonNode;
import dev.briskjson.tree.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Speaks OpenAI's protocol for chat on loopback, and gives the answers that it was told to. */
final class MockModel implements AutoCloseable {
    final List<JsonNode> requests = new CopyOnWriteArrayList<>();

    private final Queue<String> answers = new ConcurrentLinkedQueue<>();
    private final HttpServer server;

    MockModel() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(JsonNode.parse(exchange.getRequestBody().readAllBytes()));
            String answer = answers.remove();
            exchange.getResponseHeaders()
                    .set("Content-Type", answer.startsWith("data:") ? "text/event-stream" : "application/json");
            exchange.sendResponseHeaders(200, 0);
            try (OutputStream body = exchange.getResponseBody()) {
                body.write(answer.getBytes(StandardCharsets.UTF_8));
            }
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    void says(String text) {
        answers.add(completion("message", new JsonObject().set("content", text), "stop"));
    }

    void streams(String... pieces) {
        answers.add(Stream.of(pieces)
                .map(piece -> "data: " + completion("delta", new JsonObject().set("content", piece), null) + "\n\n")
                .collect(Collectors.joining(
                        "",
                        "",
                        "data: " + completion("delta", new JsonObject().set("content", ""), "stop")
                                + "\n\ndata: [DONE]\n\n")));
    }

    void calls(String tool, String arguments) {
        JsonObject call = new JsonObject()
                .set("id", "call_" + answers.size())
                .set("type", "function")
                .set("function", new JsonObject().set("name", tool).set("arguments", arguments));
        answers.add(completion("message", new JsonObject().set("tool_calls", new JsonArray().add(call)), "tool_calls"));
    }

    private static String completion(String kind, JsonObject message, String finish) {
        JsonObject choice = new JsonObject()
                .set("index", 0)
                .set(kind, message.set("role", "assistant"))
                .set("finish_reason", finish);
        return new JsonObject()
                .set("id", "1")
                .set("object", kind.equals("delta") ? "chat.completion.chunk" : "chat.completion")
                .set("created", 1)
                .set("model", "mock")
                .set("choices", new JsonArray().add(choice))
                .toString();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
