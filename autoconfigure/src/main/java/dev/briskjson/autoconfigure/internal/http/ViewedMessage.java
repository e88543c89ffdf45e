package dev.briskjson.autoconfigure.internal.http;

import java.io.IOException;
import java.io.InputStream;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;

/** A request body that Jackson has to read, because its parameter carries {@code @JsonView}. */
public record ViewedMessage(HttpInputMessage message, Class<?> view) implements HttpInputMessage {
    @Override
    public InputStream getBody() throws IOException {
        return message.getBody();
    }

    @Override
    public HttpHeaders getHeaders() {
        return message.getHeaders();
    }
}
