package dev.briskjson.mvc.everyday;

import dev.briskjson.mvc.model.PaintEndpoint;
import dev.briskjson.mvc.model.Result;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** A controller for each of Jackson's exceptions, which answers with what applications take from it. */
public final class JacksonExceptionHandlers {
    private JacksonExceptionHandlers() {}

    @RestController
    @RequestMapping("/handlers/invalid-format")
    static class InvalidFormat extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(InvalidFormatException failure) {
            return refuse(describe(failure));
        }
    }

    @RestController
    @RequestMapping("/handlers/mismatched-input")
    static class MismatchedInput extends PaintEndpoint {}

    @RestControllerAdvice(assignableTypes = MismatchedInput.class)
    static class MismatchedInputAdvice {
        @ExceptionHandler
        ResponseEntity<String> handle(MismatchedInputException failure) {
            return ResponseEntity.status(422).body(path(failure) + " is no " + failure.getTargetType());
        }
    }

    @RestController
    @RequestMapping("/handlers/unrecognized-property")
    public static class UnrecognizedProperty extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(UnrecognizedPropertyException failure) {
            return refuse(failure.getPropertyName() + " at " + path(failure));
        }
    }

    @RestController
    @RequestMapping("/handlers/syntax")
    static class Syntax extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(StreamReadException failure) {
            return refuse(failure.getLocation().getLineNr() + ":"
                    + failure.getLocation().getColumnNr());
        }
    }

    @RestController
    @RequestMapping("/handlers/databind")
    static class Databind extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(DatabindException failure) {
            return refuse(path(failure));
        }
    }

    @RestController
    @RequestMapping("/handlers/jackson")
    static class AnyOfJacksons extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(JacksonException failure) {
            return refuse(failure.getClass().getSimpleName() + ": " + failure.getOriginalMessage());
        }
    }

    @RestController
    @RequestMapping("/handlers/cause-chain")
    static class CauseChain extends PaintEndpoint {
        @ExceptionHandler
        ResponseEntity<Result<String>> handle(HttpMessageNotReadableException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof InvalidFormatException invalid) {
                    return refuse(describe(invalid));
                }
            }
            return refuse("unreadable");
        }
    }

    @RestController
    @RequestMapping("/handlers/value-instantiation")
    static class ValueInstantiation extends RejectingApi {
        @ExceptionHandler
        ResponseEntity<String> handle(ValueInstantiationException failure) {
            return ResponseEntity.status(422)
                    .body(failure.getType().getRawClass().getSimpleName() + ": "
                            + failure.getCause().getMessage());
        }
    }

    private static String describe(InvalidFormatException failure) {
        return failure.getValue() + " at " + path(failure) + " is no "
                + failure.getTargetType().getSimpleName();
    }

    private static String path(DatabindException failure) {
        return failure.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getPropertyName(), Integer.toString(step.getIndex())))
                .collect(Collectors.joining("/", "/", ""));
    }
}
