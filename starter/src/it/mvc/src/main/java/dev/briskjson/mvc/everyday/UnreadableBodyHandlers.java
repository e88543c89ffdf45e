package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.PaintEndpoint;
import dev.briskjson.mvc.model.Result;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Controllers that handle Spring's exception for an unreadable body, or do not. */
final class UnreadableBodyHandlers {
    private UnreadableBodyHandlers() {}

    @RestController
    @RequestMapping("/handlers/none")
    static class None extends PaintEndpoint {}

    @RestController
    @RequestMapping("/handlers/unrelated")
    static class Unrelated extends PaintEndpoint {
        @ExceptionHandler(IllegalStateException.class)
        ResponseEntity<Result<String>> handle() {
            return refuse("unrelated");
        }
    }

    @RestController
    @RequestMapping("/handlers/everything")
    static class Everything extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(Exception failure) {
            return refuse(failure instanceof HttpMessageNotReadableException ? "unreadable" : "unexpected");
        }
    }

    @RestController
    @RequestMapping("/handlers/own-problem")
    static class OwnProblem extends PaintEndpoint {
        @ExceptionHandler(HttpMessageNotReadableException.class)
        ProblemDetail handle() {
            return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "Please check the paint");
        }
    }

    @RestController
    @RequestMapping("/handlers/causes")
    static class Causes extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<String> handle(HttpMessageNotReadableException failure) {
            return ResponseEntity.status(422)
                    .body(Stream.iterate(failure.getCause(), Objects::nonNull, Throwable::getCause)
                            .map(cause -> cause.getClass().getSimpleName())
                            .collect(Collectors.joining("\n")));
        }
    }
}
