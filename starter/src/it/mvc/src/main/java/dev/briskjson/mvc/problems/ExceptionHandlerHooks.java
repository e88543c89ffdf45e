package dev.briskjson.mvc.problems;

import dev.briskjson.mvc.model.PaintEndpoint;
import dev.briskjson.mvc.model.Result;
import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** A controller for each hook of {@link ResponseEntityExceptionHandler}, with the advice that overrides it. */
@Configuration(proxyBeanMethods = false)
public class ExceptionHandlerHooks {
    @RestController
    @RequestMapping("/no-hook")
    static class NoHookApi extends PaintEndpoint {}

    @ControllerAdvice(assignableTypes = NoHookApi.class)
    static class NoHook extends ResponseEntityExceptionHandler {}

    @RestController
    @RequestMapping("/internal")
    static class InternalApi extends PaintEndpoint {}

    @ControllerAdvice(assignableTypes = InternalApi.class)
    static class Internal extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> handleExceptionInternal(
                Exception failure, Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return ResponseEntity.status(422).body(new Result<>("own " + status.value()));
        }
    }

    @RestController
    @RequestMapping("/internal-problem")
    static class InternalProblemApi extends PaintEndpoint {}

    @ControllerAdvice(assignableTypes = InternalProblemApi.class)
    static class InternalProblem extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> handleExceptionInternal(
                Exception failure, Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            return ResponseEntity.status(422)
                    .body(ProblemDetail.forStatusAndDetail(HttpStatusCode.valueOf(422), "own detail"));
        }
    }

    @RestController
    @RequestMapping("/response-entity")
    static class ResponseEntityApi extends PaintEndpoint {}

    @ControllerAdvice(assignableTypes = ResponseEntityApi.class)
    static class CreateResponseEntity extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> createResponseEntity(
                Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
            ProblemDetail problem = (ProblemDetail) body;
            problem.setStatus(422);
            problem.setTitle("own title");
            problem.setDetail("own detail");
            return ResponseEntity.status(422).header("X-Trace", "7").body(problem);
        }
    }

    @RestController
    @RequestMapping("/problem-detail")
    static class ProblemDetailApi extends PaintEndpoint {}

    @ControllerAdvice(assignableTypes = ProblemDetailApi.class)
    static class CreateProblemDetail extends ResponseEntityExceptionHandler {
        @Override
        protected ProblemDetail createProblemDetail(
                Exception failure,
                HttpStatusCode status,
                String detail,
                String code,
                Object[] arguments,
                WebRequest request) {
            ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, "own detail");
            problem.setTitle("own title");
            problem.setProperty("errors", List.of("own error"));
            return problem;
        }
    }

    @RestController
    @RequestMapping("/not-readable")
    static class NotReadableApi extends PaintEndpoint {}

    @ControllerAdvice(assignableTypes = NotReadableApi.class)
    static class NotReadable extends ResponseEntityExceptionHandler {
        @Override
        protected ResponseEntity<Object> handleHttpMessageNotReadable(
                HttpMessageNotReadableException failure,
                HttpHeaders headers,
                HttpStatusCode status,
                WebRequest request) {
            return handleExceptionInternal(
                    failure, ProblemDetail.forStatusAndDetail(status, "own detail"), headers, status, request);
        }
    }
}
