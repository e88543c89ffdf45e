package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.web.InvalidJsonProblem;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Fills in the bare "Failed to read request" with which Spring's own exception handler answers where problem details
 * are switched on. An answer that the application composed is left alone.
 */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class InvalidJsonAdvice implements ResponseBodyAdvice<Object> {
    private static final String PROBLEM_ATTRIBUTE = InvalidJsonProblem.class.getName();

    /** The methods through which a subclass of ResponseEntityExceptionHandler shapes its answer to an unreadable body. */
    private static final List<String> HOOKS = List.of(
            "handleHttpMessageNotReadable", "createProblemDetail", "handleExceptionInternal", "createResponseEntity");

    private final InvalidJsonProblems problems;

    /** Creates the advice. */
    public InvalidJsonAdvice(InvalidJsonProblems problems) {
        this.problems = problems;
    }

    /** Body advice is not told the exception, so this resolver, ahead of the handlers, notes it on the request. */
    public HandlerExceptionResolver exceptionRecorder() {
        return (request, response, handler, exception) -> {
            request.setAttribute(PROBLEM_ATTRIBUTE, problems.of(exception, request));
            return null;
        };
    }

    @Override
    public boolean supports(MethodParameter handler, Class<? extends HttpMessageConverter<?>> converter) {
        return isSprings(handler.getDeclaringClass());
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter handler,
            MediaType contentType,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        if (body instanceof ProblemDetail problem
                && request instanceof ServletServerHttpRequest servlet
                && servlet.getServletRequest().getAttribute(PROBLEM_ATTRIBUTE) instanceof InvalidJsonProblem invalid
                && isBare(problem)
                && !answersByItself(handler.getContainingClass())) {
            invalid.describeIn(problem);
            response.setStatusCode(HttpStatusCode.valueOf(invalid.status()));
        }
        return body;
    }

    /** The application may have worded the problem through its messages, or in an interceptor. */
    private static boolean isBare(ProblemDetail problem) {
        URI type = problem.getType();
        Map<String, ?> properties = problem.getProperties();
        return problem.getStatus() == HttpStatus.BAD_REQUEST.value()
                && HttpStatus.BAD_REQUEST.getReasonPhrase().equals(problem.getTitle())
                && "Failed to read request".equals(problem.getDetail())
                && (type == null || type.toString().equals("about:blank"))
                && (properties == null || !properties.containsKey("errors"));
    }

    private static boolean answersByItself(Class<?> handler) {
        return Stream.of(ReflectionUtils.getAllDeclaredMethods(ClassUtils.getUserClass(handler)))
                .anyMatch(method -> HOOKS.contains(method.getName()) && !isSprings(method.getDeclaringClass()));
    }

    private static boolean isSprings(Class<?> type) {
        return type.getName().startsWith("org.springframework.web.");
    }
}
