package dev.briskjson.demo;

import dev.briskjson.JsonSerializer;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Answers every error as a problem, and lists the broken constraints of a body that was readable but invalid. */
@ControllerAdvice
class ValidationProblems extends ResponseEntityExceptionHandler {
    private final JsonSerializer json;

    ValidationProblems(JsonSerializer json) {
        this.json = json;
    }

    /** {@code path} is where the sender has the member, and {@code field} where Java has it. */
    record Violation(String path, String field, @Nullable String message) {}

    private Violation violation(Type body, String field, @Nullable String message) {
        return new Violation(json.jsonPath(body, field), field, message);
    }

    @Override
    protected @Nullable ResponseEntity<Object> handleMethodArgumentNotValid(
            MethodArgumentNotValidException invalid, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        Type body = invalid.getParameter().getGenericParameterType();
        Stream<Violation> violations = invalid.getFieldErrors().stream()
                .map(error -> violation(body, error.getField(), error.getDefaultMessage()));
        return handleExceptionInternal(invalid, listing(invalid.getBody(), violations), headers, status, request);
    }

    @ExceptionHandler
    ProblemDetail handleInvalidOrder(InvalidOrderException invalid) {
        Stream<Violation> violations = invalid.violations.stream()
                .map(broken -> violation(
                        NewOrder[].class, "[" + invalid.index + "]." + broken.getPropertyPath(), broken.getMessage()));
        return listing(ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, invalid.getMessage()), violations);
    }

    private static ProblemDetail listing(ProblemDetail problem, Stream<Violation> violations) {
        problem.setProperty(
                "errors",
                violations.sorted(Comparator.comparing(Violation::path)).toList());
        return problem;
    }
}
