package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.annotation.JsonNaming;
import dev.briskjson.annotation.JsonNumberHandling;
import dev.briskjson.error.JsonReadException;
import dev.briskjson.error.JsonTooLargeException;
import dev.briskjson.options.NamingPolicy;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** The answer to a request whose JSON body cannot be read. */
record InvalidJsonProblem(JsonReadException error, @Nullable URI instance) {

    /** One entry of {@code errors}. The annotations keep its form under any options. */
    @JsonNaming(NamingPolicy.AS_DECLARED)
    @JsonNumberHandling({})
    record Fault(String path, long line, long column, String message) {}

    int status() {
        return error instanceof JsonTooLargeException ? 413 : 400;
    }

    void describeIn(ProblemDetail problem) {
        problem.setStatus(status());
        problem.setTitle(error instanceof JsonTooLargeException ? "JSON too large" : "Invalid JSON");
        problem.setDetail(error.getMessage());
        problem.setInstance(instance);
        problem.setProperty(
                "errors",
                error.errors().stream()
                        .map(each -> new Fault(each.path(), each.line(), each.column(), each.reason()))
                        .toList());
    }
}
