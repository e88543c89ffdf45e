package dev.briskjson.mvc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.springframework.http.MediaType;

/** A whole response. The names of its headers are in lower case. */
record Answer(int status, Map<String, List<String>> headers, String body) {
    private static final Set<String> TRANSPORT =
            Set.of("date", "connection", "keep-alive", "content-length", "transfer-encoding");

    static Answer of(HttpResponse<byte[]> response) throws IOException {
        Map<String, List<String>> headers = new TreeMap<>();
        response.headers().map().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
        byte[] body = response.body();
        if (headers.containsKey("content-encoding")) {
            body = new GZIPInputStream(new ByteArrayInputStream(body)).readAllBytes();
        }
        Charset charset = response.headers()
                .firstValue("Content-Type")
                .map(type -> MediaType.valueOf(type).getCharset())
                .orElse(StandardCharsets.UTF_8);
        return new Answer(response.statusCode(), headers, new String(body, charset));
    }

    /** Empty if there is none. */
    String header(String name) {
        return String.join(",", headers.getOrDefault(name, List.of()));
    }

    /** What a caller can depend on: neither the framing, nor the time, nor the order and spacing of members. As on stock Boot, all but the time. */
    Answer essence() {
        Map<String, List<String>> kept = new TreeMap<>(headers);
        kept.keySet().removeAll(Twins.AS_STOCK ? Set.of("date") : TRANSPORT);
        String timeless = body.replaceAll("\"timestamp\":\"[^\"]+\"", "\"timestamp\":\"\"");
        return new Answer(status, kept, Twins.AS_STOCK ? timeless : CanonicalJson.within(timeless));
    }
}
