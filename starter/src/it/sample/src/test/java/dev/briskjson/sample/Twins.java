package dev.briskjson.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The application twice on loopback ports, with the starter on and off. */
final class Twins implements BeforeAllCallback, AfterAllCallback {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper VALUES = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    /** Whether {@code -Dpreset=jackson} was given, under which every header and every byte has to be the same. */
    static final boolean EXACT = "jackson".equals(System.getProperty("preset"));

    private final String[] properties;
    private ConfigurableApplicationContext on;
    private ConfigurableApplicationContext off;

    Twins(String... properties) {
        this.properties = properties;
    }

    @Override
    public void beforeAll(ExtensionContext test) {
        on = start(true);
        off = start(false);
    }

    @Override
    public void afterAll(ExtensionContext test) {
        Stream.of(on, off).filter(Objects::nonNull).forEach(ConfigurableApplicationContext::close);
    }

    private ConfigurableApplicationContext start(boolean enabled) {
        return new SpringApplicationBuilder(SampleApplication.class)
                .properties(properties)
                .properties(
                        "server.port=0",
                        "briskjson.enabled=" + enabled,
                        "briskjson.preset=" + (EXACT ? "jackson" : "web"))
                .run();
    }

    /** Sends a POST, or a GET where there is no body, and expects this status and the same values from both. */
    void assertSame(int status, String path, String body) throws Exception {
        assertSame(status, path, body, StandardCharsets.UTF_8);
    }

    void assertSame(int status, String path, String body, Charset charset) throws Exception {
        HttpResponse<String> ours = send(on, path, body, charset);
        HttpResponse<String> stock = send(off, path, body, charset);
        assertThat(stock.statusCode())
                .as("the status of %s without the starter", path)
                .isEqualTo(status);
        assertThat(ours.statusCode())
                .as("the status of %s: %s", path, ours.body())
                .isEqualTo(status);
        if (EXACT) {
            assertThat(headers(ours)).as(path).isEqualTo(headers(stock));
            assertThat(text(ours)).as(path).isEqualTo(text(stock));
        }
        // Otherwise a refusal is worded differently on purpose.
        if (status != 400) {
            assertThat(ours.headers().firstValue("Content-Type"))
                    .isEqualTo(stock.headers().firstValue("Content-Type"));
            assertThat(values(ours)).as(path).isEqualTo(values(stock));
            assertThat(ours.body()).doesNotContain("secret");
        }
    }

    HttpResponse<String> withStarter(String path, String body) throws Exception {
        return send(on, path, body, StandardCharsets.UTF_8);
    }

    /** Asserts that we wrote bodies of these types, and that Jackson got neither them nor the classes that they name. */
    void assertOurs(String... types) {
        assertThat(tags("briskjson.write", "type")).contains(types);
        for (String type : types) {
            assertThat(tags("briskjson.fallback", "type")).doesNotContain(type).doesNotContain(type.split("[<>]"));
        }
        assertThat(off.getBean(MeterRegistry.class).find("briskjson.write").meters())
                .isEmpty();
    }

    void assertLeftToJackson(String type, String reason) {
        assertThat(meters().get("briskjson.fallback")
                        .tags("type", type, "reason", reason)
                        .counter()
                        .count())
                .isPositive();
    }

    long bodies(String meter, String type) {
        return meters().find(meter).tags("type", type, "outcome", "success").timers().stream()
                .mapToLong(Timer::count)
                .sum();
    }

    private MeterRegistry meters() {
        return on.getBean(MeterRegistry.class);
    }

    private List<String> tags(String meter, String tag) {
        return meters().find(meter).meters().stream()
                // Under the preset jackson, a body that we refuse is read again.
                .filter(found -> !"refused".equals(found.getId().getTag("reason")))
                .map(found -> found.getId().getTag(tag))
                .toList();
    }

    private static Map<String, List<String>> headers(HttpResponse<String> response) {
        return HttpHeaders.of(response.headers().map(), (name, value) -> !name.equalsIgnoreCase("Date"))
                .map();
    }

    /** An event is the value behind its label. */
    private static Object values(HttpResponse<String> response) throws Exception {
        return VALUES.readTree(text(response).replaceFirst("^data:", ""));
    }

    /** Of the error page's time only the form counts. */
    private static String text(HttpResponse<String> response) {
        String text = response.body().replaceAll("127\\.0\\.0\\.1:\\d+", "server");
        return response.statusCode() < 400
                ? text
                : Pattern.compile("\"timestamp\":[^,}]+")
                        .matcher(text)
                        .replaceAll(time -> time.group().replaceAll("\\d", "1"));
    }

    private static HttpResponse<String> send(
            ConfigurableApplicationContext app, String path, String body, Charset charset) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + path));
        if (body != null) {
            request.header("Content-Type", "application/json;charset=" + charset)
                    .POST(HttpRequest.BodyPublishers.ofString(body, charset));
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
