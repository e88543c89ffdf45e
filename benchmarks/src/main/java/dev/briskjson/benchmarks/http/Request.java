package dev.briskjson.benchmarks.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** An HTTP/1.1 request as ready bytes. */
public final class Request {
    private static final String JSON = "application/json";

    private final byte[] bytes;

    private Request(String target, String mediaType, String headers, byte[] body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String head = target + " HTTP/1.1\r\nHost: localhost\r\nAccept: " + mediaType + "\r\n" + headers + "\r\n";
        out.writeBytes(head.getBytes(StandardCharsets.US_ASCII));
        out.writeBytes(body);
        bytes = out.toByteArray();
    }

    static Request get(String path) {
        return new Request("GET " + path, JSON, "", new byte[0]);
    }

    public static Request post(String path, byte[] json) {
        return post(path, JSON, json);
    }

    /** Sends and accepts this media type. */
    public static Request post(String path, String mediaType, byte[] body) {
        return new Request(
                "POST " + path,
                mediaType,
                "Content-Type: " + mediaType + "\r\nContent-Length: " + body.length + "\r\n",
                body);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }
}
