package dev.briskjson.mvc;

import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;

/** A request that can go to either application. */
record Call(String method, String path, Map<String, String> headers, String body) {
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
