package dev.briskjson.benchmarks.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An HTTP/1.1 request as ready bytes. */
final class Request {
    private final byte[] bytes;

    private Request(String target, String headers, byte[] body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String head = target + " HTTP/1.1\r\nHost: localhost\r\nAccept: application/json\r\n" + headers + "\r\n";
        out.writeBytes(head.getBytes(StandardCharsets.US_ASCII));
        out.writeBytes(body);
        bytes = out.toByteArray();
    }

    static Request get(String path) {
        return new Request("GET " + path, "", new byte[0]);
    }

    static Request post(String path, byte[] json) {
        return new Request(
                "POST " + path, "Content-Type: application/json\r\nContent-Length: " + json.length + "\r\n", json);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }
}
