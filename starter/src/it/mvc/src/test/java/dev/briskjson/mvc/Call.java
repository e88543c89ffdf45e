package dev.briskjson.mvc;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.ConfigurableApplicationContext;

/** A request that can go to either application. */
record Call(String method, String path, Map<String, String> headers, String body) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Call get(String path) {
        return new Call("GET", path, Map.of(), "");
    }

    static Call post(String path, String json) {
        return new Call("POST", path, Map.of("Content-Type", "application/json"), json);
    }

    Call accept(String mediaType) {
        return header("Accept", mediaType);
    }

    Call contentType(String mediaType) {
        return header("Content-Type", mediaType);
    }

    Call header(String name, String value) {
        Map<String, String> all = new TreeMap<>(headers);
        all.put(name, value);
        return new Call(method, path, all, body);
    }

    Answer sendTo(ConfigurableApplicationContext application) throws IOException {
        return sendTo(application.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
    }

    Answer sendTo(int port) throws IOException {
        try {
            return Answer.of(CLIENT.send(to(port), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    HttpRequest to(int port) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(30))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        headers.forEach(request::header);
        return request.build();
    }

    @Override
    public String toString() {
        return (method + " " + path + " " + (headers.isEmpty() ? "" : headers + " ") + body).strip();
    }
}
