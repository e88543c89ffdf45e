package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.fallback.Fallback;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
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

    private final Fallback fallback;

    /** Creates the advice. */
    public InvalidJsonAdvice(Fallback fallback) {
        this.fallback = fallback;
    }

    /** Body advice is not told the exception, so this resolver, ahead of the handlers, notes it on the request. */
    public HandlerExceptionResolver exceptionRecorder() {
        return (request, response, handler, exception) -> {
            request.setAttribute(PROBLEM_ATTRIBUTE, InvalidJsonProblem.of(exception, request, fallback));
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
                && !answersByItself(handler.getContainingClass())) {
            invalid.describeIn(problem);
            response.setStatusCode(HttpStatusCode.valueOf(invalid.status()));
        }
        return body;
    }

    /** An application's subclass of ResponseEntityExceptionHandler may override the answer to this one exception. */
    private static boolean answersByItself(Class<?> handler) {
        Method answer = ReflectionUtils.findMethod(handler, "handleHttpMessageNotReadable", (Class<?>[]) null);
        return answer != null && !isSprings(answer.getDeclaringClass());
    }

    private static boolean isSprings(Class<?> type) {
        return type.getName().startsWith("org.springframework.web.");
    }
}
