package dev.briskjson.benchmarks.many;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.server.ServerHttpResponse;

/** A request and a response in memory. */
final class Messages {
    private Messages() {}

    /** Can be read any number of times. */
    static final class Request implements HttpInputMessage {
        private final byte[] body;
        private final HttpHeaders headers = new HttpHeaders();

        Request(String json, boolean hasLength) {
            body = json.getBytes(StandardCharsets.UTF_8);
            headers.setContentType(MediaType.APPLICATION_JSON);
            if (hasLength) {
                headers.setContentLength(body.length);
            }
        }

        @Override
        public InputStream getBody() {
            return new ByteArrayInputStream(body);
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }
    }

    /** Writes into a buffer that it is lent, as a container's response does. */
    static final class Response implements ServerHttpResponse {
        private final ByteArrayOutputStream body;
        private final HttpHeaders headers = new HttpHeaders();

        Response(ByteArrayOutputStream body) {
            this.body = body;
            body.reset();
        }

        @Override
        public OutputStream getBody() {
            return body;
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public void setStatusCode(HttpStatusCode status) {
            throw new UnsupportedOperationException("a converter sets no status");
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
