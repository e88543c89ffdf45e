package dev.briskjson.autoconfigure.internal.mvc;

import dev.briskjson.autoconfigure.internal.http.BrokenResponseException;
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
        if (exception instanceof BrokenResponseException broken && response.isCommitted()) {
            throw broken;
        }
        return null;
    }
}
