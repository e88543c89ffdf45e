package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.http.BrokenResponseException;
import dev.briskjson.autoconfigure.internal.http.InvalidRequestBodyException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Throws a failure in mid-response past all other resolvers to the container, which then drops the connection. Any of
 * them that handled it would let the response end as if it were complete.
 */
public final class AbortingResolver implements HandlerExceptionResolver {
    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        boolean broken =
                exception instanceof BrokenResponseException || exception instanceof InvalidRequestBodyException;
        if (broken && response.isCommitted()) {
            throw (RuntimeException) exception;
        }
        return null;
    }
}
