package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.autoconfigure.internal.fallback.Fallback;
import dev.briskjson.autoconfigure.internal.http.InvalidRequestBodyException;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.options.NamingPolicy;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** The answer to a request whose JSON body cannot be read. */
record InvalidJsonProblem(JsonReadException error, @Nullable URI instance) {
    private static final Pattern JSON = Pattern.compile("(?i)application/([^;]+\\+|x-nd)?json\\s*(;.*)?");

    /** One entry of {@code errors}. The annotations keep its form under any options. */
    @JsonNaming(NamingPolicy.AS_DECLARED)
    @JsonNumberHandling({})
    record Fault(String path, long line, long column, String message) {}

    /** Returns the problem that this exception stands for, or null if it is not about the request's JSON. */
    static @Nullable InvalidJsonProblem of(Exception exception, HttpServletRequest request, Fallback fallback) {
        if (exception instanceof InvalidRequestBodyException invalid) {
            return new InvalidJsonProblem(invalid.error(), instanceOf(request));
        }
        String contentType = request.getContentType();
        if (!(exception instanceof HttpMessageNotReadableException)
                || contentType == null
                || !JSON.matcher(contentType).matches()) {
            return null;
        }
        Throwable cause = exception.getCause();
        JsonReadException error = null;
        if (cause != null) {
            error = fallback.asReadError(cause);
        } else if (String.valueOf(exception.getMessage()).startsWith("Required request body is missing")) {
            error = new JsonReadException("expected a value but the body is empty or null", "$", 1, 1, null);
        }
        return error != null ? new InvalidJsonProblem(error, instanceOf(request)) : null;
    }

    int status() {
        return error instanceof JsonTooLargeException ? 413 : 400;
    }

    void describeIn(ProblemDetail problem) {
        problem.setStatus(status());
        problem.setTitle(error instanceof JsonTooLargeException ? "JSON too large" : "Invalid JSON");
        problem.setDetail(error.getMessage());
        problem.setInstance(instance);
        problem.setProperty("errors", List.of(new Fault(error.path(), error.line(), error.column(), error.reason())));
    }

    private static @Nullable URI instanceOf(HttpServletRequest request) {
        try {
            return new URI(request.getRequestURI());
        } catch (URISyntaxException e) {
            // A container can be told to accept paths that are no URI, and the member is optional.
            return null;
        }
    }
}
