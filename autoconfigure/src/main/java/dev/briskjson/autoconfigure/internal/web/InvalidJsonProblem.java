package dev.briskjson.autoconfigure.internal.web;

import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.options.NamingPolicy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** The answer to a request whose JSON body cannot be read. */
public record InvalidJsonProblem(
        JsonReadException error, @Nullable URI instance) {

    public static final String TITLE = "Invalid JSON";

    private static final Pattern JSON = Pattern.compile("(?i)application/([^;]+\\+|x-nd)?json\\s*(;.*)?");

    /** One entry of {@code errors}. The annotations keep its form under any options. */
    @JsonNaming(NamingPolicy.AS_DECLARED)
    @JsonNumberHandling({})
    record Fault(String path, long line, long column, String message) {}

    /** Returns the problem of a request without the body that its handler needs. */
    public static InvalidJsonProblem ofMissingBody(@Nullable URI instance) {
        return new InvalidJsonProblem(
                new JsonReadException("expected a value but the body is empty or null", "$", 1, 1, null), instance);
    }

    /** Returns null for a path that is no URI. A container can be told to accept those, and the member is optional. */
    public static @Nullable URI instanceOf(String path) {
        try {
            return new URI(path);
        } catch (URISyntaxException e) {
            return null;
        }
    }

    /** Returns whether a Content-Type, which may be malformed, says JSON. */
    public static boolean isJson(@Nullable String contentType) {
        return contentType != null && JSON.matcher(contentType).matches();
    }

    public int status() {
        return error instanceof JsonTooLargeException ? 413 : 400;
    }

    public void describeIn(ProblemDetail problem) {
        problem.setStatus(status());
        problem.setTitle(error instanceof JsonTooLargeException ? "JSON too large" : TITLE);
        problem.setDetail(error.getMessage());
        problem.setInstance(instance);
        problem.setProperty(
                "errors",
                error.errors().stream()
                        .map(each -> new Fault(each.path(), each.line(), each.column(), each.reason()))
                        .toList());
    }
}
